import type { Entry, NamedType, Type } from '../../resolve/model.ts'
import type { Context } from '../context.ts'
import { stringLiteral } from '../escape.ts'
import type { Module } from '../module.ts'
import { isInheritedKey } from '../own-keys.ts'
import { type Code, inlineObject, list, object, property, stringList, tallList } from '../syntax.ts'
import { runtime } from './calls.ts'

export function layoutName(module: Module): string {
  return module.local('layout')
}

/** Emits the contract's types as data, which `N_schemas` and `N_verify` walk. */
export function emitLayout({ contract, module }: Context): void {
  const names = new Set(contract.types.map((type) => type.name))
  let unknown = 'unknown'
  while (names.has(unknown)) unknown += '_'

  function spell(type: Type): string {
    if (type.kind === 'array') return `${spell(type.item)}[${type.length ?? ''}]`
    if (type.kind === 'optional') return `${spell(type.value)}?`
    return type.kind === 'unknown' ? unknown : type.name
  }

  // Under a key that every object inherits, the compiler would not take the pairs for tuples.
  const entry = (type: NamedType): Code =>
    property([
      type.name,
      isInheritedKey(type.name) ? module.cast(definition(type), 'const') : definition(type),
    ])

  function definition(type: NamedType): Code {
    if (type.kind === 'alias') return stringLiteral(spell(type.shortcut))
    if (type.kind === 'variant') {
      return inlineObject([property(['members', stringList(type.members.map((member) => member.spelling))])])
    }
    const fields = type.fields.map(({ name, type, isExtension }) =>
      list([stringLiteral(name), stringLiteral(spell(type) + (isExtension ? '$' : ''))]),
    )
    return inlineObject([property(['fields', fields.length > 2 ? tallList(fields) : list(fields)])])
  }

  const section = (entries: readonly Entry[]): Code =>
    object(entries.map(({ name, type }) => property([name, stringLiteral(spell(type))])))
  module.addConstant({
    name: layoutName(module),
    type: runtime(module, 'Layout'),
    value: object([
      property(['actions', section(contract.actions)]),
      property(['tables', section(contract.tables)]),
      property(['results', section(contract.results)]),
      property(['types', object(contract.types.map(entry))]),
    ]),
  })
}
