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
 * Marks the faults at which eosjs refuses the ABI. eosjs 22.1.0, eosjs-serialize.js: `getTypesFromAbi` resolves every
 * struct and variant when it loads an ABI, and the actions are resolved next. It never looks at tables or results, nor
 * at an alias that nothing of these uses.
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
  // eosjs defines `extended_asset` as a struct. So it resolves `asset` and `name`, which the ABI may have redefined.
  const implied = winners.has('extended_asset')
    ? []
    : ['asset', 'name'].flatMap((name) => asAlias(winners.get(name)) ?? [])
  const reached = survey.uses
    .filter(
      ({ site: [section, index] }) =>
        section === 'actions' || (section !== 'types' && owners.has(`${section},${index}`)),
    )
    .flatMap((use) => follow(use) ?? [])

  // If a name is defined twice, eosjs takes the last definition, and may so find a cycle that nodes do not.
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

/** Looks up a type as eosjs's `getType` does: it tries the whole text as a name before it takes off each suffix. */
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

/**
 * The alias that eosjs would follow, if `found` is one. It does not follow an alias whose target is the empty string.
 */
function asAlias(found: Definition | 'builtin' | undefined): Alias | undefined {
  return typeof found === 'object' && found.kind === 'alias' && found.entry.type ? found : undefined
}
