import { isRecord } from '@abi2ts/text'
import { decodeUtf8, fromHex } from '../codec/index.ts'

/** In its imitation of v1 history, older Hyperion fills `hex_data` with the text of the JSON, not the packed data. */
export function isHexOfJson(hex: unknown, data: unknown): boolean {
  const bytes = typeof hex === 'string' && hex.startsWith('7b') && hex.endsWith('7d') && fromHex(hex)
  return bytes ? decodeUtf8(bytes, 0, bytes.length) === JSON.stringify(data) : false
}

/** Undoes what Hyperion does to two actions of `eosio`. The floats that it makes of others' assets cannot be undone. */
export function restored(account: string, action: string, data: unknown): unknown {
  if (account !== 'eosio' || !isRecord(data)) return data
  if (action === 'newaccount') return { name: data.newact, ...data }
  if (action !== 'updateauth' || !isRecord(data.auth)) return data
  return { ...data, auth: { keys: [], accounts: [], waits: [], ...data.auth } }
}
