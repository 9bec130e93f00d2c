import { quote } from '@abi2ts/text'
import { settleChains } from '../../resolve/graph.ts'
import { unalias } from '../../resolve/model.ts'
import { describeCycle } from '../../resolve/reporter.ts'
import { type Fault, fault } from '../fault.ts'
import type { Survey } from '../survey.ts'

/** Checks that each base is a struct, named directly, and that no struct inherits from itself. */
export function checkBases(survey: Survey): Fault[] {
  const { abi } = survey
  const faults: Fault[] = []
  // Leap 5.0.3, abi_serializer.cpp: `get_struct` looks for a base among the structs alone, so a builtin or variant of
  // the same name does not hide it.
  const structs = new Map(abi.structs.map(({ name }, index) => [name, index]))
  const bases = new Map<number, number | undefined>()

  for (const { site, spelling, name, suffixes } of survey.uses) {
    if (site[2] !== 'base') continue
    const type = survey.typeOf(name)
    const target = type && unalias(type)
    const base = target && 'name' in target ? structs.get(target.name) : undefined
    // A base that is not defined at all is reported by `checkExpressions`.
    if (suffixes.length > 0 || (base === undefined && target && target.kind !== 'unknown')) {
      faults.push(fault('bad-base', site, `the base ${quote(spelling)} is not a struct`))
      continue
    }
    bases.set(site[1], base)
    if (survey.registry.definitions(name)[0]?.kind === 'alias')
      faults.push(fault('aliased-base', site, `the base ${quote(name)} is an alias`))
  }

  settleChains(
    bases.keys(),
    (index) => bases.get(index),
    () => {},
    (cycle) => {
      const cause = `${describeCycle(cycle.map((index) => abi.structs[index]!))} is a base cycle`
      faults.push(fault('base-cycle', ['structs', cycle[0]!, 'base'], cause))
    },
  )
  return faults
}
