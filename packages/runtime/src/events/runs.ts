import { describeValue, printable } from '@abi2ts/text'
import { Abi2tsError } from '../errors/index.ts'
import { whyReceiversAreUnknown } from './hyperion.ts'
import { type Loose, numberOf, textOf, untagged } from './loose.ts'
import { inExecutionOrder, type Trees } from './order.ts'
import { idOf, type Run } from './run.ts'
import { type Choice, type Setting, visitTraces } from './sources.ts'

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
  // Leap 5.0.3, controller.cpp: `producer_block_id` is `null` in a trace that is in no block yet, but also in the blocks
  // that the node produced itself. A page of v1 history names the last irreversible block, and a trace at or below that
  // one is surely in a block.
  const isPending = trace.producer_block_id === null && !(trace.block_num <= setting.lastIrreversibleBlock!)
  return setting.isSpeculative ?? isPending
}

/**
 * Lists the runs of the chosen contract's actions, each once and in the order of their execution. Transactions that
 * failed are left out. If the choice names a receiver, a trace that hides who was notified is an error, because a
 * deposit could be missed.
 */
export function runsOf(source: unknown, choice: Choice): Run[] {
  const { account } = choice
  const needsReceivers = choice.receiver !== undefined
  const runs: Run[] = []
  const failed = new Set<Run['transaction']>()
  const trees: Trees = new Map()
  let unnamed = 0
  let lastOrdinal = 0

  visitTraces(source, choice, (trace, act, setting) => {
    // abieos writes hex in capitals, and a node writes it in lower case.
    let transaction: Run['transaction'] | undefined = textOf(trace.trx_id ?? setting.id)?.toLowerCase()
    if (transaction === undefined) {
      // Leap 5.0.3, state_history/abi.cpp: an action trace of state history does not name its transaction. Each
      // transaction counts its ordinals from 1, so the ordinal 1 starts a new one.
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
    // Runs without a sequence are ordered by which action sent which. Any contract may have sent an action, so these
    // traces are noted before those of other contracts are dropped.
    if (!sequence)
      trees.set(transaction, (trees.get(transaction) ?? new Map()).set(numberOf(trace.action_ordinal), trace))
    // Hyperion 4.0.7, parsers/base-parser.ts: the first entry of a transaction that was cut has this mark. The response
    // schema in v2-history/get_actions/index.ts strips it, so the cut cannot be seen on a page of `get_actions`.
    if (needsReceivers && trace.inline_filtered)
      throw traceError(
        transaction,
        "cannot say who was notified: Hyperion's max_inline cut the transaction short",
      )
    if (textOf(act.account) !== account) return

    const isSpeculative = sequence === 0 || isSpeculativeTrace(trace, setting)
    // Hyperion 4.0.7, helpers/action-dedup.ts: traces with the same digest are grouped into one entry, by a rule that
    // changes from version to version. An entry may be one action with its notifications, notifications alone, or
    // several equal actions. So each receipt is taken as a run, and the entry's own sequence is not used.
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
    // Hyperion 4.0.7, v1-trace/get_block/get_block.ts: its imitation of the trace API has no sequences, and may list
    // a notification far from its action. Nothing ties the two together, so only the contract's own runs are kept.
    const isImitation = act !== trace.act && sequence === undefined
    if (isImitation && !needsReceivers && named !== account) return
    runs.push({ trace, act, setting, transaction, receiver: named ?? account, sequence, isSpeculative })
  })

  const executed =
    failed.size > 0 ? runs.filter((run) => run.setting.isExecuted || !failed.has(run.transaction)) : runs
  return inExecutionOrder(executed, trees)
}
