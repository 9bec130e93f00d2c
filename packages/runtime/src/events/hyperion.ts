import { isRecord } from '@abi2ts/text'
import { decodeUtf8, fromHex } from '../codec/index.ts'
import type { Loose } from './loose.ts'

/** In its imitation of v1 history, older Hyperion fills `hex_data` with the text of the JSON, not the packed data. */
export function isHexOfJson(hex: unknown, data: unknown): boolean {
  const bytes = typeof hex === 'string' && hex.startsWith('7b') && hex.endsWith('7d') && fromHex(hex)
  return bytes ? decodeUtf8(bytes, 0, bytes.length) === JSON.stringify(data) : false
}

/** Why a trace with no `receipts` does not stand for exactly one receipt, if it is one of Hyperion's that do not. */
export function whyReceiversAreUnknown(trace: Loose): string | undefined {
  if (trace.closest_unnotified_ancestor_action_ordinal !== undefined) return undefined
  if (trace.notified && !trace.receipt) return "Hyperion's get_actions has receipts only from version 3.3.8"
  // Its `get_actions` keeps an entry's first receipt alone. Up to 3.3.9, its `get_transaction` makes receipts up.
  const isFirstReceipt =
    trace.receipt &&
    trace.trx_id &&
    trace.creator_action_ordinal !== undefined &&
    trace.context_free === undefined
  if (isFirstReceipt || isHexOfJson(trace.act?.hex_data, trace.act?.data))
    return "Hyperion's imitation of v1 history lacks the receipts. Use its /v2/history/get_actions"
  return undefined
}

/** Undoes what Hyperion does to two actions of `eosio`. The floats that it makes of others' assets cannot be undone. */
export function restored(account: string, action: string, data: unknown): unknown {
  if (account !== 'eosio' || !isRecord(data)) return data
  if (action === 'newaccount') return { name: data.newact, ...data }
  if (action !== 'updateauth' || !isRecord(data.auth)) return data
  return { ...data, auth: { keys: [], accounts: [], waits: [], ...data.auth } }
}
