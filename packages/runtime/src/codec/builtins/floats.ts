import type { Key } from '../wire/cursor.ts'
import type { Reader } from '../wire/reader.ts'
import type { Writer } from '../wire/writer.ts'
import { readFixedHex, writeFixedHex } from './bytes.ts'

const FLOAT_TEXT = /^-?(?:\d+(?:\.\d+)?(?:e[+-]?\d+)?|inf(?:inity)?|nan)$/i

/** Spring 1.2.2, fc/variant.cpp: a node writes a float as text, such as "1.50000000000000000", "inf" or "-nan". */
function floatOf(writer: Writer, value: number | string): unknown {
  if (typeof value !== 'string' || !writer.rules?.isJson || !FLOAT_TEXT.test(value)) return value
  return Number(value.replace(/inf.*/i, 'Infinity'))
}

/** For generated code: writes a `float32`. */
export function writeFloat32(writer: Writer, value: number, key: Key): void {
  const float = floatOf(writer, value)
  if (typeof float !== 'number' || Number.isFinite(float) !== Number.isFinite(Math.fround(float))) {
    throw writer.mismatch(key, 'a number that fits a float32', value)
  }
  const at = writer.reserve(4)
  writer.numbers.setFloat32(at, float, true)
}

/** For generated code: writes a `float64`. */
export function writeFloat64(writer: Writer, value: number, key: Key): void {
  const float = floatOf(writer, value)
  if (typeof float !== 'number') throw writer.mismatch(key, 'a number', value)
  const at = writer.reserve(8)
  writer.numbers.setFloat64(at, float, true)
}

/** Spring 1.2.2, database_utils.hpp: a node puts `0x` before the bytes of a `float128`. */
function withoutPrefix(hex: string): string {
  return typeof hex === 'string' ? hex.replace(/^0x/, '') : hex
}

/** For generated code: writes a `float128`. */
export function writeFloat128(writer: Writer, value: string, key: Key): void {
  writeFixedHex(writer, withoutPrefix(value), key, 16)
}

/** For generated code: writes a `float256`. */
export function writeFloat256(writer: Writer, value: string, key: Key): void {
  writeFixedHex(writer, withoutPrefix(value), key, 32)
}

/** For generated code: reads a `float32`. */
export function readFloat32(reader: Reader, key: Key): number {
  return reader.numbers.getFloat32(reader.take(4, key), true)
}

/** For generated code: reads a `float64`. */
export function readFloat64(reader: Reader, key: Key): number {
  return reader.numbers.getFloat64(reader.take(8, key), true)
}

/** For generated code: reads a `float128`. */
export function readFloat128(reader: Reader, key: Key): string {
  return readFixedHex(reader, key, 16)
}

/** For generated code: reads a `float256`. */
export function readFloat256(reader: Reader, key: Key): string {
  return readFixedHex(reader, key, 32)
}
