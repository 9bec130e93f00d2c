import {
  AS_NODE,
  type Bytes,
  decode,
  encode,
  type Read,
  readBytes,
  readName,
  readString,
  readUint16,
  readUint64,
  readVaruint32,
  toHex,
  type Write,
  writeBytes,
  writeName,
  writeString,
  writeUint16,
  writeUint64,
} from '@abi2ts/runtime/codec'
import { CodecError } from '@abi2ts/runtime/errors'
import { createReaders, createWriters, type Shape } from '@abi2ts/runtime/layout'
import type { Abi } from '../abi.ts'
import { AbiError } from '../diagnostics.ts'
import { abiLayout } from './abi-layout.ts'
import { checkSize, Tally } from './size.ts'

/** Whether the bytes start with a length-prefixed ABI version, or with the empty one that some chains hold. */
export function looksPacked(bytes: Uint8Array): boolean {
  // A version is short, so its length is in the first byte. A node reads up to four more that add nothing.
  const length = (bytes[0] ?? 0) & 127
  let start = 1
  while (start < 5 && bytes[start - 1]! > 127) start++
  if (length === 0)
    return bytes.length >= 8 && bytes.subarray(0, Math.min(start, 4)).every((byte) => byte % 128 === 0)
  return /^[\w.-]+::abi\/[\d.]*$/.test(String.fromCharCode(...bytes.subarray(start, start + length)))
}

/** Steps over a text without decoding it, and gives the empty string. */
export const skipText: Read<string> = (reader, key) => {
  reader.take(readVaruint32(reader, key), key)
  return ''
}

/** Gives a `uint64` as nodes write it in JSON: a number if it fits 32 bits, and else text. */
const readCode: Read<number | string> = (reader, key) => {
  const code = readUint64(reader, key)
  return code > 0xffffffffn ? String(code) : Number(code)
}

const readExtension: Read<unknown> = (reader, key) => [readUint16(reader, key), toHex(readBytes(reader, key))]

/** Nodes spell an entry of `abi_extensions` as `[tag, hex]`, and eosjs 22 as `{ tag, value }`. Both are taken. */
const writeExtension: Write<unknown> = (writer, entry, key) => {
  const { 0: first, 1: second, tag = first, value = second } = Object(entry)
  writeUint16(writer, tag, key)
  writeBytes(writer, value, key)
}

/** What the bytes of a `setabi` hold. */
export interface Unpacked {
  abi: Abi
  /** The `calls` section of ABI 1.3, if there is one. */
  calls: unknown
}

/** Reads the binary form that `setabi` stores. `prose` reads each Ricardian text. */
export function readPackedAbi(packed: Uint8Array | string, file?: string, prose = readString): Unpacked {
  checkSize(typeof packed === 'string' ? packed.length / 2 : packed.length, file)
  const tally = new Tally(file)
  const leaves = { string: readString, prose, name: readName, code: readCode, extension: readExtension }
  const readerOf = createReaders(abiLayout(), leaves, (read, shape) =>
    shape.kind === 'array' ? listReader(shape.item) : read,
  )

  /** Counts a list before it reads it: 16 MB can hold eight million entries. */
  function listReader(item: string): Read<unknown[]> {
    return (reader, key) => {
      const count = readVaruint32(reader, key)
      if (count > reader.remaining)
        throw reader.error(key, `data ends early: ${count} items in ${reader.remaining} bytes`)
      tally.addParts(count)
      const readItem = readerOf(item)
      const items: unknown[] = []
      reader.enter(key)
      while (items.length < count) items.push(readItem(reader, items.length))
      // A copy has no spare capacity, which would be most of the memory of a short list.
      return reader.leave(items.slice())
    }
  }

  const readAll: Read<Unpacked> = (reader, key) => {
    const abi = readerOf('abi')(reader, key) as Abi
    abi.variants ??= []
    abi.action_results ??= []
    // Released nodes ignore any further bytes, and eosjs 22 puts `kv_tables` there. So they are dropped unless they read
    // as a list of calls.
    try {
      const calls = reader.remaining > 0 ? readerOf('call[]')(reader, key) : undefined
      return { abi, calls: reader.remaining === 0 ? calls : undefined }
    } catch (error) {
      if (!(error instanceof CodecError)) throw error
      return { abi, calls: undefined }
    }
  }

  try {
    // It is the node that unpacks an ABI, and no contract, so oddly spelled lengths are read by the node's rule.
    return decode('abi', readAll, packed, AS_NODE)
  } catch (error) {
    if (!(error instanceof CodecError)) throw error
    throw new AbiError('packed', `the packed ABI is damaged at ${error.message}.`, { file })
  }
}

/** Writes a missing list or text as an empty one, as nodes do. It also stops once the bytes pass the size limit. */
function withDefault(write: Write<unknown>, shape: Shape): Write<unknown> {
  const empty = shape.kind === 'array' ? [] : write === writeString ? '' : undefined
  return (writer, value, key) => {
    write(writer, value ?? empty, key)
    checkSize(writer.pos, undefined)
  }
}

/** The bytes that `setabi` takes. Throws an `AbiError` that names what cannot be packed. */
export function writePackedAbi(abi: unknown): Bytes {
  const leaves = {
    string: writeString,
    prose: writeString,
    name: writeName,
    code: writeUint64,
    extension: writeExtension,
  }
  try {
    return encode('abi', createWriters(abiLayout(), leaves, withDefault)('abi'), abi)
  } catch (error) {
    if (!(error instanceof CodecError)) throw error
    throw new AbiError('shape', `${error.message}.`)
  }
}
