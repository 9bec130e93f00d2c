import { BUILTINS } from '../builtins.ts'
import type { Alias, NamedType } from './model.ts'
import type { Definition, TypeRegistry } from './registry.ts'
import type { Section, Site } from './reporter.ts'
import type { Warnings } from './warnings.ts'

const SECTIONS: Readonly<Record<Definition['kind'], Section>> = {
  alias: 'types',
  variant: 'variants',
  struct: 'structs',
}

function unknownAlias(name: string): Alias {
  const type = { kind: 'unknown', name } as const
  return { kind: 'alias', name, spelling: name, type, target: type, shortcut: type }
}

/** Turns a type into an alias of `unknown` in place, since other types already point at it. */
export function makeUnknown(type: NamedType): void {
  Object.assign(type, unknownAlias(type.name))
}

export function siteOf({ kind, index }: Definition, ...rest: (string | number)[]): Site {
  return [SECTIONS[kind], index, ...rest]
}

function nameSite(definition: Definition): Site {
  return siteOf(definition, definition.kind === 'alias' ? 'new_type_name' : 'name')
}

function isSameEntry(a: object, b: object): boolean {
  return JSON.stringify(a) === JSON.stringify(b)
}

/**
 * Puts an empty type for each defined name into `types`, so that definitions can refer to each other
 * in any order. Returns the definitions that are to fill them.
 */
export function declareTypes(
  registry: TypeRegistry,
  types: Map<string, NamedType>,
  warn: Warnings | undefined,
): Definition[] {
  const winners: Definition[] = []
  for (const name of registry.names()) {
    const definitions = registry.definitions(name)
    const winner = definitions[0]!
    if (BUILTINS.has(name)) {
      for (const loser of definitions) warn?.shadowedType(nameSite(loser), 'builtin')
      continue
    }
    let isAmbiguous = false
    for (const loser of definitions.slice(1)) {
      if (loser.kind !== winner.kind) {
        warn?.shadowedType(nameSite(loser), winner.kind)
      } else {
        isAmbiguous ||= !isSameEntry(loser.entry, winner.entry)
        warn?.repeatedType(nameSite(loser), !isAmbiguous)
      }
    }
    types.set(name, isAmbiguous ? unknownAlias(name) : emptyType(winner))
    if (!isAmbiguous) winners.push(winner)
  }
  return winners
}

function emptyType({ kind, name }: Definition): NamedType {
  if (kind === 'struct') return { kind, name, base: undefined, ownFields: [], fields: [] }
  return kind === 'variant' ? { kind, name, members: [] } : unknownAlias(name)
}
