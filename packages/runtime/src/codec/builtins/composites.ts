import { isRecord, quote } from '@abi2ts/text'
import { CodecError } from '../../errors/index.ts'
import { formatPath, type Key } from '../wire/cursor.ts'
import type { Reader } from '../wire/reader.ts'
import type { Write, Writer } from '../wire/writer.ts'

// The functions that a generated struct or variant calls before, after or in place of its fields and members.

/** For generated code: checks that the value is an object, and begins to write it. */
export function enterStruct(writer: Writer, value: unknown, key: Key): void {
  if (!isRecord(value)) throw writer.mismatch(key, 'an object', value)
  writer.enter(key)
}

/** For generated code: checks that the value is a pair, and begins to write it. */
export function enterVariant(writer: Writer, value: unknown, key: Key): void {
  if (!Array.isArray(value) || value.length !== 2)
    throw writer.mismatch(key, 'a variant as ["member", value]', value)
  writer.enter(key)
}

/** For generated code: the error for a pair whose tag is none of the variant's `tags`. */
export function unknownTag(writer: Writer, value: readonly unknown[], tags: readonly string[]): CodecError {
  return writer.mismatch(undefined, `a variant tag (${tags.map((tag) => quote(tag)).join(', ')})`, value[0])
}

/** For generated code: the error for bytes that choose a member which the variant does not have. */
export function unknownMember(reader: Reader, position: number): CodecError {
  return reader.error(undefined, `the variant has no member ${position}`)
}

/** For generated code: writes a `T$`. If it is left out, the writer notes where, since no byte may follow. */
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
  // Spring 1.2.2, abi_serializer.cpp: a node never packs an array item that lacks an extension, not even the last item.
  // It does unpack one, so its JSON may hold such an item.
  if (!writer.rules?.isJson && keys.some((step) => typeof step === 'number')) throw gapError(keys)
  writer.gap ??= { pos: writer.pos, keys, error: gapError }
}

/**
 * Hyperion 4.0.7, workers/ds-pool.ts: data that WharfKit has decoded holds `null` for an absent extension. But for an
 * optional, `null` is a value. This tells the two apart by trying to write it, which is safe because every other type
 * refuses `null` before it writes a byte.
 */
function tookNull<T>(writer: Writer, key: Key, writeValue: Write<T>): boolean {
  try {
    writeValue(writer, null as T, key)
    return true
  } catch {
    return false
  }
}

/** The error for an extension that was left out although more data follows it. */
export function gapError(keys: readonly Key[]): CodecError {
  return new CodecError(
    formatPath(keys),
    'expected a value, got none: only the last extensions of the data may be left out',
  )
}

const UNKNOWN = 'its type is unknown because of a fault in the ABI'

/** For generated code: stands for a type that the ABI does not define, and throws when a value reaches it. */
export function writeUnknown(writer: Writer, _value: unknown, key: Key): void {
  throw writer.error(key, UNKNOWN)
}

/** For generated code: stands for a type that the ABI does not define, and throws when the data reaches it. */
export function readUnknown(reader: Reader, key: Key): unknown {
  throw reader.error(key, UNKNOWN)
}
