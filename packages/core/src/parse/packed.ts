import {
  type Bytes,
  decode,
  encode,
  type Read,
  readBytes,
  readName,
  readString,
  readUint16,
  readUint64,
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

/** Whether the bytes start with a length-prefixed ABI version, or with the empty one that some chains hold. */
export function looksPacked(bytes: Uint8Array): boolean {
  const length = bytes[0] ?? 0
  if (length === 0) return bytes.length >= 8
  return /^[\w.-]+::abi\/[\d.]*$/.test(String.fromCharCode(...bytes.subarray(1, 1 + length)))
}

/** As nodes write a uint64 in JSON. */
const readCode: Read<number | string> = (reader, key) => {
  const code = readUint64(reader, key)
  return code > 0xffffffffn ? String(code) : Number(code)
}

const readExtension: Read<unknown> = (reader, key) => [readUint16(reader, key), toHex(readBytes(reader, key))]

/** Nodes spell one as `[tag, hex]`, and eosjs as `{ tag, value }`. */
const writeExtension: Write<unknown> = (writer, entry, key) => {
  const { 0: first, 1: second, tag = first, value = second } = Object(entry)
  writeUint16(writer, tag, key)
  writeBytes(writer, value, key)
}

/**
 * Reads the binary form that `setabi` stores. What follows `action_results` differs by node and is skipped.
 * `prose` reads each Ricardian text.
 */
export function readPackedAbi(packed: Uint8Array | string, file?: string, prose = readString): Abi {
  const leaves = { string: readString, prose, name: readName, code: readCode, extension: readExtension }
  try {
    const abi = decode('abi', createReaders(abiLayout(), leaves)('abi'), packed) as Abi
    abi.variants ??= []
    abi.action_results ??= []
    return abi
  } catch (error) {
    if (!(error instanceof CodecError)) throw error
    throw new AbiError('packed', `the packed ABI is damaged at ${error.message}.`, { file })
  }
}

/** As on nodes, a missing list or text is an empty one. */
function withDefault(write: Write<unknown>, shape: Shape): Write<unknown> {
  const empty = shape.kind === 'array' ? [] : write === writeString ? '' : undefined
  return (writer, value, key) => write(writer, value ?? empty, key)
}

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
