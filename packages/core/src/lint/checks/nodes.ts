import { quote } from '@abi2ts/text'
import { siteOf } from '../../resolve/declare.ts'
import { nameOnNodes } from '../../resolve/on-nodes.ts'
import { type Fault, type FaultSite, fault } from '../fault.ts'
import { NodeTypes } from '../node-types.ts'
import { readersWhere } from '../readers.ts'
import { RULES } from '../rules.ts'
import type { Survey, Use } from '../survey.ts'
import { aliasCycle } from './aliases.ts'
import { NODE_CALLS } from './depth.ts'

const CLIENTS_COPE = { eosjs: true, wharfkit: true }

/**
 * Decides for each fault in a type's name or suffixes whether nodes refuse the ABI there. It also adds the faults that
 * only a node's way of looking up types runs into.
 */
export function withNodeRefusals(faults: readonly Fault[], survey: Survey): Fault[] {
  const nodes = new NodeTypes(survey)
  const uses = new Map<FaultSite, Use>(survey.uses.map((use) => [use.site, use]))
  const isLookUp = ({ rule }: Fault): boolean => RULES[rule].stopsNodes === 'if-not-found'
  const known = new Set(faults.filter(isLookUp).map(({ site }) => site))

  return [...faults, ...failedLookUps(nodes, survey, known), ...aliasFaults(nodes, survey)].map((fault) => {
    if (!isLookUp(fault)) return fault
    const use = uses.get(fault.site)!
    const stops = nodes.stopsAt(use)
    return {
      ...fault,
      refusedBy: readersWhere((reader) => reader === 'nodes' && stops),
      // Nodes cannot misread an ABI that they refuse. If they find a base at all, they also read it correctly.
      mangledBy: readersWhere(
        (reader) =>
          fault.mangledBy.includes(reader) && (reader !== 'nodes' || !(stops || use.site[2] === 'base')),
      ),
    }
  })
}

function* failedLookUps(nodes: NodeTypes, survey: Survey, known: ReadonlySet<FaultSite>): Generator<Fault> {
  for (const use of survey.uses) {
    const { site, spelling } = use
    if (known.has(site) || !nodes.missesAt(use)) continue
    if (site[2] === 'base') {
      yield fault('bad-base', site, `the base ${quote(spelling)} is not a struct`, CLIENTS_COPE)
    } else {
      const cause = `${quote(spelling)} reads as an array of ${quote(nodes.nameAt(use))}, which is not defined`
      yield fault('unknown-type', site, cause, CLIENTS_COPE)
    }
  }
  for (const cycle of nodes.cycles) {
    if (!cycle.some(({ index }) => known.has(survey.uses[index]!.site)))
      yield { ...aliasCycle(cycle, survey), mangledBy: [] }
  }
}

function* aliasFaults(nodes: NodeTypes, { uses }: Survey): Generator<Fault> {
  const named = new Set(uses.filter(({ site }) => site[2] !== 'base').map((use) => nodes.aliasAt(use)))
  for (const [alias, length] of nodes.lengths) {
    const { name, index } = alias
    // Leap 5.0.3, abi_serializer.cpp: `_is_type` takes one call for each alias and one for the type at the end. It
    // also checks every alias's target, so a longer chain fails even if nothing uses it. Each longer chain holds an
    // alias of exactly this length, and so is reported once.
    if (named.has(alias) && length === NODE_CALLS) {
      yield fault('alias-chain', uses[index]!.site, `${quote(name)} starts a chain of ${length} aliases`)
    }
    const bare = nameOnNodes(name, false)
    if (bare !== name && nodes.isTaken(alias)) {
      const cause = `${quote(name)} is an alias, and ${quote(bare)} with a suffix`
      yield fault('name-clash', siteOf(alias, 'new_type_name'), cause, CLIENTS_COPE)
    }
  }
}
