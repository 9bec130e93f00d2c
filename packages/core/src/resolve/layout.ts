import type { Definition, Layout } from '@abi2ts/runtime/layout'
import type { Contract, Entry, Field, NamedType, Type } from './model.ts'

type Pair = readonly [name: string, type: string]

/** The contract's types as plain data, in the form that the runtime walks. */
export function layoutOf({ actions, tables, results, types }: Contract): Layout {
  const names = new Set(types.map((type) => type.name))
  // The runtime takes a name that nothing defines for an unknown type, so this one must not be defined.
  let unknown = 'unknown'
  while (names.has(unknown)) unknown += '_'

  function spell(type: Type): string {
    if (type.kind === 'array') return `${spell(type.item)}[${type.length ?? ''}]`
    if (type.kind === 'optional') return `${spell(type.value)}?`
    return type.kind === 'unknown' ? unknown : type.name
  }

  // A field is spelled once, and shared by all the structs that inherit it. There may be a million such repeats.
  const pairs = new Map<Field, Pair>()
  function pairOf(field: Field): Pair {
    if (!pairs.has(field)) pairs.set(field, [field.name, spell(field.type) + (field.isExtension ? '$' : '')])
    return pairs.get(field)!
  }

  function definition(type: NamedType): Definition {
    if (type.kind === 'alias') return spell(type.shortcut)
    if (type.kind === 'variant') return { members: type.members.map((member) => member.spelling) }
    return { fields: type.fields.map(pairOf) }
  }

  const typeOf = (entry: Entry): string => spell(entry.type)
  return {
    actions: byName(actions, typeOf),
    tables: byName(tables, typeOf),
    results: byName(results, typeOf),
    types: byName(types, definition),
  }
}

/** A record that inherits nothing, in which `__proto__` is a key like any other. */
export function byName<T extends { name: string }, V>(
  items: readonly T[],
  value: (item: T) => V,
): Record<string, V> {
  const record: Record<string, V> = Object.create(null)
  for (const item of items) record[item.name] = value(item)
  return record
}
