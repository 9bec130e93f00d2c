import { accountOf } from '../emulator/deployments.ts'
import type { CacheName, HostFunctions } from '../emulator/machine.ts'
import { type Entry, findTable, type Row, tableOf } from '../emulator/store.ts'
import { dropIfVacant, isVacant, occupy, removeRow } from '../emulator/table-life.ts'
import { NodeFault } from '../node/fault.ts'
import { nameOfValue, valueOfName } from '../node/names.ts'
import { hasAuthority, type Run, type RunContext } from '../node/run.ts'
import { keyFunctions } from './index-keys.ts'

/**
 * For each kind of entry: the pattern of its functions' names, the cache of its iterators, and the bytes that a node
 * bills for it besides a row's own data. Leap 5.0.3, contract_table_objects.hpp.
 */
const KINDS: readonly [pattern: string, cache: CacheName, overhead: number][] = [
  ['db_*_i64', 'kvCache', 112],
  ['db_idx64_*', 'idx64', 128],
  ['db_idx128_*', 'idx128', 144],
  ['db_idx256_*', 'idx256', 160],
  ['db_idx_double_*', 'idxDouble', 128],
]

/** The bytes that a table costs the payer of its first row or index entry. */
const TABLE_BYTES = 112

/** Wraps the emulator's functions that write to tables, so that they bill RAM, and fail in a read-only call. */
export function writeFunctions({ node, run, isReadOnly }: RunContext): HostFunctions {
  const { blockchain, machine } = node
  const { store } = blockchain

  function bill(payer: bigint, bytes: number): void {
    const name = nameOfValue(payer)
    if (bytes > 0 && !accountOf(blockchain, name))
      throw new NodeFault('std_exception', `cannot bill RAM to '${name}': the account does not exist`)
    run.ram.set(name, (run.ram.get(name) ?? 0) + bytes)
  }

  const functions = keyFunctions(machine)
  for (const [pattern, cache, overhead] of KINDS) {
    const entryAt = (iterator: number): Entry & { bytes: number } => {
      const entry: Entry & Partial<Row> = machine.entry(cache, iterator)
      return { ...entry, bytes: overhead + (entry.value?.length ?? 0) }
    }

    // Each of these takes a function that makes the emulator's own call, followed by the contract's arguments.
    const writes: HostFunctions = {
      store(write: () => number, scope: bigint, name: bigint, givenPayer: bigint, id: bigint) {
        const table = findTable(store, valueOfName(run.receiver), unsigned(scope), unsigned(name))
        const isFirst = !table || isVacant(store, table)
        // Leap 5.0.3, apply_context.cpp (`db_store_i64`): a row's new table is billed before the payer is checked.
        if (isFirst && cache === 'kvCache' && givenPayer === 0n) bill(givenPayer, TABLE_BYTES)
        // The emulator refuses a second entry for one primary key only in the case of rows.
        if (table && cache !== 'kvCache' && store[cache].get({ tableId: table.id, primaryKey: unsigned(id) }))
          throw new Error('key uniqueness violation')
        const iterator = write()
        const { payer, bytes } = entryAt(iterator)
        bill(payer, bytes)
        if (isFirst) {
          if (table) occupy(store, table, payer)
          bill(payer, TABLE_BYTES)
        }
        return iterator
      },
      update(write: () => void, iterator: number) {
        const before = entryAt(iterator)
        write()
        const after = entryAt(iterator)
        if (after.payer !== before.payer) {
          bill(before.payer, -before.bytes)
          bill(after.payer, after.bytes)
        } else if (after.bytes !== before.bytes) bill(after.payer, after.bytes - before.bytes)
      },
      remove(write: () => void, iterator: number) {
        const entry = entryAt(iterator)
        const table = tableOf(store, entry)
        bill(entry.payer, -entry.bytes)
        if (cache === 'kvCache') removeRow(store, table, write)
        else write()
        if (dropIfVacant(store, table)) bill(table.payer, -TABLE_BYTES)
      },
    }

    for (const [verb, billed] of Object.entries(writes)) {
      const name = pattern.replace('*', verb)
      const emulated = functions[name] ?? machine.functions[name]!
      functions[name] = (...args) => {
        if (!isReadOnly) return billed(() => emulated(...args), ...args)
        throw new NodeFault(
          'table_operation_not_permitted',
          `cannot ${verb} a db record when executing a readonly transaction`,
        )
      }
    }
  }
  return functions
}

const unsigned = (value: bigint): bigint => BigInt.asUintN(64, value)

/**
 * Leap 5.0.3, apply_context.cpp (`exec_one`): a contract may add to another account's RAM only with that account's
 * authority, and never while it is being notified.
 */
export function checkRam(run: Run): void {
  if (run.isPrivileged) return
  const isNotified = run.receiver !== run.action.account
  for (const [payer, delta] of run.ram) {
    if (delta <= 0 || payer === run.receiver || (!isNotified && hasAuthority(run, payer))) continue
    const why = isNotified ? 'within a notify context' : 'that has not authorized the action'
    throw new NodeFault(
      'unauthorized_ram_usage_increase',
      `unprivileged contract cannot increase RAM usage of another account ${why}: ${payer}`,
    )
  }
}
