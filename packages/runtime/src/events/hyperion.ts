// Hyperion, the history service, changes what it indexes and what it serves. This file undoes those changes where that
// is possible, and recognises them where it is not. The file names are those of eosrio/hyperion-history-api.
import { isRecord, printable } from '@abi2ts/text'
import { type Codecs, decodeUtf8, fromExecutedJson, fromHex } from '../codec/index.ts'
import { CodecError } from '../errors/index.ts'
import type { Loose } from './loose.ts'

/**
 * Whether a trace's `hex_data` is not packed data at all.
 * Hyperion 3.3.6, v1-history/get_actions/get_actions.ts and get_transaction/get_transaction.ts: its imitation of v1
 * history fills `hex_data` with the text of the JSON data.
 */
export function hasHexOfJson(trace: Loose): boolean {
  const hex = trace.act?.hex_data
  if (typeof hex !== 'string' || !hex.startsWith('7b') || !hex.endsWith('7d')) return false
  const bytes = fromHex(hex)
  return bytes !== undefined && decodeUtf8(bytes, 0, bytes.length) === JSON.stringify(trace.act.data)
}

/**
 * Some of Hyperion's replies look like plain traces, but leave out which accounts were notified. For such a trace, this
 * returns the reason, worded to end an error message. For any other trace it returns `undefined`.
 */
export function whyReceiversAreUnknown(trace: Loose): string | undefined {
  // A node writes this key, and Hyperion never does.
  if (trace.closest_unnotified_ancestor_action_ordinal !== undefined) return undefined
  // Hyperion 3.3.7, v2-history/get_actions/index.ts: an entry names the notified accounts, but not their sequences.
  if (trace.notified && !trace.receipt) return "Hyperion's get_actions has receipts only from version 3.3.8"
  // Hyperion 4.0.7, v1-history/get_actions/get_actions.ts: the imitation of v1 history keeps only the first receipt of
  // an entry. Its traces can be told from a node's because they have ordinals but no `context_free`.
  const isFirstReceipt =
    trace.receipt &&
    trace.trx_id &&
    trace.creator_action_ordinal !== undefined &&
    trace.context_free === undefined
  // Hyperion 3.3.6, v1-history/get_transaction/get_transaction.ts: the receipts and their sequences are made up.
  if (isFirstReceipt || hasHexOfJson(trace))
    return "Hyperion's imitation of v1 history lacks the receipts. Use its /v2/history/get_actions"
  return undefined
}

/**
 * Decodes the JSON data of an action, whether a node or Hyperion wrote it.
 *
 * Hyperion 3.3.6, workers/ds-pool.ts: where its first decoder refuses the bytes, it indexes the whole action in place
 * of the action's data. A sender can cause that with an oddly spelled length.
 */
export function fromIndexedJson(
  codec: Codecs[string],
  account: string,
  action: string,
  data: unknown,
): unknown {
  try {
    return fromExecutedJson(codec, restored(account, action, data))
  } catch (error) {
    // This is only a second try, because an action's own fields may look like a whole action too.
    const isWhole = isRecord(data) && data.account === account && data.name === action && data.authorization
    if (!isWhole || !isRecord(data.data)) throw error
    return fromExecutedJson(codec, data.data)
  }
}

/**
 * Gives the JSON data of an action as a node would have written it.
 *
 * Hyperion 4.0.7, modules/action_data: eosio-newaccount.ts renames `name` to `newact`, and eosio-updateauth.ts drops
 * the empty lists of an authority. eosio-buyram.ts, eosio-delegatebw.ts and eosio-undelegatebw.ts turn assets into
 * floats. That loses the symbol and cannot be undone, so those three actions do not decode.
 */
function restored(account: string, action: string, data: unknown): unknown {
  if (account !== 'eosio' || !isRecord(data)) return data
  if (action === 'newaccount') return { name: data.newact, ...data }
  if (action !== 'updateauth' || !isRecord(data.auth)) return data
  return { ...data, auth: { keys: [], accounts: [], waits: [], ...data.auth } }
}

/**
 * Throws if `decoded` may have been read from something that Hyperion put in place of the action's data.
 *
 * Hyperion 3.3.7 to 4.0.7, v2-history/get_actions/get_actions.ts: data with the fields `account`, `name` and
 * `authorization` is mistaken for a whole action, and is replaced by its own `data` field. The sender chooses that
 * field, and so could make it decode to any values.
 */
export function checkNotReplaced(trace: Loose, name: string, codec: Codecs[string], decoded: unknown): void {
  const isEntry = trace.receipts !== undefined || trace.notified !== undefined
  if (!isEntry || !isRecord(decoded) || !['account', 'name', 'authorization'].every((key) => key in decoded))
    return
  // `get_transaction` does not replace the data, and its entries look the same. So JSON that has all the action's fields
  // is taken as genuine, unless the action's `data` field is of a type that could have held that very JSON.
  if (isRecord(trace.act.data) && !canHoldItself(codec, trace.act.data)) return
  throw new CodecError(
    printable(name),
    'Hyperion replaces the data of an action that has the fields "account", "name" and "authorization". Read it from state history or the trace API',
  )
}

/** Whether `json` would also be a valid value for its own `data` field. */
function canHoldItself(codec: Codecs[string], json: object): boolean {
  try {
    return 'data' in (fromExecutedJson(codec, { ...json, data: json }) as object)
  } catch {
    return false
  }
}
