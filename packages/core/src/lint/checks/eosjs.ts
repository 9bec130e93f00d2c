import { siteOf } from '../../resolve/declare.ts'
import { settleChains } from '../../resolve/graph.ts'
import type { Definition } from '../../resolve/registry.ts'
import type { Fault, FaultSite } from '../fault.ts'
import { readersWhere } from '../readers.ts'
import { RULES } from '../rules.ts'
import type { DefinitionOf, Survey, Use } from '../survey.ts'
import { aliasCycle } from './aliases.ts'
import { isCommonBuiltin } from './expressions.ts'

type Alias = DefinitionOf<'alias'>

/**
 * Marks the faults at which eosjs stops loading. It resolves every struct, variant and action up front, but no
 * table or result, and only the aliases that those lead to.
 */
export function withEosjsRefusals(faults: readonly Fault[], survey: Survey): Fault[] {
  const winners = new Map<string, Definition>()
  for (const name of survey.registry.names()) {
    const definitions = survey.registry.definitions(name)
    const last = (kind: Definition['kind']): Definition | undefined =>
      definitions.findLast((definition) => definition.kind === kind)
    winners.set(name, (last('variant') ?? last('struct') ?? last('alias'))!)
  }
  const owners = new Set([...winners.values()].map((definition) => siteOf(definition).join()))

  const stops = new Set<FaultSite>()
  function follow({ site, spelling }: Use): Alias | undefined {
    const found = lookUp(spelling, winners)
    if (found === undefined) stops.add(site)
    return asAlias(found)
  }
  // Its own `extended_asset` is a struct, whose fields it resolves along with the ABI's.
  const implied = winners.has('extended_asset')
    ? []
    : ['asset', 'name'].flatMap((name) => asAlias(winners.get(name)) ?? [])
  const reached = survey.uses
    .filter(
      ({ site: [section, index] }) =>
        section === 'actions' || (section !== 'types' && owners.has(`${section},${index}`)),
    )
    .flatMap((use) => follow(use) ?? [])

  // Where a name is defined twice, eosjs may find a cycle that nodes do not.
  const known = new Set(faults.filter(({ rule }) => rule === 'alias-cycle').map(({ site }) => site))
  const cycles: Fault[] = []
  settleChains(
    [...reached, ...implied],
    (alias) => follow(survey.uses[alias.index]!),
    () => {},
    (aliases) => {
      const cycle = aliasCycle(aliases, survey)
      stops.add(cycle.site)
      if (!known.has(cycle.site)) cycles.push({ ...cycle, refusedBy: [], mangledBy: [] })
    },
  )

  return [...faults, ...cycles].map((fault) =>
    RULES[fault.rule].stopsEosjs && stops.has(fault.site)
      ? {
          ...fault,
          refusedBy: readersWhere((reader) => reader === 'eosjs' || fault.refusedBy.includes(reader)),
        }
      : fault,
  )
}

/** eosjs tries the whole expression as a name before it takes off each suffix. */
function lookUp(
  spelling: string,
  winners: ReadonlyMap<string, Definition>,
): Definition | 'builtin' | undefined {
  for (let name = spelling; ; name = name.slice(0, name.endsWith('[]') ? -2 : -1)) {
    const definition = winners.get(name)
    if (definition) return definition
    if (isCommonBuiltin(name) || name === 'private_key') return 'builtin'
    if (!['[]', '?', '$'].some((suffix) => name.endsWith(suffix))) return undefined
  }
}

/** An alias of the empty name passes for a type of its own. */
function asAlias(found: Definition | 'builtin' | undefined): Alias | undefined {
  return typeof found === 'object' && found.kind === 'alias' && found.entry.type ? found : undefined
}
