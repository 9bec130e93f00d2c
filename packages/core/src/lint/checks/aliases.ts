import { settleChains } from '../../resolve/graph.ts'
import { describeCycle } from '../../resolve/reporter.ts'
import { type Fault, fault } from '../fault.ts'
import type { DefinitionOf, Survey } from '../survey.ts'

type Alias = DefinitionOf<'alias'>

/** Checks that each chain of aliases ends. */
export function checkAliases(survey: Survey): Fault[] {
  const { aliases, uses } = survey
  const faults: Fault[] = []
  settleChains(
    aliases.values(),
    (alias) => aliases.get(uses[alias.index]!.name),
    () => {},
    (cycle) => faults.push(aliasCycle(cycle, survey)),
  )
  return faults
}

/**
 * The fault for a cycle. It is placed at the alias that comes first in the ABI, so that every check reports the same
 * place.
 */
export function aliasCycle(cycle: readonly Alias[], { uses }: Survey): Fault {
  const start = cycle.indexOf(cycle.reduce((a, b) => (a.index < b.index ? a : b)))
  const ordered = [...cycle.slice(start), ...cycle.slice(0, start)]
  return fault('alias-cycle', uses[ordered[0]!.index]!.site, `${describeCycle(ordered)} is an alias cycle`)
}
