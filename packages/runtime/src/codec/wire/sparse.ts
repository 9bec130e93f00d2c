// V8 stores a key such as "1000" as an array index, and reserves a slot for every index below it. A struct with a
// field of that name would take 12 kB, however few bytes it was read from.
import { isRecord } from '@abi2ts/text'

/** The highest array index. */
const LAST_INDEX = 2 ** 32 - 2

/** A sparse object takes the memory of this many more containers. */
export const SPARSE_COST = 4

/** Whether a field's name may be an array index. In ASCII, the colon comes right after the digits. */
export function mayBeIndex(name: string): boolean {
  return name < ':'
}

/** Makes the object keep its array indexes in a hash table. V8 does so for good once it has seen a very high one. */
export function makeSparse(object: Record<number, unknown>): void {
  if (LAST_INDEX in object) return
  object[LAST_INDEX] = 0
  delete object[LAST_INDEX]
}

/** Makes a finished struct sparse if it may have an array index among its keys, and returns `true` if so. */
export function shrink(value: unknown): boolean {
  if (!isRecord(value) || ArrayBuffer.isView(value)) return false
  // An object lists its array indexes before its other keys, so the first key tells.
  for (const name in value) {
    if (!mayBeIndex(name)) break
    makeSparse(value)
    return true
  }
  return false
}
