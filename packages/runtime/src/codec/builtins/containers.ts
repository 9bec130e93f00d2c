import type { Key } from '../wire/cursor.ts'
import { MAX_EMPTY_VALUES, type Read, type Reader } from '../wire/reader.ts'
import type { Write, Writer } from '../wire/writer.ts'
import { readBool, readVaruint32 } from './small-integers.ts'

export function writeArray<T>(writer: Writer, value: readonly T[], key: Key, writeItem: Write<T>): void {
  if (!Array.isArray(value)) throw writer.mismatch(key, 'an array', value)
  writer.varuint(value.length)
  writeFixedArray(writer, value, key, writeItem, value.length)
}

export function writeFixedArray<T>(
  writer: Writer,
  value: readonly T[],
  key: Key,
  writeItem: Write<T>,
  length: number,
): void {
  if (!Array.isArray(value) || value.length !== length) {
    throw writer.mismatch(key, `an array of ${length}`, value)
  }
  writer.enter(key)
  for (let i = 0; i < length; i++) writeItem(writer, value[i], i)
  writer.leave()
}

export function writeOptional<T>(
  writer: Writer,
  value: T | null | undefined,
  key: Key,
  writeValue: Write<T>,
): void {
  if (value === null || value === undefined) {
    writer.byte(0)
    return
  }
  writer.byte(1)
  writer.enter(key)
  writeValue(writer, value, undefined)
  writer.leave()
}

export function readArray<T>(reader: Reader, key: Key, readItem: Read<T>): T[] {
  return readItems(reader, key, readItem, readVaruint32(reader, key))
}

export function readFixedArray<T>(reader: Reader, key: Key, readItem: Read<T>, length: number): T[] {
  const start = reader.pos
  const items = readItems(reader, key, readItem, length)
  if (reader.pos === start) reader.countEmpty(key)
  return items
}

// The array grows as items are read, so a false count allocates nothing.
function readItems<T>(reader: Reader, key: Key, readItem: Read<T>, count: number): T[] {
  if (count > reader.remaining + MAX_EMPTY_VALUES) {
    throw reader.error(key, `data ends early: ${count} items in ${reader.remaining} bytes`)
  }
  const items: T[] = []
  reader.enter(key)
  for (let i = 0; i < count; i++) items.push(readItem(reader, i))
  return reader.leave(items)
}

export function readOptional<T>(reader: Reader, key: Key, readValue: Read<T>): T | null {
  if (!readBool(reader, key)) return null
  reader.enter(key)
  return reader.leave(readValue(reader, undefined))
}
