import type { Key } from '../wire/cursor.ts'
import type { Reader } from '../wire/reader.ts'
import { decodeUtf8, encodeUtf8 } from '../wire/utf8.ts'
import type { Writer } from '../wire/writer.ts'
import { readVaruint32 } from './small-integers.ts'

export function writeString(writer: Writer, value: string, key: Key): void {
  if (typeof value !== 'string') throw writer.mismatch(key, 'a string', value)
  // The text goes behind a length of one byte, and moves if its length needs more.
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

/** Chains hold strings that are not UTF-8; each bad sequence becomes U+FFFD. */
export function readString(reader: Reader, key: Key): string {
  const length = readVaruint32(reader, key)
  if (length > reader.end && stepsBack(reader, key, 2 ** 32 - length)) return ''
  return decodeUtf8(reader.bytes, reader.take(length, key), reader.pos)
}

/**
 * as-chain 0.0.97, serializer.ts: `unpackString` adds the length to a 32-bit position. With a length just below
 * 2^32, a proton-tsc contract therefore reads an empty string and goes on from an earlier byte. Any other contract
 * fails on such a length, so only an action that was executed is read this way.
 */
function stepsBack(reader: Reader, key: Key, distance: number): boolean {
  if (!reader.rules?.wasExecuted || distance > reader.pos) return false
  // The bytes will be read again, and that must not go on without end.
  reader.spend(distance, key)
  reader.pos -= distance
  return true
}
