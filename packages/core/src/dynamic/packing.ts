import { type Bytes, toBytes } from '@abi2ts/runtime/codec'
import { describeValue } from '@abi2ts/text'
import type { Abi } from '../abi.ts'
import { AbiError } from '../diagnostics.ts'
import { looksPacked, readPackedAbi, skipText, writePackedAbi } from '../parse/packed.ts'
import { type AbiDocument, readJson } from '../parse/value.ts'

/**
 * Packs an ABI into the bytes that `setabi` takes. Throws an `AbiError` that names what cannot be packed.
 *
 * @param abi A parsed ABI, or a node's reply that holds one.
 * @example
 * const bytes = packAbi(JSON.parse(await readFile('token.abi.json', 'utf8')))
 */
export function packAbi(abi: object): Bytes {
  return writePackedAbi(readParsed(plain(abi)).given)
}

/**
 * Reads the bytes or hex of a `setabi` as a node does. The result has every section and key. Throws an `AbiError` if
 * the bytes are damaged.
 *
 * @example
 * unpackAbi(packAbi(abi)).tables.some((table) => table.name === 'accounts') // true
 */
export function unpackAbi(packed: Uint8Array | string): Abi {
  return readPackedAbi(checked(packed)).abi
}

/** Reads the ABI of a contract to load. Packed Ricardian text is skipped: it is most of a large ABI, and no codec needs it. */
export function readSource(given: object | string): AbiDocument {
  const source = plain(given)
  const isPacked = typeof source === 'string' || ArrayBuffer.isView(source)
  return readParsed(isPacked ? readPackedAbi(checked(source as Uint8Array), undefined, skipText).abi : source)
}

/** Turns WharfKit's `ABI` into plain data. It holds names and bytes as objects, which become text in JSON. */
function plain(source: unknown): unknown {
  if (source instanceof ArrayBuffer) return new Uint8Array(source)
  const isWrapped = [source, Object(source).abi].some((part) => typeof part?.toJSON === 'function')
  return isWrapped && !ArrayBuffer.isView(source) ? JSON.parse(JSON.stringify(source)) : source
}

function readParsed(json: unknown): AbiDocument {
  return readJson(json, undefined, () => ({}))
}

function checked(packed: Uint8Array | string): Uint8Array | string {
  const start = toBytes(packed?.slice?.(0, 256))
  if (!start || (start[0] === 0x7b && !looksPacked(start))) {
    const advice = 'Parse JSON text first, and turn base64 into bytes.'
    const message = `expected a packed ABI as bytes or hex, got ${describeValue(packed)}. ${advice}`
    throw new AbiError('packed', message)
  }
  // Leap 5.0.3, abi_serializer.hpp: `is_empty_abi` treats a stored ABI of four bytes or fewer as no ABI.
  if (start.length <= 4) throw new AbiError('empty', 'the ABI is empty.')
  return packed
}
