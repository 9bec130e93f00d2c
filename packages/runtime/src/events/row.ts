import { describeValue } from '@abi2ts/text'
import { type Codecs, codecOf, decodeAsNode, toBigInt } from '../codec/index.ts'
import { Abi2tsError } from '../errors/index.ts'
import { checkedAccount, type Loose, packedOf, textOf, untagged } from './loose.ts'
import type { RowOptions, TableDelta } from './types.ts'

/** Only generated code uses this. It is the body of `N_row`, which is the function to call. */
export function decodeRow<Tables extends Codecs>(
  defaultAccount: string,
  tables: Tables,
  contractRow: object,
  options: RowOptions = {},
): TableDelta<{ tables: Tables }> | undefined {
  const account = options.account === undefined ? defaultAccount : checkedAccount('account', options.account)
  const row: Loose = Object(untagged(contractRow))
  const [code, scope, table, payer] = [row.code, row.scope, row.table, row.payer].map(textOf)
  if (code !== undefined && code !== account) return undefined
  const value = packedOf(row.value)
  if ([code, scope, table, payer, value].includes(undefined)) {
    throw new Abi2tsError(
      `expected a contract_row of state history, with code, scope, table, primary_key, payer and a packed value, got ${describeValue(contractRow)}`,
    )
  }
  const primaryKey = toBigInt(typeof row.primary_key === 'object' ? textOf(row.primary_key) : row.primary_key)
  if (primaryKey === undefined) {
    throw new Abi2tsError(`primary_key: expected an exact integer, got ${describeValue(row.primary_key)}`)
  }
  const delta = {
    table,
    scope,
    primaryKey,
    payer,
    row: decodeAsNode(codecOf(tables, 'table', table!), value!),
  }
  return delta as TableDelta<{ tables: Tables }>
}
