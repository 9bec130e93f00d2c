import { quote } from '@abi2ts/text'
import type { Contract } from '../resolve/model.ts'
import { fieldAt } from '../resolve/reporter.ts'
import { checkTypes } from './checks/index.ts'
import type { Fault } from './fault.ts'
import { RULES } from './rules.ts'
import { Survey } from './survey.ts'
import { spread, Usage } from './usage.ts'

/**
 * Finds the actions that a wallet session may refuse or sign wrongly, and gives one sentence for each builder's doc
 * comment.
 */
export function walletHazards(contract: Contract): Map<string, string> {
  const survey = new Survey(contract)
  const faults = checkTypes(survey).filter(
    ({ rule, mangledBy }) => mangledBy.includes('wharfkit') && !RULES[rule].sparesBuilders,
  )
  if (faults.length === 0) return new Map()

  const usage = new Usage(survey)
  const order = Object.keys(RULES)
  faults.sort((a, b) => order.indexOf(a.rule) - order.indexOf(b.rule))
  const gravest = spread(
    faults.map((fault) => [usage.holderAt(fault.site)!, fault] as const),
    'users',
  )
  function sentence({ rule, site, cause }: Fault): string {
    const field = site.at(-1) === 'type' ? fieldAt(contract.abi, site) : undefined
    const where = field === undefined ? '' : `in the field ${quote(field)}, `
    return `Wallet sessions ${RULES[rule].harm!.wharfkit}: ${where}${cause}.`
  }
  return new Map(
    usage.entries
      .filter((entry) => entry.section === 'actions' && gravest.has(entry))
      .map((action) => [action.name, sentence(gravest.get(action)!)]),
  )
}
