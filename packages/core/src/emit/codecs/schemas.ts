import { BUILTINS, type Builtin } from '../../builtins.ts'
import { partsOf } from '../../resolve/graph.ts'
import { type Contract, leafOf } from '../../resolve/model.ts'
import type { Context } from '../context.ts'
import { stringLiteral } from '../escape.ts'
import { objectType } from '../module.ts'
import { ricardianSummary } from '../ricardian.ts'
import { block, type Code, generic, inlineObject, object, property, pureCall, sequence } from '../syntax.ts'
import { typeExpression } from '../type-expression.ts'
import { functionOf, runtime } from './calls.ts'
import { entriesOf } from './codecs.ts'
import { layoutName } from './layout.ts'

/** Emits `N_Schemas` and `N_schemas`. */
export function emitSchemas({ contract, module, tokens = {} }: Context): void {
  const type = module.exported('Schemas')
  const groupType = (group: 'actions' | 'types'): Code => {
    const signatures = entriesOf(contract, group).map(({ name, type }) => ({
      name,
      type: generic(runtime(module, 'Schema'), typeExpression(type, 'input')),
    }))
    return sequence(group, ': ', objectType(signatures), ';')
  }
  module.addType({
    name: type,
    doc: `The type of \`${module.exported('schemas')}\`.`,
    type: block([groupType('actions'), groupType('types')]),
  })

  const writers = builtinsOf(contract).map((builtin) =>
    property([builtin.name, functionOf(module, 'write', builtin)]),
  )
  const summaries = contract.actions.flatMap(({ name, ricardian }) => {
    const summary = ricardianSummary(ricardian)
    return summary ? [property([name, stringLiteral(summary)])] : []
  })
  const decimals = Object.entries(tokens).map(([code, count]) => property([code, String(count)]))
  const settings = [
    property(['writers', object(writers)]),
    ...(summaries.length > 0 ? [property(['summaries', object(summaries)])] : []),
    ...(decimals.length > 0 ? [property(['tokens', inlineObject(decimals)])] : []),
  ]
  module.addConstant({
    name: module.exported('schemas'),
    doc: 'A Standard Schema, with its JSON Schema, for the input of each action and type.',
    isExported: true,
    type,
    value: pureCall(runtime(module, 'createSchemas'), layoutName(module), object(settings)),
  })
}

/** The builtins that the schemas reach, so that a page bundles no others. */
function builtinsOf({ actions, types }: Contract): Builtin[] {
  const leaves = [...actions.map((action) => action.type), ...types.flatMap(partsOf)].map(leafOf)
  const builtins = leaves.flatMap((leaf) => {
    if (leaf.kind !== 'builtin') return []
    return leaf.name === 'extended_asset' ? [BUILTINS.get('asset')!, BUILTINS.get('name')!] : [leaf]
  })
  return [...new Set(builtins)]
}
