import { createHash } from 'node:crypto'
import { Bytes, Name, Serializer, UInt32, UInt64 } from '@wharfkit/antelope'

// Executes a tree of actions as a node does, and spells the outcome in each source's shape.

const sha256 = (text) => createHash('sha256').update(text).digest('hex')

export const BLOCK_ID = '0000004d'.padEnd(64, 'b')
export const BLOCK = { block_num: 77, block_time: '2024-01-02T03:04:05.500' }

/**
 * An action is `{ account, name, data, notifies?, sends?, returns? }`. `notifies` lists accounts, or
 * `{ receiver, notifies, sends, returns }` for one that does something itself. `abis` packs the data,
 * unless the action has its bytes in `hex`.
 * `place` replaces the transaction's `id`, `block_num` or `producer_block_id`.
 */
export function execute(abis, actions, firstSequence = 1000, place = {}) {
  const { id, ...block } = { id: sha256(`${firstSequence}`), ...BLOCK, producer_block_id: BLOCK_ID, ...place }
  const traces = []
  let sequence = firstSequence

  function schedule(act, receiver, creator, ancestor, deeds) {
    const trace = {
      action_ordinal: traces.length + 1,
      creator_action_ordinal: creator,
      closest_unnotified_ancestor_action_ordinal: ancestor,
      receiver,
      act,
      context_free: false,
      trx_id: id,
      ...block,
      except: null,
      return_value_hex_data: deeds.returns ?? '',
    }
    traces.push(trace)
    return { trace, deeds }
  }

  function scheduleAction(action, creator, ancestor) {
    const { account, name, data, type = name } = action
    const hex_data = action.hex ?? Serializer.encode({ abi: abis[account], type, object: data }).hexString
    const authorization = [{ actor: data.from ?? 'alice', permission: 'active' }]
    return schedule({ account, name, authorization, data, hex_data }, account, creator, ancestor, action)
  }

  function run(first) {
    const ancestor = first.trace.action_ordinal
    const notified = [first]
    const inlines = []
    for (const { trace, deeds } of notified) {
      const { account, name, authorization, hex_data } = trace.act
      trace.receipt = {
        receiver: trace.receiver,
        act_digest: sha256(
          JSON.stringify([account, name, authorization, hex_data, trace.return_value_hex_data]),
        ),
        global_sequence: firstSequence && sequence++,
      }
      for (const entry of deeds.notifies ?? []) {
        const receiver = entry.receiver ?? entry
        if (notified.some((other) => other.trace.receiver === receiver)) continue
        notified.push(schedule(trace.act, receiver, trace.action_ordinal, ancestor, Object(entry)))
      }
      for (const action of deeds.sends ?? [])
        inlines.push(scheduleAction(action, trace.action_ordinal, ancestor))
    }
    inlines.forEach(run)
  }

  actions.map((action) => scheduleAction(action, 0, 0)).forEach(run)
  return { id, ...block, receipt: { status: 'executed' }, action_traces: traces, except: null }
}

/** The outcome as the reply to a sent transaction or a dry run has it. */
export const UNSENT = { producer_block_id: null }

export const bySequence = (a, b) => a.receipt.global_sequence - b.receipt.global_sequence
const childrenOf = (traces, ordinal) =>
  traces.filter((trace) => trace.closest_unnotified_ancestor_action_ordinal === ordinal).sort(bySequence)

export function flatReply(processed) {
  return { transaction_id: processed.id, processed }
}

export function nestedReply(processed) {
  const nest = (ordinal) =>
    childrenOf(processed.action_traces, ordinal).map((trace) => ({
      ...trace,
      inline_traces: nest(trace.action_ordinal),
    }))
  return flatReply({ ...processed, action_traces: nest(0) })
}

/** A trace as nodes wrote it before they had ordinals. */
export function oldTrace({ receipt, act, trx_id, block_num, block_time }) {
  return { receipt, act, trx_id, block_num, block_time, inline_traces: [] }
}

/** v1 `get_actions`, newest first, for the traces that `keep` picks. */
export function v1Actions(processed, keep = () => true, spell = (trace) => trace) {
  const entries = processed.action_traces.filter(keep).sort(bySequence).reverse()
  return {
    actions: entries.map((trace) => ({
      global_action_seq: trace.receipt.global_sequence,
      block_num: trace.block_num,
      block_time: trace.block_time,
      action_trace: spell(trace),
    })),
    last_irreversible_block: 70,
  }
}

export function v1Transaction({ id, receipt, action_traces, block_num, block_time }) {
  return {
    id,
    trx: { receipt, trx: {} },
    block_num,
    block_time,
    last_irreversible_block: 70,
    traces: action_traces,
  }
}

/** The trace API's `get_transaction_trace`. */
export function traceApiTransaction({
  id,
  block_num,
  block_time,
  producer_block_id,
  receipt,
  action_traces,
}) {
  const actions = action_traces
    .toSorted(bySequence)
    .map(({ receipt, receiver, act, return_value_hex_data }) => ({
      global_sequence: receipt.global_sequence,
      receiver,
      account: act.account,
      action: act.name,
      authorization: act.authorization.map(({ actor, permission }) => ({ account: actor, permission })),
      data: act.hex_data,
      return_value: return_value_hex_data,
    }))
  return { id, block_num, block_time, producer_block_id, actions, status: receipt.status, signatures: [] }
}

/** The trace API's `get_block`. An old log's transactions have only `id` and `actions`. */
export function traceApiBlock(transactions, { isOld = false } = {}) {
  const [{ block_num, block_time }] = transactions
  return {
    id: BLOCK_ID,
    number: block_num,
    status: 'pending',
    timestamp: `${block_time}Z`,
    transactions: transactions
      .map(traceApiTransaction)
      .map((one) => (isOld ? { id: one.id, actions: one.actions } : one)),
  }
}

/** A `transaction_trace` of state history. `bytes` spells packed data as the reader would. */
export function stateHistory({ id, action_traces }, bytes = (hex) => hex.toUpperCase(), status = 0) {
  const traces = action_traces.map(({ receipt, act: { hex_data, ...act }, ...trace }) => [
    'action_trace_v1',
    {
      action_ordinal: trace.action_ordinal,
      creator_action_ordinal: trace.creator_action_ordinal,
      receipt: receipt && [
        'action_receipt_v0',
        { ...receipt, global_sequence: `${receipt.global_sequence}` },
      ],
      receiver: trace.receiver,
      act: { ...act, data: bytes(hex_data) },
      context_free: false,
      except: trace.except && 'failed',
      return_value: bytes(trace.return_value_hex_data),
    },
  ])
  return ['transaction_trace_v0', { id: id.toUpperCase(), status, action_traces: traces, except: null }]
}

/** State history as WharfKit decodes it. */
export const asClasses = (value, key) => {
  if (Array.isArray(value)) return value.map((item) => asClasses(item))
  if (value instanceof Uint8Array) return Bytes.from(value)
  if (value && typeof value === 'object')
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, asClasses(item, key)]))
  if (key === 'global_sequence' || key === 'primary_key') return UInt64.from(value)
  if (typeof value === 'number') return UInt32.from(value)
  return /^(account|name|receiver|actor|permission|code|scope|table|payer)$/.test(key)
    ? Name.from(value)
    : value
}
