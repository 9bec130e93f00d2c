import { describeValue, isRecord, quote } from '@abi2ts/text'
import { Abi2tsError } from '../errors/index.ts'
import { type Loose, numberOf, textOf, untagged } from './loose.ts'

/** What a source says about the traces inside it. */
export interface Setting {
  id?: string | undefined
  blockNum?: unknown
  time?: unknown
  /** The transaction as a whole is known to have been executed. */
  isExecuted?: boolean
}

export type Visit = (trace: Loose, setting: Setting) => void

/** State history numbers a transaction's status, and nodes name it. */
function isExecuted(status: unknown): boolean {
  return status === 'executed' || numberOf(status) === 0
}

/** Whether a transaction's trace tells of one that failed, or was only scheduled. */
function hasFailed(transaction: Loose): boolean {
  const status = transaction.status ?? transaction.receipt?.status
  if (transaction.except || transaction.receipt === null) return true
  return status !== undefined && !isExecuted(status)
}

function within(outer: Setting, part: Loose): Setting {
  return {
    // Readers of state history write hex in capitals.
    id: textOf(part.id ?? part.transaction_id)?.toLowerCase() ?? outer.id,
    blockNum: part.block_num ?? part.this_block?.block_num ?? outer.blockNum,
    time: part.block_time ?? part.block?.timestamp ?? outer.time,
  }
}

/** Calls `visit` with each action trace in a source of any known shape, leaving out failed transactions. */
export function visitTraces(given: unknown, visit: Visit, setting: Setting = {}): void {
  const source = untagged(given) as Loose
  if (Array.isArray(source)) {
    for (const item of source) visitTraces(item, visit, setting)
  } else if (!isRecord(source)) {
    throw unknownSource(source)
  } else if (isRecord(source.act)) {
    visit(source, setting)
    if (source.inline_traces) visitTraces(source.inline_traces, visit, setting)
  } else if (Array.isArray(source.action_traces)) {
    if (!hasFailed(source))
      visitTraces(source.action_traces, visit, { ...within(setting, source), isExecuted: true })
  } else {
    visitTraces(contentOf(source), visit, within(setting, source))
  }
}

/** What a reply or a client's result wraps. */
function contentOf(source: Loose): unknown {
  const inner = source.action_trace ?? source.processed ?? source.response
  if (inner) return inner
  // eosjs, for a read-only transaction.
  if (source.result?.action_traces) return source.result
  // Hyperion, for a transaction that it does not know.
  if (source.executed === false) return []
  if (Array.isArray(source.actions)) return source.actions
  // v1 history's `get_transaction`, or a block from state history.
  const status = source.trx?.receipt?.status
  if (Array.isArray(source.traces))
    return status === undefined || isExecuted(textOf(status)) ? source.traces : []
  throw unknownSource(source)
}

function unknownSource(source: unknown): Abi2tsError {
  const keys = isRecord(source) ? Object.keys(source) : []
  const got = keys.length > 0 ? `an object with the keys ${quote(keys.join(', '))}` : describeValue(source)
  const hint = keys.includes('signatures') ? ' A transaction has traces only once it is broadcast.' : ''
  return new Abi2tsError(
    `expected the result of transact, a node's or a history service's reply, or action traces, got ${got}.${hint}`,
  )
}
