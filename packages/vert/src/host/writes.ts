import { accountOf } from '../emulator/deployments.ts'
import type { CacheName, HostFunctions } from '../emulator/machine.ts'
import { type Entry, findTable, type Row, tableOf } from '../emulator/store.ts'
import { dropIfVacant, isVacant, occupy, removeRow } from '../emulator/table-life.ts'
import { NodeFault } from '../node/fault.ts'
import { nameOfValue, valueOfName } from '../node/names.ts'
import { hasAuthority, type Run, type RunContext } from '../node/run.ts'
import { keyFunctions } from './index-keys.ts'

/** Each kind of entry: its functions' names, its iterators, and the bytes that a node bills besides a row's own. */
const KINDS: readonly [pattern: string, cache: CacheName, overhead: number][] = [
  ['db_*_i64', 'kvCache', 112],
  ['db_idx64_*', 'idx64', 128],
  ['db_idx128_*', 'idx128', 144],
  ['db_idx256_*', 'idx256', 160],
  ['db_idx_double_*', 'idxDouble', 128],
]

/** What a table costs whoever pays for its first row or index entry. */
const TABLE_BYTES = 112

/** The emulator's functions that write, refused in a read-only call and otherwise billed. */
export function writeFunctions({ node, run, isReadOnly }: RunContext): HostFunctions {
  const { blockchain, machine } = node
  const { store } = blockchain

  function bill(payer: bigint, bytes: number): void {
    const name = nameOfValue(payer)
    if (bytes > 0 && !accountOf(blockchain, name))
      throw new NodeFault('invalid_table_payer', `cannot bill RAM to '${name}': the account does not exist`)
    run.ram.set(name, (run.ram.get(name) ?? 0) + bytes)
  }

  const functions = keyFunctions(machine)
  for (const [pattern, cache, overhead] of KINDS) {
    const entryAt = (iterator: number): Entry & { bytes: number } => {
      const entry: Entry & Partial<Row> = machine.entry(cache, iterator)
      return { ...entry, bytes: overhead + (entry.value?.length ?? 0) }
    }

    // Each takes the emulator's call, and then the contract's arguments.
    const writes: HostFunctions = {
      store(write: () => number, scope: bigint, name: bigint, _payer: bigint, id: bigint) {
        const table = findTable(store, valueOfName(run.receiver), unsigned(scope), unsigned(name))
        const isFirst = !table || isVacant(store, table)
        // The emulator checks this for rows only.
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

/** A contract may add to another account's RAM only with its authority, and never in a notification. */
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
