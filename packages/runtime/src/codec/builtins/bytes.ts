import type { Key } from '../wire/cursor.ts'
import { type Bytes, fromHex, toBytes, toHex } from '../wire/hex.ts'
import type { Reader } from '../wire/reader.ts'
import type { Writer } from '../wire/writer.ts'
import { readVaruint32 } from './small-integers.ts'

export function writeBytes(writer: Writer, value: Uint8Array | string, key: Key): void {
  const bytes = toBytes(value)
  if (!bytes) throw writer.mismatch(key, 'a Uint8Array or hex text', value)
  writer.varuint(bytes.length)
  writer.append(bytes)
}

export function readBytes(reader: Reader, key: Key): Bytes {
  // Not `slice`, which shares memory when the input is a Node.js Buffer.
  return new Uint8Array(reader.view(readVaruint32(reader, key), key))
}

export function writeFixedHex(writer: Writer, value: string, key: Key, length: number): void {
  const bytes = typeof value === 'string' ? fromHex(value) : undefined
  if (bytes?.length !== length) throw writer.mismatch(key, `${length * 2} hex digits`, value)
  writer.append(bytes)
}

export function readFixedHex(reader: Reader, key: Key, length: number): string {
  return toHex(reader.view(length, key))
}

export function writeChecksum160(writer: Writer, value: string, key: Key): void {
  writeFixedHex(writer, value, key, 20)
}

export function readChecksum160(reader: Reader, key: Key): string {
  return readFixedHex(reader, key, 20)
}

export function writeChecksum256(writer: Writer, value: string, key: Key): void {
  writeFixedHex(writer, value, key, 32)
}

export function readChecksum256(reader: Reader, key: Key): string {
  return readFixedHex(reader, key, 32)
}

export function writeChecksum512(writer: Writer, value: string, key: Key): void {
  writeFixedHex(writer, value, key, 64)
}

export function readChecksum512(reader: Reader, key: Key): string {
  return readFixedHex(reader, key, 64)
}
