import type { IndexType } from '@abi2ts/runtime/client'
import { isRecord, quote } from '@abi2ts/text'
import { atLeast, type Check, expecting, object, oneOf, record } from './checks.ts'

/** What a table's scope or primary key holds. */
export type KeyKind = 'name' | 'uint64' | 'symbol' | 'symbol_code'

/** What an ABI does not say about a table. */
export interface TableOptions {
  /** What the table's scopes are. `table` then takes only that kind, and `scopes` yields it. */
  scope?: KeyKind | undefined
  /** What the primary key is. `get`, `from` and `to` then take only that kind. Use `uint64` for an `int64` too. */
  key?: KeyKind | undefined
  /**
   * The secondary indexes, under the names that `by` takes. Positions start at 2, in the order of the contract's
   * source.
   * @example { owner: { position: 2, type: 'name' } }
   */
  indexes?: Readonly<Record<string, { position: number; type: IndexType }>> | undefined
}

export interface TokenOptions {
  /**
   * The decimals of each token, by symbol code. `exact` and `schemas` refuse an amount of that token with other
   * decimals. For any other token they check only the form.
   * @example { XPR: 4, XUSDC: 6 }
   */
  tokens?: Readonly<Record<string, number>> | undefined
}

/** What an ABI does not say. The config, the plugin and `generate` share these. */
export interface ContractFacts extends TokenOptions {
  /** Scopes, keys and indexes for the client, by table. */
  tables?: Readonly<Record<string, TableOptions>> | undefined
}

const KEY_KINDS: readonly KeyKind[] = ['name', 'uint64', 'symbol', 'symbol_code']
const INDEX_TYPES: readonly IndexType[] = [
  'i64',
  'name',
  'i128',
  'i256',
  'float64',
  'float128',
  'sha256',
  'ripemd160',
]

const checkIndexes: Check = (value, where) => {
  const members = { position: atLeast(2), type: oneOf(INDEX_TYPES) }
  const fault = record(object(members, Object.keys(members)))(value, where)
  if (fault || !isRecord(value)) return fault
  const owners = new Map<unknown, string>()
  for (const [name, index] of Object.entries(value)) {
    if (!isRecord(index)) continue
    const owner = owners.get(index.position)
    if (owner !== undefined) {
      return `${where}: ${quote(name)} has position ${index.position}, which is already that of ${quote(owner)}.`
    }
    owners.set(index.position, name)
  }
  return undefined
}

/** The check of each key of `ContractFacts`. */
export function factChecks(): Record<keyof ContractFacts, Check> {
  const isCode = (code: unknown): boolean => /^[A-Z]{1,7}$/.test(code as string)
  const areDecimals = (count: unknown): boolean =>
    Number.isInteger(count) && (count as number) >= 0 && (count as number) <= 18
  return {
    tokens: record(
      expecting('decimals from 0 to 18', areDecimals),
      expecting('a symbol code of up to 7 capitals', isCode),
    ),
    tables: record(object({ scope: oneOf(KEY_KINDS), key: oneOf(KEY_KINDS), indexes: checkIndexes })),
  }
}

/**
 * Merges the facts of several layers of options. If two name the same token or table, the later one wins. A key with no
 * entries is left out.
 */
export function mergeFacts(...layers: ContractFacts[]): ContractFacts {
  const merged = (['tokens', 'tables'] as const).flatMap((key) => {
    const entries = layers
      .flatMap((layer) => Object.entries(layer[key] ?? {}))
      .filter(([, value]) => value !== undefined)
    return entries.length > 0 ? [[key, Object.fromEntries(entries)]] : []
  })
  return Object.fromEntries(merged)
}
