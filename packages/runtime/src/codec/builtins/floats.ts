import type { Key } from '../wire/cursor.ts'
import type { Reader } from '../wire/reader.ts'
import type { Writer } from '../wire/writer.ts'
import { readFixedHex, writeFixedHex } from './bytes.ts'

const FLOAT_TEXT = /^-?(?:\d+(?:\.\d+)?(?:e[+-]?\d+)?|inf(?:inity)?|nan)$/i

/** Nodes write a float as text. */
function floatOf(writer: Writer, value: number | string): unknown {
  if (typeof value !== 'string' || !writer.rules?.isJson || !FLOAT_TEXT.test(value)) return value
  return Number(value.replace(/inf.*/i, 'Infinity'))
}

export function writeFloat32(writer: Writer, value: number, key: Key): void {
  const float = floatOf(writer, value)
  if (typeof float !== 'number' || Number.isFinite(float) !== Number.isFinite(Math.fround(float))) {
    throw writer.mismatch(key, 'a number that fits a float32', value)
  }
  const at = writer.reserve(4)
  writer.numbers.setFloat32(at, float, true)
}

export function writeFloat64(writer: Writer, value: number, key: Key): void {
  const float = floatOf(writer, value)
  if (typeof float !== 'number') throw writer.mismatch(key, 'a number', value)
  const at = writer.reserve(8)
  writer.numbers.setFloat64(at, float, true)
}

/** Nodes put `0x` before a wide float's bytes. */
function withoutPrefix(hex: string): string {
  return typeof hex === 'string' ? hex.replace(/^0x/, '') : hex
}

export function writeFloat128(writer: Writer, value: string, key: Key): void {
  writeFixedHex(writer, withoutPrefix(value), key, 16)
}

export function writeFloat256(writer: Writer, value: string, key: Key): void {
  writeFixedHex(writer, withoutPrefix(value), key, 32)
}

export function readFloat32(reader: Reader, key: Key): number {
  return reader.numbers.getFloat32(reader.take(4, key), true)
}

export function readFloat64(reader: Reader, key: Key): number {
  return reader.numbers.getFloat64(reader.take(8, key), true)
}

export function readFloat128(reader: Reader, key: Key): string {
  return readFixedHex(reader, key, 16)
}

export function readFloat256(reader: Reader, key: Key): string {
  return readFixedHex(reader, key, 32)
}
