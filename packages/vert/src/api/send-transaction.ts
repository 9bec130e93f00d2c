// The calls that run a transaction. They differ in how they list the traces, and in how they report a failure.
import { execute } from '../node/execute.ts'
import { NodeFault } from '../node/fault.ts'
import type { Node } from '../node/node.ts'
import { headOf } from '../node/traces.ts'
import { idOf, type Transaction } from '../node/transaction.ts'
import type { ActionTrace, TransactResult } from '../types.ts'
import { checkFresh, checkHeader, noteAccepted } from './admit-sent.ts'
import { blockIdOf } from './blocks.ts'
import { exceptOf } from './failure.ts'
import { transactionOf } from './packed-transaction.ts'
import { flagParam, type Params } from './params.ts'

export function sendTransaction(node: Node, params: Params): object {
  return replyOf(accept(node, freshTransaction(node, params)))
}

export function pushTransaction(node: Node, params: Params): object {
  const { transaction_id, processed } = replyOf(accept(node, freshTransaction(node, params)))
  return { transaction_id, processed: { ...processed, action_traces: nested(processed.action_traces) } }
}

export function sendTransaction2(node: Node, params: Params): object {
  const waits = flagParam(params, 'retry_trx')
  const tracesFailure = flagParam(params, 'return_failure_trace', true)
  const transaction = freshTransaction(node, params.transaction)
  const send = (): object => {
    const result = accept(node, transaction)
    return replyOf(result, waits ? blockIdOf(node, result.processed.block_num) : null)
  }
  return tracesFailure ? orFailureTrace(node, transaction, send) : send()
}

export function sendReadOnlyTransaction(node: Node, params: Params): object {
  const transaction = transactionOf(params.transaction)
  // A read-only transaction fails at its first write, so one that succeeds leaves nothing to undo.
  return orFailureTrace(node, transaction, () => replyOf(execute(node, transaction, true)))
}

function freshTransaction(node: Node, given: unknown): Transaction {
  const transaction = transactionOf(given)
  checkFresh(node, transaction)
  return transaction
}

function accept(node: Node, transaction: Transaction): TransactResult {
  checkHeader(node, transaction)
  const result = execute(node, transaction, false)
  noteAccepted(node, result.transaction_id)
  return result
}

/** The emulator measures no time and no network use, but wallet code reads these. */
const USAGE = { elapsed: 0, net_usage: 0, account_ram_delta: null }

interface Reply {
  transaction_id: string
  processed: Params & { action_traces: Omit<ActionTrace, 'producer_block_id'>[] }
}

/** `blockId` is given for a reply that has waited for its block, as one does with `retry_trx`. */
function replyOf({ transaction_id, processed }: TransactResult, blockId: string | null = null): Reply {
  const block = { producer_block_id: blockId }
  return {
    transaction_id,
    processed: {
      ...processed,
      ...block,
      ...USAGE,
      receipt: { ...processed.receipt, cpu_usage_us: 0, net_usage_words: 0 },
      action_traces: processed.action_traces.map((trace) => ({ ...trace, ...block, elapsed: 0 })),
    },
  }
}

/** Turns a failure into a successful reply whose trace has `except`. Unlike a node's, that trace lists no actions. */
function orFailureTrace(node: Node, transaction: Transaction, run: () => object): object {
  try {
    return run()
  } catch (error) {
    if (!(error instanceof NodeFault)) throw error
    const id = idOf(transaction)
    const trace = { producer_block_id: null, receipt: null, scheduled: false, action_traces: [] }
    return {
      transaction_id: id,
      processed: { id, ...headOf(node.blockchain), ...USAGE, ...trace, except: exceptOf(error) },
    }
  }
}

/**
 * Puts each trace under its closest ancestor that is no notification, in the order of execution. Leap 5.0.3,
 * chain_plugin.cpp (`push_transaction`).
 */
function nested(traces: Reply['processed']['action_traces'], ancestor = 0): object[] {
  return traces
    .filter((trace) => trace.closest_unnotified_ancestor_action_ordinal === ancestor)
    .sort((a, b) => a.receipt.global_sequence - b.receipt.global_sequence)
    .map((trace) => ({ ...trace, inline_traces: nested(traces, trace.action_ordinal) }))
}
