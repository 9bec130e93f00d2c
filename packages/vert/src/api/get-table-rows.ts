import { toHex } from '@abi2ts/runtime/codec'
import type { Account } from '@proton/vert'
import { typeIn } from '../abi/contract-abi.ts'
import { nodeJson } from '../abi/node-json.ts'
import { abiOf } from '../emulator/deployments.ts'
import { entriesIn, type IndexKey, type Range, rowsIn } from '../emulator/ranges.ts'
import { findTable, type IndexName, type Store, type Table } from '../emulator/store.ts'
import { NodeFault } from '../node/fault.ts'
import { nameOfValue, valueOfName } from '../node/names.ts'
import type { Node } from '../node/node.ts'
import { EXTREMES, keyTypeOf, parse64 } from './key-types.ts'
import { pageOf, rangeParam } from './page.ts'
import { accountParam, flagParam, nameParam, type Params, textParam } from './params.ts'

interface Item {
  key: IndexKey
  payer: bigint
  value: Uint8Array
}

/**
 * The words for positions 1 to 10. Leap 5.0.3, chain_plugin.cpp (`get_table_index_name`): most are known by their first
 * letters.
 */
const ORDINALS = [
  /^(?:|first|primary|one)$/,
  /^(?:sec|two$)/,
  /^(?:ter|th)/,
  /^fou/,
  /^fi/,
  /^six/,
  /^sev/,
  /^eig/,
  /^nin/,
  /^ten/,
]

function refusal(message: string): NodeFault {
  return new NodeFault('contract_table_query_exception', message)
}

export function getTableRows({ blockchain }: Node, params: Params): object {
  const account = accountParam(blockchain, params, 'code')
  const name = nameParam(params, 'table')
  if (name.length > 12) throw refusal(`Unsupported table name: ${name}`)
  const position = positionOf(textParam(params, 'index_position'))
  const keyName = textParam(params, 'key_type')
  const isPrimary = position < 2
  if (isPrimary) checkPrimary(account, name, keyName)
  const isHex = textParam(params, 'encode_type') === 'hex'
  const { index, parse, print } = keyTypeOf(isPrimary && keyName !== 'name' ? 'i64' : keyName, isHex)

  const { store } = blockchain
  const scope = parse64(textParam(params, 'scope'), 'scope')
  const table = findTable(store, account.toBigInt(), scope, valueOfName(name))
  const range = rangeParam(params, parse, EXTREMES[index])
  const found = !table
    ? []
    : isPrimary
      ? byPrimaryKey(store, table, range)
      : byIndex(store, table, range, index, position)
  const { items, next } = pageOf(found, params)

  const spell = rowSpeller(account, name)
  const [isJson, showsPayer] = [flagParam(params, 'json'), flagParam(params, 'show_payer')]
  const rows = items.map(({ value, payer }) => {
    const data = isJson ? spell(value) : toHex(value)
    return showsPayer ? { data, payer: nameOfValue(payer) } : data
  })
  return { rows, more: next !== undefined, next_key: next ? print(next.key) : '' }
}

function positionOf(text: string): number {
  const position = /^\d+$/.test(text) ? Number(text) : ORDINALS.findIndex((word) => word.test(text)) + 1 || -1
  if (position < 0) throw refusal(`Invalid index_position: ${text}`)
  return position
}

function notInAbi(table: string): string {
  return `Table ${table} is not specified in the ABI`
}

function checkPrimary(account: Account, table: string, keyName: string): void {
  const entry = account.abi?.tables.find(({ name }) => String(name) === table)
  if (!entry) throw refusal(notInAbi(table))
  if (![entry.index_type, keyName].includes('i64') && keyName !== 'name')
    throw refusal(`Invalid table type ${entry.index_type}`)
}

function* byPrimaryKey(store: Store, table: Table, range: Range<IndexKey>): Iterable<Item> {
  for (const { primaryKey, payer, value } of rowsIn(store, table, range))
    yield { key: primaryKey, payer, value }
}

/**
 * Leap 5.0.3, chain_plugin.cpp (`get_table_index_name`): an index is a table of its own, whose name has the index's
 * number in its last four bits.
 */
function* byIndex(
  store: Store,
  table: Table,
  range: Range<IndexKey>,
  index: IndexName,
  position: number,
): Iterable<Item> {
  const holder = findTable(store, table.code, table.scope, table.table | BigInt((position - 2) % 16))
  for (const { primaryKey, secondaryKey, payer } of holder ? entriesIn(store, index, holder, range) : []) {
    const row = table.get(primaryKey)
    if (row) yield { key: secondaryKey, payer, value: row.value }
  }
}

/**
 * Returns the function that gives a row's JSON. Leap 5.0.3, chain_plugin.hpp: a node loads the ABI after it has found
 * the rows, and does so even if it was asked for hex. Only on the primary index has it looked for the table before.
 */
function rowSpeller(account: Account, name: string): (data: Uint8Array) => unknown {
  const abi = abiOf(account)
  if (!abi) throw new NodeFault('unsupported_abi_version_exception', `account '${account.name}' has no ABI`)
  if (abi.refusal)
    throw new NodeFault(abi.refusal.name, `nodes refuse the ABI of '${account.name}': ${abi.refusal.why}`)
  const type = typeIn(abi.layout.tables, name)
  return (data) => {
    if (type !== undefined) return nodeJson(abi.types, { type, name, data, depth: 1 })
    throw new NodeFault('invalid_type_inside_abi', notInAbi(name))
  }
}
