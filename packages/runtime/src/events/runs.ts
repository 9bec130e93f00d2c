import { describeValue, printable } from '@abi2ts/text'
import { Abi2tsError } from '../errors/index.ts'
import { whyReceiversAreUnknown } from './hyperion.ts'
import { type Loose, numberOf, textOf, untagged } from './loose.ts'
import { inExecutionOrder, type Trees } from './order.ts'
import { idOf, type Run } from './run.ts'
import { type Setting, visitTraces } from './sources.ts'

function traceError(transaction: Run['transaction'], problem: string): Abi2tsError {
  const id = idOf({ transaction })
  return new Abi2tsError(`a trace${id ? ` of transaction ${printable(id)}` : ''} ${problem}`)
}

function sequenceOf(holder: Loose, transaction: Run['transaction']): number | undefined {
  const sequence = numberOf(holder.global_sequence)
  if (sequence === undefined || (Number.isSafeInteger(sequence) && sequence >= 0)) return sequence
  throw traceError(transaction, 'has a global_sequence that is not a safe integer')
}

function isSpeculativeTrace(trace: Loose, setting: Setting): boolean {
  if (trace.producer_block_id) return false
  // In v1 history, the blocks that the node produced itself have no id either.
  const isPending = trace.producer_block_id === null && !(trace.block_num <= setting.lastIrreversibleBlock!)
  return setting.isSpeculative ?? isPending
}

/**
 * The runs of `account`'s actions in transactions that did not fail: each once, in the order of their execution.
 * With `needsReceivers`, a trace that hides some of its action's receivers is an error.
 */
export function runsOf(source: unknown, account: string, needsReceivers: boolean): Run[] {
  const runs: Run[] = []
  const failed = new Set<Run['transaction']>()
  const trees: Trees = new Map()
  let unnamed = 0
  let lastOrdinal = 0

  visitTraces(source, (trace, act, setting) => {
    // Readers of state history write hex in capitals.
    let transaction: Run['transaction'] | undefined = textOf(trace.trx_id ?? setting.id)?.toLowerCase()
    if (transaction === undefined) {
      // State history names no transaction in an action's trace, but each counts its ordinals from 1.
      const ordinal = numberOf(trace.action_ordinal) ?? 0
      if (ordinal === 1 || (ordinal === 0 && lastOrdinal > 0)) unnamed++
      lastOrdinal = ordinal
      transaction = unnamed
    }
    if (trace.except || trace.receipt === null) {
      failed.add(transaction)
      return
    }
    const receipt = (untagged(trace.receipt) ?? trace) as Loose
    const sequence = sequenceOf(receipt, transaction)
    if (!sequence)
      trees.set(transaction, (trees.get(transaction) ?? new Map()).set(numberOf(trace.action_ordinal), trace))
    if (needsReceivers && trace.inline_filtered)
      throw traceError(
        transaction,
        "cannot say who was notified: Hyperion's max_inline cut the transaction short",
      )
    if (textOf(act.account) !== account) return

    const isSpeculative = sequence === 0 || isSpeculativeTrace(trace, setting)
    // An entry of Hyperion may be an action, only notifications, or several equal actions. Only its receipts tell.
    if (Array.isArray(trace.receipts) && trace.receipts.length > 0) {
      for (const one of trace.receipts) {
        const receiver = textOf(one?.receiver)
        if (!receiver) throw traceError(transaction, `has a receipt with no receiver: ${describeValue(one)}`)
        const sequence = sequenceOf(one, transaction)
        runs.push({ trace, act, setting, transaction, receiver, sequence, isSpeculative })
      }
      return
    }

    const named = textOf(trace.receiver ?? receipt.receiver ?? trace.notified?.[0])
    const lack =
      needsReceivers && (named ? whyReceiversAreUnknown(trace) : 'it has no receiver and no receipts')
    if (lack) throw traceError(transaction, `cannot say who was notified: ${lack}`)
    // Hyperion's imitation of the trace API has no sequences, and lists notifications apart from their action.
    const isImitation = act !== trace.act && sequence === undefined
    if (isImitation && !needsReceivers && named !== account) return
    runs.push({ trace, act, setting, transaction, receiver: named ?? account, sequence, isSpeculative })
  })

  const executed =
    failed.size > 0 ? runs.filter((run) => run.setting.isExecuted || !failed.has(run.transaction)) : runs
  return inExecutionOrder(executed, trees)
}
