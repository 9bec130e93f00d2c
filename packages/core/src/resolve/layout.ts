import type { Definition, Layout } from '@abi2ts/runtime/layout'
import type { Contract, Entry, NamedType, Type } from './model.ts'

/** The contract's types as the runtime walks them. */
export function layoutOf({ actions, tables, results, types }: Contract): Layout {
  const names = new Set(types.map((type) => type.name))
  let unknown = 'unknown'
  while (names.has(unknown)) unknown += '_'

  function spell(type: Type): string {
    if (type.kind === 'array') return `${spell(type.item)}[${type.length ?? ''}]`
    if (type.kind === 'optional') return `${spell(type.value)}?`
    return type.kind === 'unknown' ? unknown : type.name
  }

  function definition(type: NamedType): Definition {
    if (type.kind === 'alias') return spell(type.shortcut)
    if (type.kind === 'variant') return { members: type.members.map((member) => member.spelling) }
    return {
      fields: type.fields.map(({ name, type, isExtension }) => [
        name,
        spell(type) + (isExtension ? '$' : ''),
      ]),
    }
  }

  const section = (entries: readonly Entry[]): Record<string, string> =>
    Object.fromEntries(entries.map(({ name, type }) => [name, spell(type)]))
  return {
    actions: section(actions),
    tables: section(tables),
    results: section(results),
    types: Object.fromEntries(types.map((type) => [type.name, definition(type)])),
  }
}
