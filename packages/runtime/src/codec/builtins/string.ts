import type { Key } from '../wire/cursor.ts'
import type { Reader } from '../wire/reader.ts'
import { decodeUtf8, encodeUtf8 } from '../wire/utf8.ts'
import type { Writer } from '../wire/writer.ts'
import { readVaruint32 } from './small-integers.ts'

/** For generated code: writes a `string`. */
export function writeString(writer: Writer, value: string, key: Key): void {
  if (typeof value !== 'string') throw writer.mismatch(key, 'a string', value)
  // The length in bytes is known only once the text is written. So the text is written after room for a one-byte
  // length, and is moved if its length needs more.
  const start = writer.reserve(5 + 3 * value.length)
  const { bytes } = writer
  const end = encodeUtf8(value, bytes, start + 1)
  if (end < 0) throw writer.mismatch(key, 'a string without lone surrogates', value)
  const length = end - start - 1
  if (length > 127) bytes.copyWithin(start + Math.ceil((32 - Math.clz32(length)) / 7), start + 1, end)
  writer.pos = start
  writer.varuint(length)
  writer.pos += length
}

/**
 * For generated code: reads a `string`. A contract takes bytes that are not UTF-8, so each invalid sequence becomes
 * U+FFFD. A node drops such bytes instead, which can make one memo look like another.
 */
export function readString(reader: Reader, key: Key): string {
  const length = readVaruint32(reader, key)
  if (length > reader.end && reader.rules?.stepsBack?.(reader, key, length)) return ''
  return decodeUtf8(reader.bytes, reader.take(length, key), reader.pos)
}
