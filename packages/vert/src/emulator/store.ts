// The emulator's tables, as far as they are used from outside a contract.
import type { Blockchain } from '@proton/vert'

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

/** A table holds rows and the entries of their first secondary index. Each further index is a table of its own. */
export interface Table {
  id: number
  code: bigint
  scope: bigint
  table: bigint
  payer: bigint
  /** The emulator's count of rows. It is too low after one of the emulator's own transactions has failed. */
  _size: number
  get(key: bigint): Row | undefined
  lowerbound(key: bigint): Row | undefined
  /** The key under which the store keeps the table, and with which the keys of its rows begin. */
  prefix(): Uint8Array
  key(key: bigint): Uint8Array
}

export const INDEXES = ['idx64', 'idx128', 'idx256', 'idxDouble'] as const

export type IndexName = (typeof INDEXES)[number]

export const MAX_UINT64: bigint = 2n ** 64n - 1n

export function findTable(store: Store, code: bigint, scope: bigint, table: bigint): Table | undefined {
  return store.findTable(code, scope, table) as unknown as Table | undefined
}

export function tableOf(store: Store, { tableId }: Entry): Table {
  return store.getTableById(tableId) as unknown as Table
}

/** Returns a function that undoes every write from now on. */
export function checkpoint(store: Store): () => void {
  const mark = store.snapshot()
  const journal = store as unknown as { changes: unknown[] }
  return () => {
    // @proton/vert 0.3.24, store.ts: `revertTo` copies all earlier changes, which would make each failure slower than
    // the last. So they are hidden from it.
    const earlier = journal.changes
    journal.changes = earlier.splice(mark)
    store.revertTo(0)
    journal.changes = earlier
  }
}
