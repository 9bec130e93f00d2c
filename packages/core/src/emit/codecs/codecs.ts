import type { Contract, Type } from '../../resolve/model.ts'
import { actionType } from '../builders.ts'
import type { Context } from '../context.ts'
import { stringLiteral } from '../escape.ts'
import { type Module, objectType } from '../module.ts'
import {
  block,
  type Code,
  call,
  generic,
  index,
  object,
  property,
  pureCall,
  returns,
  sequence,
} from '../syntax.ts'
import { typeExpression } from '../type-expression.ts'
import { functionOf, hasFunctions, runtime } from './calls.ts'
import { emitReader } from './readers.ts'
import { emitWriter } from './writers.ts'

type Group = 'actions' | 'tables' | 'results' | 'types'

const GROUPS: readonly Group[] = ['actions', 'tables', 'results', 'types']

/**
 * The name of the constant that holds a group's codecs. Each group has its own, so that a bundler keeps only those
 * that are used.
 */
export function groupName(module: Module, group: Group): string {
  return module.local(`${group.slice(0, -1)}Codecs`)
}

export function groupsObject(module: Module, groups: readonly Group[]): Code {
  return object(groups.map((group) => property([group, groupName(module, group)])))
}

export function entriesOf(contract: Contract, group: Group): { name: string; type: Type }[] {
  return group === 'types' ? contract.types.map((type) => ({ name: type.name, type })) : contract[group]
}

/** Emits `N_Codecs`, `N_codecs` and `N_pack`. */
export function emitCodecs({ contract, module }: Context): void {
  const codecsType = module.exported('Codecs')
  const groupType = (group: Group): Code =>
    objectType(
      entriesOf(contract, group).map(({ name, type }) => ({
        name,
        type: generic(
          runtime(module, 'Codec'),
          typeExpression(type, 'input'),
          typeExpression(type, 'decoded'),
        ),
      })),
    )
  module.addType({
    name: codecsType,
    doc: `The type of \`${module.exported('codecs')}\`.`,
    type: block(GROUPS.map((group) => sequence(group, ': ', groupType(group), ';'))),
  })

  for (const group of GROUPS) {
    const codecs = entriesOf(contract, group).map(({ name, type }) => {
      const functions = [functionOf(module, 'write', type), functionOf(module, 'read', type)]
      const args = [stringLiteral(name), ...functions, ...(group === 'tables' ? [stringLiteral('row')] : [])]
      return property([name, pureCall(runtime(module, 'createCodec'), ...args)])
    })
    const type = index(codecsType, stringLiteral(group))
    module.addConstant({ name: groupName(module, group), type, value: object(codecs) })
  }
  module.addConstant({
    name: module.exported('codecs'),
    doc: 'A codec for each action, table, result and type, by its name in the ABI. It packs values into bytes and back.',
    isExported: true,
    type: codecsType,
    value: groupsObject(module, GROUPS),
  })

  const action = module.exported('Action')
  const typeParameters = [
    { name: 'A', constraint: 'ActionName' },
    { name: 'Account', constraint: 'string' },
  ]
  module.addType({
    name: action,
    doc: `An action with any type of data, as \`${module.exported('pack')}\` takes and returns it.`,
    typeParameters: [...typeParameters, { name: 'Data' }],
    type: actionType('A', 'Data'),
  })
  module.addFunction({
    name: module.exported('pack'),
    doc: 'Returns the action with its data checked and packed as hex. A wallet session may still unpack and repack it.',
    isExported: true,
    typeParameters,
    parameters: [
      { name: 'action', type: generic(action, 'A', 'Account', index(module.exported('Actions'), 'A')) },
    ],
    returnType: generic(action, 'A', 'Account', 'string'),
    body: [returns(call(runtime(module, 'packAction'), groupName(module, 'actions'), 'action'))],
  })
}

/** Emits the reader and the writer of each named type. */
export function emitCodecFunctions({ contract, module }: Context): void {
  for (const type of contract.types.filter(hasFunctions)) {
    emitWriter(module, type)
    emitReader(module, type)
  }
}
