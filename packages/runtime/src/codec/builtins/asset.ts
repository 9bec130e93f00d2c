import { unicodeEscape } from '@abi2ts/text'
import { codeList } from '../wire/ascii.ts'
import type { Key } from '../wire/cursor.ts'
import type { Reader } from '../wire/reader.ts'
import type { TokenType, Writer } from '../wire/writer.ts'
import { writeLow64, writeSafeInteger } from './big-integers.ts'
import { enterStruct } from './composites.ts'
import { readName, writeName } from './name.ts'

/** An asset together with the contract that issues its token. */
export interface ExtendedAsset {
  quantity: string
  contract: string
}

// Tables hold symbols and assets whose bytes are all zero, so each pattern also takes the text of those.
export const SYMBOL_CODE: RegExp = /^[A-Z]{0,7}$/
export const SYMBOL: RegExp = /^(?:(?:1[0-8]|\d),[A-Z]{1,7}|0,)$/
export const ASSET: RegExp = /^(?:-?\d{1,19}(?:\.\d{1,18})? [A-Z]{1,7}|0(?:\.0{1,18})? )$/

/** Spring 1.2.2, symbol.hpp: a symbol with no letters is valid, so a node's JSON may hold "4," or "5 ". */
function isValid(writer: Writer, pattern: RegExp, value: string): boolean {
  if (typeof value !== 'string') return false
  return pattern.test(value) || (!!writer.rules?.isJson && pattern.test(value.replace(/[ ,]$/, '$&A')))
}

/** Throws, unless the writer's rules have a way to write the malformed value. */
function writeOrRefuse(writer: Writer, value: string, key: Key, type: TokenType, expected: string): void {
  if (!writer.rules?.writeMalformed?.(writer, value, type)) throw writer.mismatch(key, expected, value)
}

/** Writes the letters from `start` on, padded with zeros to `length` bytes. */
function writeLetters(writer: Writer, text: string, start: number, length: number): void {
  const at = writer.reserve(length)
  for (let i = 0; i < length; i++)
    writer.bytes[at + i] = start + i < text.length ? text.charCodeAt(start + i) : 0
}

/** Writes the symbol of an asset's or a symbol's text, whose code begins at `start`. */
function writeToken(writer: Writer, value: string, key: Key, precision: number, start: number): void {
  writer.rules?.checkToken?.(writer, value, key, precision, value.slice(start))
  writer.byte(precision)
  writeLetters(writer, value, start, 7)
}

/** For generated code: writes a `symbol_code`. */
export function writeSymbolCode(writer: Writer, value: string, key: Key): void {
  if (isValid(writer, SYMBOL_CODE, value)) writeLetters(writer, value, 0, 8)
  else writeOrRefuse(writer, value, key, 'symbol_code', 'a symbol code of up to 7 capital letters')
}

/** For generated code: writes a `symbol`. */
export function writeSymbol(writer: Writer, value: string, key: Key): void {
  if (isValid(writer, SYMBOL, value)) {
    const comma = value.indexOf(',')
    writeToken(writer, value, key, +value.slice(0, comma), comma + 1)
  } else writeOrRefuse(writer, value, key, 'symbol', 'a symbol such as "4,XPR"')
}

/** For generated code: writes an `asset`. */
export function writeAsset(writer: Writer, value: string, key: Key): void {
  if (!isValid(writer, ASSET, value)) {
    writeOrRefuse(writer, value, key, 'asset', 'an asset such as "1.0000 XPR"')
    return
  }
  let space = 0
  let dot = 0
  let units = 0
  for (let code = value.charCodeAt(0); code !== 32; code = value.charCodeAt(++space)) {
    if (code === 46) dot = space
    else if (code !== 45) units = units * 10 + (code - 48)
  }
  // An amount of up to 15 characters is a safe integer.
  if (space < 16) {
    writeSafeInteger(writer, value[0] === '-' ? -units : units)
  } else {
    const amount = BigInt(value.slice(0, space).replace('.', ''))
    if ((amount < 0n ? -amount : amount) >> 62n) {
      writeOrRefuse(writer, value, key, 'asset', 'an asset below 2^62 units')
      return
    }
    writeLow64(writer, amount)
  }
  writeToken(writer, value, key, dot && space - dot - 1, space + 1)
}

/** For generated code: writes an `extended_asset`. */
export function writeExtendedAsset(writer: Writer, value: ExtendedAsset, key: Key): void {
  enterStruct(writer, value, key)
  writeAsset(writer, value.quantity, 'quantity')
  writeName(writer, value.contract, 'contract')
  writer.leave()
}

/**
 * A list with room for `before` character codes, followed by the symbol code in the `length` bytes from `at`.
 *
 * A contract takes any bytes for a code, and tells "XPR" from "XPR" with a zero byte and more letters after it. So
 * every byte up to the last that is not zero is kept.
 */
function withCode(before: number, bytes: Uint8Array, at: number, length: number): number[] {
  while (length && !bytes[at + length - 1]) length--
  const codes = codeList(before + length)
  for (let i = 0; i < length; i++) codes[before + i] = bytes[at + i]!
  return codes
}

/**
 * The text of such a list. In the symbol code, a byte that is no letter or digit becomes an escape such as `\u0000`.
 * A raw space, comma or zero byte would let the code pass for a real one once a program splits, trims or stores it.
 */
function spell(before: number, codes: number[]): string {
  const text = String.fromCharCode(...codes)
  for (let i = before; i < codes.length; i++) {
    if (codes[i]! < 65 || codes[i]! > 90)
      return text.slice(0, i) + text.slice(i).replace(/[\W_]/g, unicodeEscape)
  }
  return text
}

/** For generated code: reads a `symbol_code`. */
export function readSymbolCode(reader: Reader, key: Key): string {
  return spell(0, withCode(0, reader.bytes, reader.take(8, key), 8))
}

/** For generated code: reads a `symbol`. */
export function readSymbol(reader: Reader, key: Key): string {
  const at = reader.take(8, key)
  return `${reader.bytes[at]},${spell(0, withCode(0, reader.bytes, at + 1, 7))}`
}

/**
 * For generated code: reads an `asset`. It spells out whatever the bytes hold, even an amount or a symbol that a node
 * would refuse, so that one bad row does not hide a whole table.
 */
export function readAsset(reader: Reader, key: Key): string {
  const at = reader.take(16, key)
  const { bytes, numbers } = reader
  const precision = bytes[at + 8]!
  const high = numbers.getInt32(at + 4, true)
  // A bigint is slow, so only a negative or very large amount is read as one.
  const units = high >>> 20 ? numbers.getBigInt64(at, true) : high * 2 ** 32 + numbers.getUint32(at, true)
  const digits = `${high < 0 ? -units : units}`
  const count = Math.max(digits.length, precision + 1)
  let end = count + (precision && 1) + (high >>> 31)
  const before = end + 1
  const codes = withCode(before, bytes, at + 9, 7)
  // The amount starts with a minus, unless a digit overwrites it, and is followed by a space.
  codes[0] = 45
  codes[end] = 32
  for (let i = 0; i < count; i++) {
    if (i && i === precision) codes[--end] = 46
    codes[--end] = i < digits.length ? digits.charCodeAt(digits.length - 1 - i) : 48
  }
  return spell(before, codes)
}

/** For generated code: reads an `extended_asset`. */
export function readExtendedAsset(reader: Reader, key: Key): ExtendedAsset {
  reader.enter(key)
  return reader.leave({ quantity: readAsset(reader, 'quantity'), contract: readName(reader, 'contract') })
}
