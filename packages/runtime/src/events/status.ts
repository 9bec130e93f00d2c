import { describeValue } from '@abi2ts/text'
import { Abi2tsError } from '../errors/index.ts'
import { type Loose, textOf } from './loose.ts'

/**
 * Whether a transaction's actions took effect. `receipt.status` is a name on nodes. `status` is a name in the trace
 * API and a number in state history. Firehose numbers `receipt.status` in another way, so there a number is unknown.
 */
export function isCommitted({ status, receipt, except }: Loose): boolean {
  if (except || receipt === null) return false
  const given = status ?? receipt?.status
  const text = textOf(given)
  // The traces of a `soft_fail` are those of the failed transaction's `onerror` handler. State history gives them 0.
  if (given === undefined || /^(?:executed|soft_fail|0)$/.test(text!)) return true
  if (/^(?:hard_fail|delayed|expired)$/.test(text!) || (given === status && /^[1-4]$/.test(text!)))
    return false
  throw new Abi2tsError(`a transaction has the unknown status ${describeValue(given)}`)
}
