// On a node, a table exists from its first row or index entry until the last of both is gone. The emulator
// (@proton/vert 0.3.24, table.ts) drops a table with its last row, never drops one that held only index entries, and
// makes one whenever a test looks at it.
import { INDEXES, type Store, type Table } from './store.ts'

/** A table is vacant if it has neither rows nor index entries, so that a node would not have it. */
export function isVacant(store: Store, table: Table): boolean {
  if (table._size > 0 || table.lowerbound(0n)) return false
  return INDEXES.every((index) => !store[index].lowerbound({ tableId: table.id, primaryKey: 0n }))
}

/** Gives a vacant table to a new payer. The table is not made anew, because a test may hold a view of it. */
export function occupy(store: Store, table: Table, payer: bigint): void {
  const before = table.payer
  table.payer = payer
  store.pushChanges({ revert: () => (table.payer = before) })
}

/** Calls `remove`, which takes a row out of the table, and keeps the emulator from dropping the table with it. */
export function removeRow(store: Store, table: Table, remove: () => void): void {
  const size = table._size
  // On a rollback, the emulator restores a removed row but not the count of rows.
  store.pushChanges({ revert: () => (table._size = size) })
  table._size = Infinity
  remove()
  table._size = size - 1
}

/** Returns whether the table was dropped. */
export function dropIfVacant(store: Store, table: Table): boolean {
  if (!isVacant(store, table)) return false
  store.deletePrefix(table.prefix())
  return true
}
