import type { Definition, Layout } from '@abi2ts/runtime/layout'
import { layoutOf } from '../../resolve/layout.ts'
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
  const { actions, tables, results, types } = layoutOf(contract)
  // Under a key such as `toString`, the compiler would infer arrays where `Layout` needs tuples, hence `as const`.
  const entry = ([name, type]: [string, Definition]): Code =>
    property([name, isInheritedKey(name) ? module.cast(definition(type), 'const') : definition(type)])
  module.addConstant({
    name: layoutName(module),
    type: runtime(module, 'Layout'),
    value: object([
      property(['actions', section(actions)]),
      property(['tables', section(tables)]),
      property(['results', section(results)]),
      property(['types', object(Object.entries(types).map(entry))]),
    ]),
  })
}

function section(entries: Layout['actions']): Code {
  return object(Object.entries(entries).map(([name, type]) => property([name, stringLiteral(type)])))
}

function definition(type: Definition): Code {
  if (typeof type === 'string') return stringLiteral(type)
  if ('members' in type) return inlineObject([property(['members', stringList(type.members)])])
  const fields = type.fields.map((field) => list(field.map((text) => stringLiteral(text))))
  return inlineObject([property(['fields', fields.length > 2 ? tallList(fields) : list(fields)])])
}
