import { BLOCK_ID } from './traces.ts'

// Hyperion's index and its replies, by version. An index keeps the grouping of the version that wrote it.

const digestOf = (trace) => trace.receipt?.act_digest ?? trace.act_digest

/** Traces of one digest share an entry if these give them the same key. */
const KEYS = {
  3.3: () => 0,
  '4.0.4': (trace) => trace.action_ordinal,
  '4.0.5': (trace) => trace.creator_action_ordinal || trace.action_ordinal,
  '4.0.7': (trace, all) => {
    const creator = all.find((other) => other.action_ordinal === trace.creator_action_ordinal)
    return (creator && digestOf(creator) === digestOf(trace) ? creator : trace).action_ordinal
  },
}
export const INDEXERS = Object.keys(KEYS)

function grouped(items, version) {
  const groups = new Map()
  for (const item of items) {
    const key = `${digestOf(item)} ${KEYS[version](item, items)}`
    groups.set(key, [...(groups.get(key) ?? []), item])
  }
  return [...groups.values()]
}

/** A transaction's entries, oldest first. */
export function entriesOf({ action_traces: traces }, version = '4.0.7') {
  const entries = grouped(traces, version).map((group) => {
    const [{ act: packed, receipt, ...trace }] = group
    const { hex_data: _, ...act } = packed
    const [amount, symbol] = act.data.quantity?.split(' ') ?? []
    return {
      '@timestamp': trace.block_time,
      timestamp: trace.block_time,
      block_num: trace.block_num,
      block_id: BLOCK_ID,
      trx_id: trace.trx_id,
      act: { ...act, data: { ...act.data, ...(amount && { amount: Number(amount), symbol }) } },
      receipts: group.map(({ receiver, receipt }) => ({
        receiver,
        global_sequence: `${receipt.global_sequence}`,
      })),
      act_digest: receipt.act_digest,
      global_sequence: receipt.global_sequence,
      action_ordinal: trace.action_ordinal,
      creator_action_ordinal: trace.creator_action_ordinal,
    }
  })
  return entries.sort((a, b) => a.global_sequence - b.global_sequence)
}

/** Whether `get_actions` lists an entry for an account. */
export const concerns = (account) => (entry) =>
  entry.receipts.some(({ receiver }) => receiver === account) ||
  entry.act.authorization.some(({ actor }) => actor === account)

export const page = (actions) => ({ query_time_ms: 1, lib: 0, total: { value: actions.length }, actions })

/** v2 `get_actions`, newest first. */
export const hyperion = (processed, version) => page(entriesOf(processed, version).reverse())

/** v2 `get_transaction`. From 4.0.5 it groups the entries again, and keeps one receipt for each account that it adds. */
export function hyperionTransaction(entries, version) {
  const groups = version >= '4.0.5' ? grouped(entries, version) : entries.map((entry) => [entry])
  const actions = groups.map(([first, ...others]) => {
    const receipts = [...first.receipts]
    for (const receipt of others.flatMap((entry) => entry.receipts))
      if (!receipts.some(({ receiver }) => receiver === receipt.receiver)) receipts.push(receipt)
    return { ...first, receipts, notified: [...new Set(receipts.map(({ receiver }) => receiver))].join() }
  })
  return { executed: true, trx_id: entries[0].trx_id, lib: 70, actions }
}

/** v2 `get_actions` up to 3.3.7. */
export const withoutReceipts = (entries) =>
  page(
    entries.map(({ receipts, ...entry }) => ({
      ...entry,
      notified: [...new Set(receipts.map((one) => one.receiver))],
    })),
  )

/** The imitation of v1 `get_actions`. */
export function imitatedActions(entries) {
  const actions = entries.map(
    ({ receipts: [receipt], timestamp, action_ordinal, creator_action_ordinal, ...entry }) => {
      const { act, trx_id, block_num } = entry
      const block = { block_num, block_time: timestamp }
      const trace = {
        action_ordinal,
        creator_action_ordinal,
        receipt,
        receiver: receipt.receiver,
        act,
        trx_id,
        ...block,
      }
      return { global_action_seq: entry.global_sequence, ...block, action_trace: trace }
    },
  )
  return { actions, last_irreversible_block: 70 }
}

/** The imitation of v1 `get_transaction`. The old one, up to 3.3.9, has the JSON's text as `hex_data`. */
export function imitatedTransaction(entries, { isOld = false } = {}) {
  const traces = entries.flatMap(({ receipts, act, trx_id, block_num, timestamp }) =>
    receipts.map((receipt) => ({
      receipt,
      act: isOld ? { ...act, hex_data: Buffer.from(JSON.stringify(act.data)).toString('hex') } : act,
      context_free: false,
      block_num,
      block_time: timestamp,
      except: null,
      inline_traces: [],
      producer_block_id: '',
      trx_id,
    })),
  )
  return {
    id: entries[0].trx_id,
    trx: { receipt: { status: 'executed' } },
    last_irreversible_block: 70,
    traces,
  }
}

/** The imitation of the trace API's `get_block`, which has no sequences. */
export function imitatedBlock(entries) {
  const actions = entries.flatMap(({ receipts, act: { account, name, authorization, data } }) =>
    receipts.map(({ receiver }) => ({
      receiver,
      account,
      action: name,
      authorization: authorization.map(({ actor, permission }) => ({ account: actor, permission })),
      data,
    })),
  )
  const [{ trx_id: id, block_num: number, timestamp }] = entries
  return { id: BLOCK_ID, number, status: 'irreversible', timestamp, transactions: [{ id, actions }] }
}
