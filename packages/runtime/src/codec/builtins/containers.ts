import type { Key } from '../wire/cursor.ts'
import { type Read, type Reader, SPARE_CONTAINERS } from '../wire/reader.ts'
import type { Write, Writer } from '../wire/writer.ts'
import { readUint8, readVaruint32 } from './small-integers.ts'

/** For generated code: writes a `T[]`. */
export function writeArray<T>(writer: Writer, value: readonly T[], key: Key, writeItem: Write<T>): void {
  if (!Array.isArray(value)) throw writer.mismatch(key, 'an array', value)
  writer.varuint(value.length)
  writeFixedArray(writer, value, key, writeItem, value.length)
}

/** For generated code: writes a `T[N]`, which has no count before its items. */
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

/** For generated code: writes a `T?`. */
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

/** For generated code: reads a `T[]`. */
export function readArray<T>(reader: Reader, key: Key, readItem: Read<T>): T[] {
  return readFixedArray(reader, key, readItem, readVaruint32(reader, key))
}

/** For generated code: reads a `T[N]`, which has no count before its items. */
export function readFixedArray<T>(reader: Reader, key: Key, readItem: Read<T>, length: number): T[] {
  if (length > reader.remaining + SPARE_CONTAINERS) {
    throw reader.error(key, `data ends early: ${length} items in ${reader.remaining} bytes`)
  }
  reader.enter(key)
  // A short array gets its exact size, since `push` would reserve 17 slots for one item. A long one grows as its
  // items are read, so that a false length allocates next to nothing.
  const items = new Array<T>(Math.min(length, 1024))
  for (let i = 0; i < length; i++) items[i] = readItem(reader, i)
  reader.depth--
  return items
}

/**
 * For generated code: reads a `T?`. A contract takes any flag but 0 to mean that the value is present.
 * @param isAlias Whether `T` is the name of an alias.
 */
export function readOptional<T>(reader: Reader, key: Key, readValue: Read<T>, isAlias?: boolean): T | null {
  const flag = readUint8(reader, key)
  if (flag === 0) return null
  reader.enter(key)
  const value = readValue(reader, undefined)
  reader.depth--
  // Spring 1.2.2, abi_serializer.cpp: a node refuses a flag above 1 before a builtin, but not before a struct, a
  // variant or an alias. No contract writes such a flag, so it shows that the ABI does not fit the row.
  if (flag > 1 && reader.rules?.asNode && !isAlias && isBuiltinValue(value)) {
    throw reader.error(key, `expected 0 or 1 as the flag of an optional, got ${flag}`)
  }
  return value
}

/** Judges by the value, because modules that earlier releases generated do not say what kind of type they read. */
function isBuiltinValue(value: unknown): boolean {
  if (typeof value !== 'object' || ArrayBuffer.isView(value)) return true
  return value !== null && `${Object.keys(value)}` === 'quantity,contract'
}
