import { makeUnknown, siteOf } from './declare.ts'
import { settleChains } from './graph.ts'
import { type Alias, leafOf, type Type, unalias } from './model.ts'
import type { Definition } from './registry.ts'
import type { Scope } from './scope.ts'

/** Fills in the aliases. Returns those whose chain has a `$`: clients treat a field of such a type as an extension. */
export function resolveAliases(definitions: readonly Definition[], scope: Scope): Set<Type> {
  const aliases = new Map<Alias, Definition>()
  for (const definition of definitions) {
    if (definition.kind !== 'alias') continue
    const alias = scope.types.get(definition.name) as Alias
    Object.assign(alias, scope.resolve(definition.entry.type, siteOf(definition, 'type')))
    aliases.set(alias, definition)
  }

  const extensions = new Set<Type>()
  settleChains(
    aliases.keys(),
    (alias) => {
      const leaf = leafOf(alias.type)
      return leaf.kind === 'alias' && aliases.has(leaf) ? leaf : undefined
    },
    (alias) => {
      const next = alias.type
      alias.target = unalias(next)
      alias.shortcut = next.kind === 'alias' && next.type.kind === 'alias' ? next.shortcut : next
      if (alias.spelling.endsWith('$') || extensions.has(alias.type)) extensions.add(alias)
    },
    (cycle) => {
      scope.warn?.cycle(siteOf(aliases.get(cycle[0]!)!, 'type'), 'an alias', cycle)
      cycle.forEach(makeUnknown)
    },
  )
  return extensions
}
