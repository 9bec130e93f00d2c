import type { CacheName, HostFunctions } from '../emulator/machine.ts'
import type { Row } from '../emulator/store.ts'
import { NodeFault } from '../node/fault.ts'
import { nameOfValue } from '../node/names.ts'
import { hasAuthority, type Run, type RunContext } from '../node/run.ts'

/** By payer, the bytes that a run has added. */
export type RamDeltas = Map<string, number>

/** Each kind of entry: its functions' names, its iterators, and the bytes that a node bills besides a row's own. */
const KINDS: readonly [pattern: string, cache: CacheName, overhead: number][] = [
  ['db_*_i64', 'kvCache', 112],
  ['db_idx64_*', 'idx64', 128],
  ['db_idx128_*', 'idx128', 144],
  ['db_idx256_*', 'idx256', 160],
  ['db_idx_double_*', 'idxDouble', 128],
]

/** The emulator's functions that write, refused in a read-only call and otherwise billed to `ram`. */
export function writeFunctions({ node: { machine }, isReadOnly }: RunContext, ram: RamDeltas): HostFunctions {
  const functions: HostFunctions = {}
  for (const [pattern, cache, overhead] of KINDS) {
    const bill = (iterator: number, sign: number): void => {
      const { payer, value }: Pick<Row, 'payer'> & Partial<Row> = machine.entry(cache, iterator)
      const name = nameOfValue(payer)
      ram.set(name, (ram.get(name) ?? 0) + sign * (overhead + (value?.length ?? 0)))
    }
    for (const verb of ['store', 'update', 'remove']) {
      const name = pattern.replace('*', verb)
      functions[name] = (...args) => {
        if (isReadOnly) {
          throw new NodeFault(
            'table_operation_not_permitted',
            `cannot ${verb} a db record when executing a readonly transaction`,
          )
        }
        if (verb !== 'store') bill(args[0], -1)
        const stored = machine.functions[name]!(...args)
        if (verb !== 'remove') bill(stored ?? args[0], 1)
        return stored
      }
    }
  }
  return functions
}

/** A contract may add to another account's RAM only with its authority, and never in a notification. */
export function checkRam(run: Run, ram: RamDeltas): void {
  if (run.isPrivileged) return
  const isNotified = run.receiver !== run.action.account
  for (const [payer, delta] of ram) {
    if (delta <= 0 || payer === run.receiver || (!isNotified && hasAuthority(run, payer))) continue
    const why = isNotified ? 'within a notify context' : 'that has not authorized the action'
    throw new NodeFault(
      'unauthorized_ram_usage_increase',
      `unprivileged contract cannot increase RAM usage of another account ${why}: ${payer}`,
    )
  }
}
