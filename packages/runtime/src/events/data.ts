import { isRecord } from '@abi2ts/text'
import { type Codecs, decodeAsNode, decodeExecuted } from '../codec/index.ts'
import { checkNotReplaced, fromIndexedJson, hasHexOfJson } from './hyperion.ts'
import { type Loose, packedOf } from './loose.ts'
import type { Run } from './run.ts'

/**
 * Leap 5.0.3, controller.cpp: the node carries out these actions of `eosio` itself. So their data is decoded as a node
 * reads it, and not as a contract does. The two differ only on oddly spelled bytes.
 */
const NATIVE_ACTION = /^(?:newaccount|set(?:code|abi)|(?:update|delete|link|unlink)auth|canceldelay)$/

/**
 * Decodes the data of an action. The packed bytes are used wherever the source has them, because they are what the
 * contract read. The JSON beside them is a node's reading, and a sender can spell the bytes so that the two differ.
 */
export function dataOf({ trace, act }: Run, account: string, name: string, codec: Codecs[string]): unknown {
  const packed = packedDataOf(trace, act)
  const decode = account === 'eosio' && NATIVE_ACTION.test(name) ? decodeAsNode : decodeExecuted
  const data = packed === undefined ? fromIndexedJson(codec, account, name, act.data) : decode(codec, packed)
  checkNotReplaced(trace, name, codec, data)
  return data
}

/** The data as hex or bytes, or `undefined` if the source has only JSON. */
function packedDataOf(trace: Loose, { data, hex_data: hex }: Loose): string | Uint8Array | undefined {
  if (hasHexOfJson(trace)) return undefined
  const packed = packedOf(hex ?? data)
  if (packed?.length !== 0) return packed
  // The packed data is empty. Either the action had no bytes, or a service in between left `hex_data` blank. Reading
  // `data` is right in both cases, because it is empty too if the action had no bytes.
  return packedOf(data) ?? (isRecord(data) ? undefined : packed)
}
