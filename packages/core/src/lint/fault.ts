import type { Abi } from '../abi.ts'
import { fieldAt, NOUNS, nameAt, type Site } from '../resolve/reporter.ts'
import { type AbiReader, readersWhere } from './readers.ts'
import { type LintRule, RULES } from './rules.ts'

export type FaultSite = Site | readonly ['version'] | readonly ['error_messages', number]

/** A place that breaks a rule, before it is known what data holds it. */
export interface Fault {
  rule: LintRule
  site: FaultSite
  /** A clause, such as `unknown type "aset"`. */
  cause: string
  /** A sentence with a leading space, as `didYouMean` gives it. */
  hint?: string
  refusedBy: readonly AbiReader[]
  mangledBy: readonly AbiReader[]
}

/** A fault with all the consequences of its rule, except for the readers that `copes` names. */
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

/** @example 'struct order.price' */
export function pathOf(abi: Abi, site: FaultSite): string {
  if (site[0] === 'version') return 'version'
  if (site[0] === 'error_messages') return `error message ${abi.error_messages[site[1]]!.error_code}`
  const field = fieldAt(abi, site)
  return `${NOUNS[site[0]]} ${nameAt(abi, site)}${field === undefined ? '' : `.${field}`}`
}
