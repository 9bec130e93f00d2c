import { isRecord, quote } from '@abi2ts/text'
import { CodecError } from '../../errors/index.ts'
import { formatPath, type Key } from '../wire/cursor.ts'
import type { Reader } from '../wire/reader.ts'
import type { Write, Writer } from '../wire/writer.ts'

// What generated struct and variant functions call around their fields and members.

export function enterStruct(writer: Writer, value: unknown, key: Key): void {
  if (!isRecord(value)) throw writer.mismatch(key, 'an object', value)
  writer.enter(key)
}

export function enterVariant(writer: Writer, value: unknown, key: Key): void {
  if (!Array.isArray(value) || value.length !== 2)
    throw writer.mismatch(key, 'a variant as ["member", value]', value)
  writer.enter(key)
}

export function unknownTag(writer: Writer, value: readonly unknown[], tags: readonly string[]): CodecError {
  return writer.mismatch(undefined, `a variant tag (${tags.map((tag) => quote(tag)).join(', ')})`, value[0])
}

export function unknownMember(reader: Reader, position: number): CodecError {
  return reader.error(undefined, `the variant has no member ${position}`)
}

export function writeExtension<T>(
  writer: Writer,
  value: T | undefined,
  key: Key,
  writeValue: Write<T>,
): void {
  if (value === null && writer.rules?.isJson) {
    if (!writer.gap && tookNull(writer, key, writeValue)) return
  } else if (value !== undefined) {
    writeValue(writer, value, key)
    return
  }
  const keys = writer.pathTo(key)
  // Nodes refuse it even in an array's last item, though they decode such data.
  if (!writer.rules?.isJson && keys.some((step) => typeof step === 'number')) throw gapError(keys)
  writer.gap ??= { pos: writer.pos, keys, error: gapError }
}

/** Hyperion writes an absent extension as `null`, which only an optional takes. Any other type refuses it before it writes. */
function tookNull<T>(writer: Writer, key: Key, writeValue: Write<T>): boolean {
  try {
    writeValue(writer, null as T, key)
    return true
  } catch {
    return false
  }
}

export function gapError(keys: readonly Key[]): CodecError {
  return new CodecError(
    formatPath(keys),
    'expected a value, got none: only the last extensions of the data may be left out',
  )
}

const UNKNOWN = 'its type is unknown because of a fault in the ABI'

export function writeUnknown(writer: Writer, _value: unknown, key: Key): void {
  throw writer.error(key, UNKNOWN)
}

export function readUnknown(reader: Reader, key: Key): unknown {
  throw reader.error(key, UNKNOWN)
}
