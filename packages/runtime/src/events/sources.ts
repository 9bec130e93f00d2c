// Finds the action traces in whatever a node, a history service, a client library or the user's own program wraps
// them in.
import { describeValue, isRecord, quote } from '@abi2ts/text'
import { Abi2tsError } from '../errors/index.ts'
import { type Loose, numberOf, textOf, untagged } from './loose.ts'
import { isCommitted } from './status.ts'

/** What a source says about the traces inside it. */
export interface Setting {
  /** The id of the transaction. */
  id?: string | undefined
  blockNum?: unknown
  blockId?: unknown
  time?: unknown
  lastIrreversibleBlock?: number | undefined
  /** Whether the transaction is in no block yet. It is `undefined` if only the traces can tell. */
  isSpeculative?: boolean | undefined
  /** Whether the transaction as a whole is known to have been executed. */
  isExecuted?: boolean
}

/** Is handed each trace. `act` is the trace's action, with the keys that a node gives it. */
export type Visit = (trace: Loose, act: Loose, setting: Setting) => void

/** The contract whose actions are wanted, and the account in which they must have run, if any. */
export interface Choice {
  account: string
  receiver: string | undefined
}

/** How deeply a source may nest. Inline actions need far fewer levels, and the call stack holds far more. */
const MAX_DEPTH = 256

/**
 * Calls `visit` with the action traces in a source of any known shape, and leaves out failed transactions. A source
 * that can pick the traces of `choice` by itself is asked to, but `visit` must expect any others too.
 */
export function visitTraces(root: unknown, choice: Choice, visit: Visit): void {
  function search(given: unknown, setting: Setting, depth: number): void {
    if (depth > MAX_DEPTH) throw new Abi2tsError(`the source is nested deeper than ${MAX_DEPTH} levels`)
    const source = untagged(given) as Loose
    if (Array.isArray(source)) {
      for (const item of source) search(item, setting, depth + 1)
    } else if (!isRecord(source)) {
      throw unknownSource(source)
    } else if (isRecord(source.act)) {
      visit(source, source.act, setting)
      if (source.inline_traces) search(source.inline_traces, setting, depth + 1)
    } else if (typeof source.abi2tsTraces === 'function') {
      // This is a block from `stateHistory`. It builds only the traces that are asked for.
      for (const trace of source.abi2tsTraces(choice)) visit(trace, trace.act, setting)
    } else if (Array.isArray(source.action_traces)) {
      if (!isCommitted(source)) return
      const inner = { ...withinTransaction(setting, source), isExecuted: true }
      if (source.producer_block_id !== undefined) inner.isSpeculative = !source.producer_block_id
      search(source.action_traces, inner, depth + 1)
    } else if (isTraceApiAction(source)) {
      const { account, action: name, authorization, data } = source
      visit(source, { account, name, authorization, data }, setting)
    } else if (isTraceApiTransaction(source)) {
      // The trace API holds blocks only, so a missing `producer_block_id` does not make this one speculative.
      if (isCommitted(source)) search(source.actions, withinTransaction(setting, source), depth + 1)
    } else if (source.status !== 'hard_fail') {
      // No program uses the status `hard_fail` for anything of its own, so it is believed on any wrapper.
      const content = contentOf(source)
      const inner = content === source.transactions ? withinBlock(setting, source) : within(setting, source)
      search(content, inner, depth + 1)
    }
  }
  search(root, {}, 0)
}

function isTraceApiAction(source: Loose | undefined): boolean {
  if (typeof source?.action !== 'string' || !source.account || !source.receiver) return false
  // A program's own wrapper may have the same three keys.
  return !(source.actions || source.traces || source.action_trace || source.processed || source.response)
}

/**
 * A program's own wrapper may have `actions` and a `status` too, and its `status` says nothing about the chain. The id
 * tells them apart. Test data often has a shortened id, which is enough beside a status that the trace API uses.
 */
