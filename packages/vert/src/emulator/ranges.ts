// Reads straight from the emulator's sorted trees, so that the cost of a read depends on what it returns and not on how
// much is stored.
import { fromHex, toHex } from '@abi2ts/runtime/codec'
import { swapBytes } from './float-index.ts'
import {
  INDEXES,
  type IndexEntry,
  type IndexName,
  MAX_UINT64,
  type Row,
  type Store,
  type Table,
} from './store.ts'
import { isVacant } from './table-life.ts'

/** A key as the number that a node sorts by. */
export type IndexKey = bigint | number

/** Both bounds are inclusive. */
export interface Range<K> {
  lower: K
  upper: K
  isReversed: boolean
}

export type TableKey = readonly [code: bigint, scope: bigint, table: bigint]

interface Tree<V> {
  _compare(a: unknown, b: unknown): number
  entries(from: unknown): Iterable<[unknown, V]>
  entriesReversed(from: unknown): Iterable<[unknown, V]>
  /** Returns the number of entries in the range. */
  forRange(lower: unknown, upper: unknown, includesUpper: boolean): number
}

/** The private members of the emulator's store that are used here. */
type Trees = Record<IndexName, Record<'byPrimary' | 'bySecondary', Tree<IndexEntry>>> & {
  store: Tree<Row>
  prefixes: Tree<Table>
  Prefix: { serializePrefix(...key: TableKey): Uint8Array }
}

const treesOf = (store: Store): Trees => store as unknown as Trees

function* walk<K, V>(
  tree: Tree<V>,
  range: Range<K>,
  keyOf: (bound: K, isUpper: boolean) => unknown,
): Iterable<V> {
  const [lower, upper] = [keyOf(range.lower, false), keyOf(range.upper, true)]
  for (const [key, value] of range.isReversed ? tree.entriesReversed(upper) : tree.entries(lower)) {
    if (range.isReversed ? tree._compare(key, lower) < 0 : tree._compare(key, upper) > 0) return
    yield value
  }
}

export function* tablesIn(store: Store, range: Range<TableKey>): Iterable<Table> {
  const { prefixes, Prefix } = treesOf(store)
  for (const table of walk(prefixes, range, (key) => Prefix.serializePrefix(...key)))
    if (!isVacant(store, table)) yield table
}

export function rowsIn(store: Store, table: Table, range: Range<IndexKey>): Iterable<Row> {
  return walk(treesOf(store).store, range, (key) => table.key(BigInt(key)))
}

export function* entriesIn(
  store: Store,
  index: IndexName,
  table: Table,
  range: Range<IndexKey>,
): Iterable<IndexEntry<IndexKey>> {
  const entries = walk(treesOf(store)[index].bySecondary, range, (key, isUpper) => ({
    tableId: table.id,
    secondaryKey: storedKey(index, key),
    primaryKey: isUpper ? MAX_UINT64 : 0n,
  }))
  for (const entry of entries) yield { ...entry, secondaryKey: nodeKey(entry.secondaryKey) }
}

/** The number of a table's rows and index entries together, which is what a node reports as its `count`. */
export function sizeOf(store: Store, table: Table): number {
  const trees = treesOf(store)
  const [first, last] = [0n, MAX_UINT64].map((primaryKey) => ({ tableId: table.id, primaryKey }))
  return INDEXES.reduce(
    (size, index) => size + trees[index].byPrimary.forRange(first, last, true),
    trees.store.forRange(table.key(0n), table.key(MAX_UINT64), true),
  )
}

function storedKey(index: IndexName, key: IndexKey): unknown {
  if (typeof key === 'number') return swapBytes(key)
  return index === 'idx256' ? fromHex(key.toString(16).padStart(64, '0')) : key
}

function nodeKey(stored: unknown): IndexKey {
  if (typeof stored === 'bigint') return stored
  return typeof stored === 'number' ? swapBytes(stored) : BigInt(`0x${toHex(stored as Uint8Array)}`)
}
