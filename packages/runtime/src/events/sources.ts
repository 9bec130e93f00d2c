import { describeValue, isRecord, quote } from '@abi2ts/text'
import { Abi2tsError } from '../errors/index.ts'
import { type Loose, numberOf, textOf, untagged } from './loose.ts'
import { isCommitted } from './status.ts'

/** What a source says about the traces inside it. */
export interface Setting {
  id?: string | undefined
  blockNum?: unknown
  time?: unknown
  lastIrreversibleBlock?: number | undefined
  /** The transaction is in no block, or `undefined` if only its traces can tell. */
  isSpeculative?: boolean | undefined
  /** The transaction as a whole is known to have been executed. */
  isExecuted?: boolean
}

/** `act` is the trace's action in a node's spelling. */
export type Visit = (trace: Loose, act: Loose, setting: Setting) => void

/** Far more than a chain's inline actions need, and far less than the stack holds. */
const MAX_DEPTH = 256

function within(outer: Setting, part: Loose): Setting {
  return {
    id: textOf(part.id ?? part.transaction_id) ?? outer.id,
    blockNum: part.block_num ?? part.number ?? part.this_block?.block_num ?? outer.blockNum,
    time: part.block_time ?? part.timestamp ?? part.block?.timestamp ?? outer.time,
    lastIrreversibleBlock: numberOf(part.last_irreversible_block) ?? outer.lastIrreversibleBlock,
    isSpeculative: (part.processed ?? part.result)?.action_traces ? true : outer.isSpeculative,
  }
}

/** Calls `visit` with each action trace in a source of any known shape, leaving out failed transactions. */
export function visitTraces(given: unknown, visit: Visit, setting: Setting = {}, depth = 0): void {
  if (depth > MAX_DEPTH) throw new Abi2tsError(`the source is nested deeper than ${MAX_DEPTH} levels`)
  const source = untagged(given) as Loose
  if (Array.isArray(source)) {
    for (const item of source) visitTraces(item, visit, setting, depth + 1)
  } else if (!isRecord(source)) {
    throw unknownSource(source)
  } else if (isRecord(source.act)) {
    visit(source, source.act, setting)
    if (source.inline_traces) visitTraces(source.inline_traces, visit, setting, depth + 1)
  } else if (Array.isArray(source.action_traces)) {
    if (!isCommitted(source)) return
    const inner = { ...within(setting, source), isExecuted: true }
    if (source.producer_block_id !== undefined) inner.isSpeculative = !source.producer_block_id
    visitTraces(source.action_traces, visit, inner, depth + 1)
  } else if (typeof source.action === 'string' && source.account && source.receiver) {
    // The trace API. It holds blocks only, though a node gives no `producer_block_id` to those that it produced.
    const { account, action: name, authorization, data } = source
    visit(source, { account, name, authorization, data }, setting)
  } else {
    visitTraces(contentOf(source), visit, within(setting, source), depth + 1)
  }
}

/** What a reply or a client's result wraps. */
function contentOf(source: Loose): unknown {
  // A transaction of `push_transactions` that failed.
  if (source.processed?.error) return []
  const inner = source.action_trace ?? source.processed ?? source.response
  if (inner) return inner
  // eosjs, for a read-only transaction.
  if (source.result?.action_traces) return source.result
  // Hyperion, for a transaction that it does not know, and state history, while it has no block to send.
  if (source.executed === false || (source.this_block === null && !source.traces)) return []
  // History, or a transaction of the trace API.
  if (Array.isArray(source.actions)) return isCommitted(source) ? source.actions : []
  // A block of the trace API. That of the chain API has no `number`, and no traces.
  if (Array.isArray(source.transactions) && source.number) return source.transactions
  // v1 history's `get_transaction`, or a block from state history.
  if (Array.isArray(source.traces))
    return isCommitted({ receipt: source.trx?.receipt ?? {} }) ? source.traces : []
  throw unknownSource(source)
}

function unknownSource(source: unknown): Abi2tsError {
  const { traces, this_block: block, signatures } = Object(source)
  if (traces === null || (block && !traces))
    return new Abi2tsError('the source has no traces: state history sends them only with fetch_traces')
  const keys = isRecord(source) ? Object.keys(source) : []
  const got = keys.length > 0 ? `an object with the keys ${quote(keys.join(', '))}` : describeValue(source)
  const unsent = signatures ? ' A transaction has traces only once it is broadcast.' : ''
  const hint = traces ? " Decode the traces with state history's ABI first." : unsent
  return new Abi2tsError(
    `expected the result of transact, a node's or a history service's reply, or action traces, got ${got}.${hint}`,
  )
}
