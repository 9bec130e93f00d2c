// The emulator's tables, as far as they are read from outside a contract.
import { toHex } from '@abi2ts/runtime/codec'
import type { Blockchain } from '@proton/vert'
import { swapBytes } from './float-index.ts'

export type Store = Blockchain['store']

export interface Entry {
  tableId: number
  primaryKey: bigint
  payer: bigint
}

export interface Row extends Entry {
  value: Uint8Array
}

export interface IndexEntry<K = unknown> extends Entry {
  secondaryKey: K
}

export interface Table {
  id: number
  code: bigint
  scope: bigint
  table: bigint
  payer: bigint
  /** The emulator drops the table when this count of rows falls to zero. */
  _size: number
  get(key: bigint): Row | undefined
  next(key: bigint): Row | undefined
  lowerbound(key: bigint): Row | undefined
}

export const INDEXES = ['idx64', 'idx128', 'idx256', 'idxDouble'] as const

export type IndexName = (typeof INDEXES)[number]

export function tablesOf(store: Store): Table[] {
  return [...store.prefixesIndex.values()] as unknown as Table[]
}

export function findTable(store: Store, code: bigint, scope: bigint, table: bigint): Table | undefined {
  return store.findTable(code, scope, table) as unknown as Table | undefined
}

/** By primary key. */
export function rowsOf(table: Table): Row[] {
  const rows: Row[] = []
  for (let row = table.lowerbound(0n); row; row = table.next(row.primaryKey)) rows.push(row)
  return rows
}

/** By primary key, with each secondary key as the number that a node sorts by. */
export function entriesOf(store: Store, name: IndexName, { id }: Table): IndexEntry<bigint | number>[] {
  const index = store[name]
  const entries: IndexEntry<bigint | number>[] = []
  let entry: IndexEntry<bigint | number | Uint8Array> | undefined = index.lowerbound({
    tableId: id,
    primaryKey: 0n,
  })
  for (; entry; entry = index.next(entry)) entries.push({ ...entry, secondaryKey: keyOf(entry.secondaryKey) })
  return entries
}

function keyOf(stored: bigint | number | Uint8Array): bigint | number {
  if (typeof stored === 'bigint') return stored
  return typeof stored === 'number' ? swapBytes(stored) : BigInt(`0x${toHex(stored)}`)
}

/** Returns a function that undoes every write from now on. */
export function checkpoint(store: Store): () => void {
  const mark = store.snapshot()
  // The emulator restores a removed row but not its table's count, and would later drop the table with rows in it.
  const sizes = tablesOf(store).map((table) => [table, table._size] as const)
  return () => {
    store.revertTo(mark)
    for (const [table, size] of sizes) table._size = size
  }
}
