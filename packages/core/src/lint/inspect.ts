import type { Contract } from '../resolve/model.ts'
import { withEosjsRefusals } from './checks/eosjs.ts'
import { checkTypes } from './checks/index.ts'
import { checkLayout } from './checks/layout.ts'
import { withNodeRefusals } from './checks/nodes.ts'
import type { Fault } from './fault.ts'
import { readersWhere } from './readers.ts'
import { RULES } from './rules.ts'
import { Survey } from './survey.ts'
import { closure, type Holder, Usage } from './usage.ts'

export interface Inspection {
  /** The faults that do harm in this ABI. */
  faults: Fault[]
  usage: Usage
}

/**
 * Runs every check. A fault that makes a reader refuse the ABI is always kept. Any other is kept only if the data of
 * some table, action or result holds its place.
 */
export function inspect(contract: Contract): Inspection {
  const survey = new Survey(contract)
  const usage = new Usage(survey)
  const heldBy = (isAction: boolean): ReadonlySet<Holder | undefined> =>
    closure(
      usage.entries.filter(({ section }) => (section === 'actions') === isAction),
      'parts',
    )
  const packed = heldBy(true)
  const read = heldBy(false)

  const found = [...checkTypes(survey), ...checkLayout(survey)]
  const faults = withEosjsRefusals(withNodeRefusals(found, survey), survey).flatMap((fault) => {
    const holder = usage.holderAt(fault.site)
    const isRead = read.has(holder) && !RULES[fault.rule].isPackingOnly
    // Nodes pass action data to the contract without decoding it, so they can only misread rows and results.
    const mangledBy = readersWhere(
      (reader) => fault.mangledBy.includes(reader) && (isRead || (reader !== 'nodes' && packed.has(holder))),
    )
    return fault.refusedBy.length + mangledBy.length > 0 ? [{ ...fault, mangledBy }] : []
  })
  return { faults, usage }
}
