import type { Key } from '../wire/cursor.ts'
import type { Reader } from '../wire/reader.ts'
import { loadScratch, scratch, storeScratch } from '../wire/scratch.ts'
import type { Writer } from '../wire/writer.ts'
import { readFixedHex, writeFixedHex } from './bytes.ts'

export function writeFloat32(writer: Writer, value: number, key: Key): void {
  if (typeof value !== 'number' || Number.isFinite(value) !== Number.isFinite(Math.fround(value))) {
    throw writer.mismatch(key, 'a number that fits a float32', value)
  }
  scratch.setFloat32(0, value, true)
  storeScratch(writer, 4)
}

export function writeFloat64(writer: Writer, value: number, key: Key): void {
  if (typeof value !== 'number') throw writer.mismatch(key, 'a number', value)
  scratch.setFloat64(0, value, true)
  storeScratch(writer, 8)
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
  return loadScratch(reader, 4, key).getFloat32(0, true)
}

export function readFloat64(reader: Reader, key: Key): number {
  return loadScratch(reader, 8, key).getFloat64(0, true)
}

export function readFloat128(reader: Reader, key: Key): string {
  return readFixedHex(reader, key, 16)
}

export function readFloat256(reader: Reader, key: Key): string {
  return readFixedHex(reader, key, 32)
}
