import { entriesOf, INDEXES, rowsOf, tablesOf } from '../emulator/store.ts'
import { nameOfValue, valueOfName } from '../node/names.ts'
import type { Node } from '../node/node.ts'
import { compareKeys, parse64 } from './key-types.ts'
import { pageOf } from './page.ts'
import { nameParam, type Params, textParam } from './params.ts'

export function getTableByScope({ blockchain: { store } }: Node, params: Params): object {
  const code = nameParam(params, 'code')
  const [codeValue, wanted] = [valueOfName(code), valueOfName(nameParam(params, 'table'))]
  // A node's range starts and ends at the wanted table, inside the scopes that bound it.
  const lowest = parse64(textParam(params, 'lower_bound'), 'lower_bound')
  const upper = textParam(params, 'upper_bound')
  const highest = upper ? parse64(upper, 'upper_bound') : 2n ** 64n - 1n

  const sorted = tablesOf(store)
    .filter((table) => table.code === codeValue)
    .filter(
      ({ scope, table }) =>
        !wanted || !(table < wanted ? scope === lowest : table > wanted && scope === highest),
    )
    .map((table) => {
      const lists = [rowsOf(table), ...INDEXES.map((index) => entriesOf(store, index, table))]
      return { key: table.scope, table: table.table, payer: table.payer, count: lists.flat().length }
    })
    // The emulator keeps emptied indexes, and makes a table whenever a test looks at one.
    .filter(({ count }) => count > 0)
    .sort((a, b) => compareKeys(a.key, b.key) || compareKeys(a.table, b.table))

  // Other tables count against the limit, so a page may be empty and still have `more`.
  const { items, next } = pageOf(sorted, params, parse64)
  const rows = items
    .filter(({ table }) => !wanted || table === wanted)
    .map(({ key, table, payer, count }) => ({
      code,
      scope: nameOfValue(key),
      table: nameOfValue(table),
      payer: nameOfValue(payer),
      count,
    }))
  return { rows, more: next ? nameOfValue(next.key) : '' }
}
