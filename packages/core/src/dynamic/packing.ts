import { type Bytes, type Read, readVaruint32, toBytes } from '@abi2ts/runtime/codec'
import { describeValue } from '@abi2ts/text'
import type { Abi } from '../abi.ts'
import { AbiError } from '../diagnostics.ts'
import { looksPacked, readPackedAbi, writePackedAbi } from '../parse/packed.ts'
import { type AbiDocument, checkSize, readJson } from '../parse/value.ts'

/**
 * The bytes that `setabi` takes. Throws an `AbiError` that names what cannot be packed.
 * @param abi A parsed ABI, or a node's reply that holds one.
 */
export function packAbi(abi: object): Bytes {
  return writePackedAbi(readParsed(plain(abi)).given)
}

/** The ABI in the bytes or hex of a `setabi`, with every section and key present. Throws an `AbiError`. */
export function unpackAbi(packed: Uint8Array | string): Abi {
  return readPackedAbi(checked(packed))
}

/** The document of a contract to load, which may lack the Ricardian text. */
export function readSource(given: object | string): AbiDocument {
  const source = plain(given)
  const isPacked = typeof source === 'string' || ArrayBuffer.isView(source)
  return readParsed(isPacked ? readPackedAbi(checked(source as Uint8Array), undefined, skipProse) : source)
}

/** Ricardian text is most of a large ABI, and no codec needs it. */
const skipProse: Read<string> = (reader, key) => {
  reader.take(readVaruint32(reader, key), key)
  return ''
}

/** WharfKit holds an ABI's names and bytes as objects, which spell themselves in JSON. */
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
    const message = `expected a packed ABI as bytes or hex, got ${describeValue(packed)}. Parse JSON text first.`
    throw new AbiError('packed', message)
  }
  checkSize(typeof packed === 'string' ? packed.length / 2 : packed.length, undefined)
  // Nodes treat a stored ABI of four bytes or fewer as none.
  if (start.length <= 4) throw new AbiError('empty', 'the ABI is empty.')
  return packed
}
