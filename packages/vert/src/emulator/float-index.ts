// @proton/vert 0.3.24, buffer.ts: `readDoubleLE` reads a double's bytes in the wrong order. So the emulator's index of
// doubles is sorted wrongly, and it takes some keys for NaN, which it can neither find again nor roll back.
import { scratch } from '@abi2ts/runtime/codec'
import type { IndexEntry, Store } from './store.ts'

type Key = IndexEntry<number> & { ignorePrimaryKey?: boolean }

const mended = new WeakSet<Store>()

/** Turns a key as the emulator stores it into the key that the contract gave, or the other way round. */
export function swapBytes(value: number): number {
  scratch.setFloat64(0, value)
  return scratch.getFloat64(0, true)
}

function compare(a: Key, b: Key): number {
  const [x, y] = [swapBytes(a.secondaryKey), swapBytes(b.secondaryKey)]
  if (a.tableId !== b.tableId) return a.tableId - b.tableId
  if (x !== y) return x < y ? -1 : 1
  return a.ignorePrimaryKey || b.ignorePrimaryKey ? 0 : Number(a.primaryKey - b.primaryKey)
}

/**
 * Sorts the index by the contract's keys from now on. The keys stay stored with their bytes swapped, as the emulator's
 * own calls expect.
 */
export function mendFloatIndex(store: Store): void {
  if (mended.has(store)) return
  mended.add(store)
  const { byPrimary, bySecondary, secondary } = store.idxDouble
  bySecondary.clear()
  Object.assign(bySecondary, { _compare: compare })
  for (const entry of byPrimary.valuesArray()) bySecondary.set(entry, entry)
  secondary.highest = swapBytes(Infinity)
}
