import { describeValue } from '@abi2ts/text'
import { Abi2tsError } from '../errors/index.ts'
import { type Loose, textOf } from './loose.ts'

/**
 * Whether the actions in a transaction's traces took effect. An unknown status is an error, because to guess would
 * either lose a deposit or invent one.
 *
 * Each feed writes the status in its own way:
 * - A node's JSON has a name in `receipt.status`.
 * - The trace API has a name in `status`.
 * - State history has a number in `status`, where 0 means executed and 1 to 4 mean not executed.
 * - Firehose has a number in `receipt.status`, where 1 means executed. That feed is not supported, so this is an
 *   unknown status.
 */
export function isCommitted({ status, receipt, except }: Loose): boolean {
  if (except || receipt === null) return false
  const given = status ?? receipt?.status
  const text = textOf(given)
  // A `soft_fail` is a deferred transaction that failed. Its traces are those of the sender's `onerror` handler, which
  // did take effect. Leap 5.0.3, state_history/serialization.hpp: state history gives such a transaction the status 0.
  if (given === undefined || /^(?:executed|soft_fail|0)$/.test(text!)) return true
  if (/^(?:hard_fail|delayed|expired)$/.test(text!) || (given === status && /^[1-4]$/.test(text!)))
    return false
  throw new Abi2tsError(`a transaction has the unknown status ${describeValue(given)}`)
}
