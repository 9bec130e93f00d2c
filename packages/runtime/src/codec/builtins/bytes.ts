import type { Bytes, Key } from '../wire/cursor.ts'
import { copyBytes, sizeOf, toHex } from '../wire/hex.ts'
import type { Reader } from '../wire/reader.ts'
import type { Writer } from '../wire/writer.ts'
import { readVaruint32 } from './small-integers.ts'

function tryWrite(writer: Writer, value: unknown): boolean {
  const at = writer.reserve(sizeOf(value))
  return copyBytes(value, writer.bytes, at)
}

/** For generated code: writes `bytes`. */
export function writeBytes(writer: Writer, value: Uint8Array | string, key: Key): void {
  writer.varuint(sizeOf(value))
  if (!tryWrite(writer, value)) throw writer.mismatch(key, 'a Uint8Array or hex text', value)
}

/** For generated code: reads `bytes`. */
export function readBytes(reader: Reader, key: Key): Bytes {
  // Even an empty `Uint8Array` takes about 200 bytes of memory.
  reader.spend(3, key)
  return reader.bytes.slice(reader.take(readVaruint32(reader, key), key), reader.pos)
}

/** Writes exactly `length` bytes, which are given as hex. */
export function writeFixedHex(writer: Writer, value: string, key: Key, length: number): void {
  if (typeof value !== 'string' || value.length !== length * 2 || !tryWrite(writer, value)) {
    throw writer.mismatch(key, `${length * 2} hex digits`, value)
  }
}

/** Reads exactly `length` bytes as hex. */
export function readFixedHex(reader: Reader, key: Key, length: number): string {
  return toHex(reader.bytes, reader.take(length, key), reader.pos)
}

/** For generated code: writes a `checksum160`. */
export function writeChecksum160(writer: Writer, value: string, key: Key): void {
  writeFixedHex(writer, value, key, 20)
}

/** For generated code: reads a `checksum160`. */
export function readChecksum160(reader: Reader, key: Key): string {
  return readFixedHex(reader, key, 20)
}

/** For generated code: writes a `checksum256`. */
export function writeChecksum256(writer: Writer, value: string, key: Key): void {
  writeFixedHex(writer, value, key, 32)
}

/** For generated code: reads a `checksum256`. */
export function readChecksum256(reader: Reader, key: Key): string {
  return readFixedHex(reader, key, 32)
}

/** For generated code: writes a `checksum512`. */
export function writeChecksum512(writer: Writer, value: string, key: Key): void {
  writeFixedHex(writer, value, key, 64)
}

/** For generated code: reads a `checksum512`. */
export function readChecksum512(reader: Reader, key: Key): string {
  return readFixedHex(reader, key, 64)
}
