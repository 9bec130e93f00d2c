import { type Bytes, toBytes } from '@abi2ts/runtime/codec'
import { describeValue } from '@abi2ts/text'
import type { Abi } from '../abi.ts'
import { AbiError } from '../diagnostics.ts'
import { looksPacked, readPackedAbi, writePackedAbi } from '../parse/packed.ts'
import { type AbiDocument, checkSize, readJson, readPacked } from '../parse/value.ts'

/**
 * The bytes that `setabi` takes. Throws an `AbiError` that names what cannot be packed.
 * @param abi A parsed ABI, or a node's reply that holds one.
 */
export function packAbi(abi: object): Bytes {
  return writePackedAbi(readSource(abi).given)
}

/** The ABI in the bytes or hex of a `setabi`, with every section and key present. Throws an `AbiError`. */
export function unpackAbi(packed: Uint8Array | string): Abi {
  return readPackedAbi(bytesOf(packed))
}

export function readSource(source: object | string): AbiDocument {
  if (typeof source === 'string' || toBytes(source)) return readPacked(bytesOf(source), undefined)
  return readJson(source, undefined, () => ({}))
}

function bytesOf(packed: unknown): Uint8Array {
  const bytes = toBytes(packed)
  if (!bytes || (bytes[0] === 0x7b && !looksPacked(bytes))) {
    const message = `expected a packed ABI as bytes or hex, got ${describeValue(packed)}. Parse JSON text first.`
    throw new AbiError('packed', message)
  }
  checkSize(bytes.length, undefined)
  // Nodes treat a stored ABI of four bytes or fewer as none.
  if (bytes.length <= 4) throw new AbiError('empty', 'the ABI is empty.')
  return bytes
}
