import {
  type Read,
  Reader,
  readArray,
  readBytes,
  readName,
  readString,
  readUint16,
  readUint64,
  toHex,
} from '@abi2ts/runtime/codec'
import { CodecError } from '@abi2ts/runtime/errors'
import type { Abi } from '../abi.ts'
import { AbiError } from '../diagnostics.ts'

/** Whether the bytes start with a length-prefixed ABI version, or with the empty one that some chains hold. */
export function looksPacked(bytes: Uint8Array): boolean {
  const length = bytes[0] ?? 0
  if (length === 0) return bytes.length >= 8
  return /^[\w.-]+::abi\/[\d.]*$/.test(String.fromCharCode(...bytes.subarray(1, 1 + length)))
}

function list<T>(readItem: Read<T>): Read<T[]> {
  return (reader, key) => readArray(reader, key, readItem)
}

function record<T>(members: { [K in keyof T]: Read<T[K]> }): Read<T> {
  const entries = Object.entries<Read<unknown>>(members)
  return (reader, key) => {
    reader.enter(key)
    return reader.leave(Object.fromEntries(entries.map(([name, read]) => [name, read(reader, name)])) as T)
  }
}

/** A section that older ABIs end before. */
function laterList<T>(readItem: Read<T>): Read<T[]> {
  return (reader, key) => (reader.remaining > 0 ? readArray(reader, key, readItem) : [])
}

/** As nodes write a uint64 in JSON. */
const readErrorCode: Read<number | string> = (reader, key) => {
  const code = readUint64(reader, key)
  return code > 0xffffffffn ? String(code) : Number(code)
}

/** Reads the binary form that `setabi` stores. What follows `action_results` differs by node and is skipped. */
export function unpackAbi(bytes: Uint8Array, file?: string): Abi {
  const readAbi = record<Abi>({
    version: readString,
    types: list(record({ new_type_name: readString, type: readString })),
    structs: list(
      record({
        name: readString,
        base: readString,
        fields: list(record({ name: readString, type: readString })),
      }),
    ),
    actions: list(record({ name: readName, type: readString, ricardian_contract: readString })),
    tables: list(
      record({
        name: readName,
        index_type: readString,
        key_names: list(readString),
        key_types: list(readString),
        type: readString,
      }),
    ),
    ricardian_clauses: list(record({ id: readString, body: readString })),
    error_messages: list(record({ error_code: readErrorCode, error_msg: readString })),
    abi_extensions: list((reader, key) => [readUint16(reader, key), toHex(readBytes(reader, key))]),
    variants: laterList(record({ name: readString, types: list(readString) })),
    action_results: laterList(record({ name: readName, result_type: readString })),
  })
  try {
    return readAbi(new Reader(bytes), 'abi')
  } catch (error) {
    if (!(error instanceof CodecError)) throw error
    throw new AbiError('packed', `the packed ABI is damaged at ${error.message}.`, { file })
  }
}