function isTraceApiTransaction({ id, status, actions }: Loose): boolean {
  if (!Array.isArray(actions) || !isTraceApiAction(actions[0])) return false
  return hashOf(id) !== undefined || (id !== undefined && (status === 'delayed' || status === 'expired'))
}

/** The id of a block or a transaction in lower case, or `undefined` for any other value. */
function hashOf(value: unknown): string | undefined {
  const text = textOf(value)
  return text?.length === 64 ? text.toLowerCase() : undefined
}

/**
 * Adds what `part` says about its traces to what is known from outside it. `part` may be a program's own wrapper, so
 * this reads only keys that a program is unlikely to use for something else.
 */
function within(outer: Setting, part: Loose): Setting {
  return {
    id: textOf(part.id ?? part.transaction_id) ?? outer.id,
    blockNum: part.block_num ?? part.this_block?.block_num ?? outer.blockNum,
    blockId: part.producer_block_id || (part.this_block?.block_id ?? outer.blockId),
    time: part.block_time ?? part.block?.timestamp ?? outer.time,
    lastIrreversibleBlock: numberOf(part.last_irreversible_block) ?? outer.lastIrreversibleBlock,
    isSpeculative: (part.processed ?? part.result)?.action_traces ? true : outer.isSpeculative,
  }
}

/** Like `within`, for what is known to be a transaction or a block. Only there can `number` and `timestamp` be trusted. */
function withinTransaction(outer: Setting, part: Loose): Setting {
  const inner = within(outer, part)
  inner.blockNum = part.block_num ?? part.number ?? inner.blockNum
  inner.time = part.block_time ?? part.timestamp ?? inner.time
  return inner
}

/** Like `withinTransaction`, for a block of the trace API. There `id` names the block and not a transaction. */
function withinBlock(outer: Setting, block: Loose): Setting {
  return { ...withinTransaction(outer, block), id: outer.id, blockId: hashOf(block.id) ?? outer.blockId }
}

/** Takes one wrapper off a reply or a client library's result, and returns what was inside it. */
function contentOf(source: Loose): unknown {
  // Leap 5.0.3, chain_plugin.cpp: in the reply to `push_transactions`, a transaction that failed has only an error.
  if (source.processed?.error) return []
  const inner = source.action_trace ?? source.processed ?? source.response
  if (inner) return inner
  // eosjs wraps the trace of a read-only transaction in `result`.
  if (source.result?.action_traces) return source.result
  // Hyperion 4.0.7, v2-history/get_transaction/get_transaction.ts: a transaction that it does not know is not `executed`.
  if (source.executed === false) return []
  // This is a page of v1 history or of Hyperion, or a program's own list.
  if (Array.isArray(source.actions)) return source.actions
  // This is v1 history's `get_transaction`, or a block of state history that another library has decoded.
  if (Array.isArray(source.traces))
    return isCommitted({ receipt: source.trx?.receipt ?? {} }) ? source.traces : []
  // This is a block of the trace API. A block of the chain API has `transactions` too, but no `number` and no traces.
  if (Array.isArray(source.transactions) && source.number) return source.transactions
  // Leap 5.0.3, state_history_plugin/session.hpp: a message has no `this_block` if the node has no block to send.
  if (source.this_block === null && !source.traces) return []
  throw unknownSource(source)
}

function unknownSource(source: unknown): Abi2tsError {
  const { traces, this_block: block, signatures, lastIrreversible } = Object(source)
  if (traces === null || (block && !traces))
    return new Abi2tsError('the source has no traces: state history sends them only with fetch_traces')
  const keys = isRecord(source) ? Object.keys(source) : []
  const got = keys.length > 0 ? `an object with the keys ${quote(keys.join(', '))}` : describeValue(source)
  let hint = ''
  if (traces) hint = " Decode the traces with state history's ABI first."
  else if (signatures) hint = ' A transaction has traces only once it is broadcast.'
  else if (lastIrreversible)
    hint = ' A copy of a block from stateHistory has no traces. Pass the block itself.'
  return new Abi2tsError(
    `expected the result of transact, a node's or a history service's reply, or action traces, got ${got}.${hint}`,
  )
}
