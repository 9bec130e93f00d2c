import type { Key } from '../wire/cursor.ts'
import type { Reader } from '../wire/reader.ts'
import type { Writer } from '../wire/writer.ts'
import { readVaruint32 } from './small-integers.ts'

// A bitset's text starts with the highest bit, and its bytes start with the lowest.

/** For generated code: writes a `bitset`. */
export function writeBitset(writer: Writer, value: string, key: Key): void {
  if (typeof value !== 'string' || /[^01]/.test(value))
    throw writer.mismatch(key, 'a string of 0s and 1s', value)
  writer.varuint(value.length)
  for (let end = value.length; end > 0; end -= 8)
    writer.byte(Number.parseInt(value.substring(end - 8, end), 2))
}

/** For generated code: reads a `bitset`. */
export function readBitset(reader: Reader, key: Key): string {
  const length = readVaruint32(reader, key)
  const bytes = Array.from(reader.view(Math.ceil(length / 8), key), (byte) =>
    byte.toString(2).padStart(8, '0'),
  )
  return bytes
    .reverse()
    .join('')
    .slice(bytes.length * 8 - length)
}
