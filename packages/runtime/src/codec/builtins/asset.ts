import { codeList } from '../wire/ascii.ts'
import type { Key } from '../wire/cursor.ts'
import type { Reader } from '../wire/reader.ts'
import type { Writer } from '../wire/writer.ts'
import { writeLow64, writeSafeInteger } from './big-integers.ts'
import { enterStruct } from './composites.ts'
import { readName, writeName } from './name.ts'
import { escapeCode, writeOddAsset, writeOddCode, writeOddSymbol } from './odd-symbols.ts'

export interface ExtendedAsset {
  quantity: string
  contract: string
}

// Tables hold all-zero symbols and assets, so each pattern also takes that spelling.
export const SYMBOL_CODE: RegExp = /^[A-Z]{0,7}$/
export const SYMBOL: RegExp = /^(?:(?:1[0-8]|\d),[A-Z]{1,7}|0,)$/
export const ASSET: RegExp = /^(?:-?\d{1,19}(?:\.\d{1,18})? [A-Z]{1,7}|0(?:\.0{1,18})? )$/

/** Up to this many characters, an amount is a safe integer. */
const SAFE_LENGTH = 15

/** Writes the letters from `start` on, padded with zeros to `length` bytes. */
function writeLetters(writer: Writer, text: string, start: number, length: number): void {
  const at = writer.reserve(length)
  const { bytes } = writer
  for (let i = 0; i < length; i++) bytes[at + i] = start + i < text.length ? text.charCodeAt(start + i) : 0
}

/** How many bytes of a symbol code's field are in use. A zero byte that has another byte after it counts. */
function codeLength(bytes: Uint8Array, at: number, size: number): number {
  let length = size
  while (length > 0 && bytes[at + length - 1] === 0) length--
  return length
}

/** Puts a symbol code at the end of `codes`, from `start` on, and returns the whole text. */
function withCode(codes: number[], start: number, bytes: Uint8Array, at: number): string {
  let isSound = true
  for (let i = start; i < codes.length; i++) {
    const byte = bytes[at + i - start]!
    codes[i] = byte
    if (byte < 65 || byte > 90) isSound = false
  }
  const text = String.fromCharCode(...codes)
  return isSound ? text : text.slice(0, start) + escapeCode(text.slice(start))
}

export function writeSymbolCode(writer: Writer, value: string, key: Key): void {
  if (typeof value !== 'string' || !SYMBOL_CODE.test(value)) {
    if (writeOddCode(writer, value, 8)) return
    throw writer.mismatch(key, 'a symbol code of up to 7 capital letters', value)
  }
  writeLetters(writer, value, 0, 8)
}

/** Writes the symbol of an asset's or a symbol's text, whose code begins at `start`. */
function writeToken(writer: Writer, value: string, key: Key, precision: number, start: number): void {
  writer.rules?.checkToken?.(writer, value, key, precision, value.slice(start))
  writer.byte(precision)
  writeLetters(writer, value, start, 7)
}

export function writeSymbol(writer: Writer, value: string, key: Key): void {
  if (typeof value !== 'string' || !SYMBOL.test(value)) {
    if (writeOddSymbol(writer, value)) return
    throw writer.mismatch(key, 'a symbol such as "4,XPR"', value)
  }
  writeToken(writer, value, key, Number.parseInt(value, 10), value.indexOf(',') + 1)
}

export function writeAsset(writer: Writer, value: string, key: Key): void {
  if (typeof value !== 'string' || !ASSET.test(value)) {
    if (writeOddAsset(writer, value)) return
    throw writer.mismatch(key, 'an asset such as "1.0000 XPR"', value)
  }
  let space = 0
  let dot = 0
  let units = 0
  for (let code = value.charCodeAt(0); code !== 32; code = value.charCodeAt(++space)) {
    if (code === 46) dot = space
    else if (code !== 45) units = units * 10 + (code - 48)
  }
  if (space <= SAFE_LENGTH) {
    writeSafeInteger(writer, value[0] === '-' ? -units : units)
  } else {
    const amount = BigInt(value.slice(0, space).replace('.', ''))
    if ((amount < 0n ? -amount : amount) >> 62n) {
      if (writeOddAsset(writer, value)) return
      throw writer.mismatch(key, 'an asset below 2^62 units', value)
    }
    writeLow64(writer, amount)
  }
  writeToken(writer, value, key, dot && space - dot - 1, space + 1)
}

export function writeExtendedAsset(writer: Writer, value: ExtendedAsset, key: Key): void {
  enterStruct(writer, value, key)
  writeAsset(writer, value.quantity, 'quantity')
  writeName(writer, value.contract, 'contract')
  writer.leave()
}

function readCode(bytes: Uint8Array, at: number, size: number): string {
  return withCode(codeList(codeLength(bytes, at, size)), 0, bytes, at)
}

export function readSymbolCode(reader: Reader, key: Key): string {
  const at = reader.take(8, key)
  return readCode(reader.bytes, at, 8)
}

export function readSymbol(reader: Reader, key: Key): string {
  const at = reader.take(8, key)
  return `${reader.bytes[at]},${readCode(reader.bytes, at + 1, 7)}`
}

/** Spells out what the bytes hold, even past a node's range: one bad row must not hide a table. */
export function readAsset(reader: Reader, key: Key): string {
  const at = reader.take(16, key)
  const { bytes, numbers } = reader
  const precision = bytes[at + 8]!
  const high = numbers.getInt32(at + 4, true)
  // Only a negative or very large amount pays for a bigint.
  const units = high >>> 20 ? numbers.getBigInt64(at, true) : high * 2 ** 32 + numbers.getUint32(at, true)
  const digits = `${high < 0 ? -units : units}`
  const count = Math.max(digits.length, precision + 1)
  const space = count + (precision ? 1 : 0) + (high < 0 ? 1 : 0)
  const codes = codeList(space + 1 + codeLength(bytes, at + 9, 7))
  codes[0] = 45 // A minus, unless a digit overwrites it.
  codes[space] = 32
  for (let i = 0, end = space; i < count; i++) {
    if (i === precision && i > 0) codes[--end] = 46
    codes[--end] = i < digits.length ? digits.charCodeAt(digits.length - 1 - i) : 48
  }
  return withCode(codes, space + 1, bytes, at + 9)
}

export function readExtendedAsset(reader: Reader, key: Key): ExtendedAsset {
  reader.enter(key)
  return reader.leave({ quantity: readAsset(reader, 'quantity'), contract: readName(reader, 'contract') })
}
