import { sizeOf, tablesIn } from '../emulator/ranges.ts'
import { MAX_UINT64 } from '../emulator/store.ts'
import { nameOfValue, valueOfName } from '../node/names.ts'
import type { Node } from '../node/node.ts'
import { parse64 } from './key-types.ts'
import { pageOf, rangeParam } from './page.ts'
import { nameParam, type Params } from './params.ts'

export function getTableByScope({ blockchain: { store } }: Node, params: Params): object {
  const code = nameParam(params, 'code')
  const [codeValue, wanted] = [valueOfName(code), valueOfName(nameParam(params, 'table'))]
  const { lower, upper, isReversed } = rangeParam(params, parse64, [0n, MAX_UINT64])
  // Leap 5.0.3, chain_plugin.cpp (`get_table_by_scope`): the range starts at the wanted table of the lowest scope, and
  // ends at the wanted table of the highest.
  const tables = tablesIn(store, {
    lower: [codeValue, lower, wanted],
    upper: [codeValue, upper, wanted || MAX_UINT64],
    isReversed,
  })

  // In the same function, the other tables in the range count against the limit. So a page may be empty and still have
  // `more`.
  const { items, next } = pageOf(tables, params)
  const rows = items
    .filter(({ table }) => !wanted || table === wanted)
    .map((table) => ({
      code,
      scope: nameOfValue(table.scope),
      table: nameOfValue(table.table),
      payer: nameOfValue(table.payer),
      count: sizeOf(store, table),
    }))
  return { rows, more: next ? nameOfValue(next.scope) : '' }
}
