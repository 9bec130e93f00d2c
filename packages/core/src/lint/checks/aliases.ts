import { quote } from '@abi2ts/text'
import { settleChains } from '../../resolve/graph.ts'
import { describeCycle } from '../../resolve/reporter.ts'
import { type Fault, fault } from '../fault.ts'
import type { DefinitionOf, Survey } from '../survey.ts'
import { NODE_DEPTH } from './depth.ts'

type Alias = DefinitionOf<'alias'>

/** Checks that each chain of aliases ends, and soon enough for nodes. */
export function checkAliases(survey: Survey): Fault[] {
  const { aliases, uses } = survey
  const faults: Fault[] = []
  const lengths = new Map<Alias | undefined, number>()
  const next = (alias: Alias): Alias | undefined => aliases.get(uses[alias.index]!.name)
  settleChains(
    aliases.values(),
    next,
    (alias) => {
      const length = (lengths.get(next(alias)) ?? 0) + 1
      lengths.set(alias, length)
      // Validation spends a level on each alias, and one on the type at the end.
      if (length + 1 !== NODE_DEPTH) return
      const cause = `${quote(alias.name)} starts a chain of ${length} aliases`
      faults.push(fault('alias-chain', uses[alias.index]!.site, cause))
    },
    (cycle) => faults.push(aliasCycle(cycle, survey)),
  )
  return faults
}

/** Sits at the alias that is written first, wherever the walk came upon the cycle. */
export function aliasCycle(cycle: readonly Alias[], { uses }: Survey): Fault {
  const start = cycle.indexOf(cycle.reduce((a, b) => (a.index < b.index ? a : b)))
  const ordered = [...cycle.slice(start), ...cycle.slice(0, start)]
  return fault('alias-cycle', uses[ordered[0]!.index]!.site, `${describeCycle(ordered)} is an alias cycle`)
}
