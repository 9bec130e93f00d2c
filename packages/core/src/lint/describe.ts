import { printable } from '@abi2ts/text'
import { comparePlaces } from '../diagnostics.ts'
import type { AbiDocument } from '../parse/document.ts'
import { type Fault, pathOf } from './fault.ts'
import type { Finding } from './finding.ts'
import { type AbiReader, READERS } from './readers.ts'
import { type LintRule, RULES } from './rules.ts'
import { closure, type Holder, type Usage } from './usage.ts'

/** Each finding may list every action, so without a bound the result could grow with the square of the ABI. */
const MAX_PER_RULE = 50

/** The characters that one rule's lists of `affects` may come to. An ABI with thousands of actions gets fewer findings. */
const MAX_LISTED = 2_000_000

const SUBJECTS: Readonly<Record<AbiReader, string>> = {
  nodes: 'Nodes',
  eosjs: 'eosjs and @proton/js',
  wharfkit: 'WharfKit and wallet sessions',
}

const REFUSALS: Readonly<Partial<Record<AbiReader, string>>> = {
  nodes: 'refuse the ABI, so every table read fails',
  eosjs: 'cannot load the ABI',
}

/** Turns faults into findings, in the order of the source. If a rule has too many, its last finding stands for the rest. */
export function describeFaults(faults: readonly Fault[], usage: Usage, document: AbiDocument): Finding[] {
  const listed = usage.entries.reduce((sum, { label }) => sum + label.length, 0)
  const most = Math.min(MAX_PER_RULE, Math.ceil(MAX_LISTED / listed))
  const byRule = new Map<LintRule, Fault[][]>()
  for (const fault of faults) {
    const groups = byRule.get(fault.rule) ?? []
    byRule.set(fault.rule, groups)
    if (groups.length < most) groups.push([fault])
    else groups.at(-1)!.push(fault)
  }
  return [...byRule.values()]
    .flat()
    .map((group) => describe(group, usage, document))
    .sort(comparePlaces)
}

function describe(group: readonly Fault[], usage: Usage, { abi, locate }: AbiDocument): Finding {
  const { rule, site, cause, hint = '' } = group[0]!
  const { harm, remedy, isPackingOnly } = RULES[rule]
  const readers = (key: 'refusedBy' | 'mangledBy'): AbiReader[] =>
    READERS.filter((reader) => group.some((fault) => fault[key].includes(reader)))
  const refusedBy = readers('refusedBy')
  const mangledBy = readers('mangledBy')

  const holders = closure(
    group.flatMap((fault) => usage.holderAt(fault.site) ?? []),
    'users',
  )
  const isNodesAlone = refusedBy.length === 0 && mangledBy.every((reader) => reader === 'nodes')
  function isAffected(entry: Holder): boolean {
    if (entry.section === 'actions')
      return refusedBy.includes('eosjs') || (holders.has(entry) && !isNodesAlone)
    if (entry.section === 'tables' && refusedBy.includes('nodes')) return true
    return holders.has(entry) && !isPackingOnly
  }

  const more = group.length > 1 ? ` (and ${group.length - 1} more of this rule)` : ''
  const consequences = [
    ...refusedBy.map((reader) => `${SUBJECTS[reader]} ${REFUSALS[reader]}.`),
    ...mangledBy.map((reader) => `${SUBJECTS[reader]} ${harm![reader]}.`),
  ]
  return {
    rule,
    ...locate(site),
    path: printable(pathOf(abi, site)),
    message: [`${cause}${more}.`, ...consequences].join(' '),
    remedy: remedy + hint,
    refusedBy,
    mangledBy,
    affects: usage.entries.filter(isAffected).map(({ label }) => printable(label)),
  }
}
