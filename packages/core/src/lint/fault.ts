import type { Abi } from '../abi.ts'
import { fieldAt, NOUNS, nameAt, type Site } from '../resolve/reporter.ts'
import { type AbiReader, readersWhere } from './readers.ts'
import { type LintRule, RULES } from './rules.ts'

export type FaultSite = Site | readonly ['version'] | readonly ['error_messages', number]

/** A place that breaks a rule. It becomes a finding once it is known which tables, actions and results hold it. */
export interface Fault {
  rule: LintRule
  site: FaultSite
  /** What is wrong, as the start of a sentence, such as `the type "aset" is not defined`. */
  cause: string
  /** Is appended to the remedy. It starts with a space, as the result of `didYouMean` does. */
  hint?: string
  refusedBy: readonly AbiReader[]
  mangledBy: readonly AbiReader[]
}

/** Makes a fault with all the consequences of its rule. `copes` names the readers that are not harmed in this case. */
export function fault(
  rule: LintRule,
  site: FaultSite,
  cause: string,
  copes: Partial<Record<AbiReader, boolean>> = {},
): Fault {
  const { stopsNodes, harm } = RULES[rule]
  return {
    rule,
    site,
    cause,
    refusedBy: readersWhere((reader) => reader === 'nodes' && stopsNodes && !copes.nodes),
    mangledBy: readersWhere((reader) => harm?.[reader] && !copes[reader]),
  }
}

/**
 * Names a place in an ABI, as a finding's `path` does.
 * @example 'struct transfer.quantity'
 */
export function pathOf(abi: Abi, site: FaultSite): string {
  if (site[0] === 'version') return 'version'
  if (site[0] === 'error_messages') return `error message ${abi.error_messages[site[1]]!.error_code}`
  const field = fieldAt(abi, site)
  return `${NOUNS[site[0]]} ${nameAt(abi, site)}${field === undefined ? '' : `.${field}`}`
}
