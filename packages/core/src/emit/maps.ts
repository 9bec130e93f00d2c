import type { View } from '../builtins.ts'
import { type Entry, rowKeys } from '../resolve/model.ts'
import type { Context } from './context.ts'
import { stringLiteral } from './escape.ts'
import { objectType, type Signature } from './module.ts'
import { ricardianSummary } from './ricardian.ts'
import { index, sequence, tallUnion } from './syntax.ts'
import { typeExpression } from './type-expression.ts'

/** Emits `N_Actions`, `N_Tables` and `N_Results`, their look-up types, and the unions of names. */
export function emitMaps({ contract, module, compat }: Context): void {
  const { actions, tables, results } = contract
  const signature = ({ name, type }: Entry, view: View): Signature => ({
    name,
    type: typeExpression(type, view, compat),
  })

  function emitMap(kind: string, parameter: string, doc: string, signatures: Signature[]): void {
    const name = module.exported(kind)
    const typeParameters = [{ name: parameter, constraint: sequence('keyof ', name) }]
    module.addType({ name, doc, type: objectType(signatures) })
    const lookUp = `One entry of \`${name}\`, by its name.`
    module.addType({ name: kind, doc: lookUp, typeParameters, type: index(name, parameter) })
  }

  const rows = compat ? new Map(tables.map((table) => [table.spelling, table])) : rowKeys(tables)

  module.addType({
    name: 'ActionName',
    doc: "The on-chain names of the contract's actions.",
    type: tallUnion(actions.map(({ name }) => stringLiteral(name))),
  })
  module.addType({
    name: 'TableName',
    doc: "The on-chain names of the contract's tables.",
    type: tallUnion(tables.map(({ name }) => stringLiteral(name))),
  })
  emitMap(
    'Actions',
    'A',
    'The `data` of each action, by its on-chain name.',
    actions.map((action) => ({ ...signature(action, 'input'), doc: ricardianSummary(action.ricardian) })),
  )
  emitMap(
    'Tables',
    'T',
    compat
      ? 'Table rows, by row type.'
      : 'Rows as `get_table_rows` returns them in JSON, by table and by row type.',
    [...rows].map(([name, table]) => signature({ ...table, name }, 'json')),
  )
  emitMap(
    'Results',
    'A',
    'What actions return, as JSON.',
    results.map((result) => signature(result, 'json')),
  )
}
