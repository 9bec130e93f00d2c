import type { Key } from '../wire/cursor.ts'
import { type Reader, uint32At } from '../wire/reader.ts'
import type { Writer } from '../wire/writer.ts'
import { writeLow64, writeSafeInteger } from './big-integers.ts'
import { enterStruct } from './composites.ts'
import { readName, writeName } from './name.ts'

export interface ExtendedAsset {
  quantity: string
  contract: string
}

// Tables hold all-zero symbols and assets, so each pattern also takes that spelling.
const CODE = /^[A-Z]{0,7}$/
const SYMBOL = /^(?:(?:1[0-8]|\d),[A-Z]{1,7}|0,)$/
const ASSET = /^(?:-?\d{1,19}(?:\.\d{1,18})? [A-Z]{1,7}|0(?:\.0{1,18})? )$/

/** Up to this many characters, an amount is a safe integer. */
const SAFE_LENGTH = 15

/** Writes the letters from `start` on, padded with zeros to `length` bytes. */
function writeLetters(writer: Writer, text: string, start: number, length: number): void {
  const at = writer.reserve(length)
  for (let i = 0; i < length; i++)
    writer.bytes[at + i] = start + i < text.length ? text.charCodeAt(start + i) : 0
}

function lettersAt(bytes: Uint8Array, at: number, length: number): string {
  let letters = ''
  for (let i = at; i < at + length && bytes[i] !== 0; i++) letters += String.fromCharCode(bytes[i]!)
  return letters
}

export function writeSymbolCode(writer: Writer, value: string, key: Key): void {
  if (typeof value !== 'string' || !CODE.test(value)) {
    throw writer.mismatch(key, 'a symbol code of up to 7 capital letters', value)
  }
  writeLetters(writer, value, 0, 8)
}

export function writeSymbol(writer: Writer, value: string, key: Key): void {
  if (typeof value !== 'string' || !SYMBOL.test(value))
    throw writer.mismatch(key, 'a symbol such as "4,XPR"', value)
  writer.byte(Number.parseInt(value, 10))
  writeLetters(writer, value, value.indexOf(',') + 1, 7)
}

export function writeAsset(writer: Writer, value: string, key: Key): void {
  if (typeof value !== 'string' || !ASSET.test(value)) {
    throw writer.mismatch(key, 'an asset such as "1.0000 XPR"', value)
  }
  let space = 0
  let dot = 0
  let units = 0
  for (let code = value.charCodeAt(0); code !== 32; code = value.charCodeAt(++space)) {
    if (code === 46) dot = space
    else if (code !== 45) units = units * 10 + code - 48
  }
  if (space <= SAFE_LENGTH) {
    writeSafeInteger(writer, value[0] === '-' ? -units : units)
  } else {
    const amount = BigInt(value.slice(0, space).replace('.', ''))
    if ((amount < 0n ? -amount : amount) >> 62n)
      throw writer.mismatch(key, 'an asset below 2^62 units', value)
    writeLow64(writer, amount)
  }
  writer.byte(dot && space - dot - 1)
  writeLetters(writer, value, space + 1, 7)
}

export function writeExtendedAsset(writer: Writer, value: ExtendedAsset, key: Key): void {
  enterStruct(writer, value, key)
  writeAsset(writer, value.quantity, 'quantity')
  writeName(writer, value.contract, 'contract')
  writer.leave()
}

export function readSymbolCode(reader: Reader, key: Key): string {
  return lettersAt(reader.bytes, reader.take(8, key), 8)
}

export function readSymbol(reader: Reader, key: Key): string {
  const at = reader.take(8, key)
  return `${reader.bytes[at]},${lettersAt(reader.bytes, at + 1, 7)}`
}

/** Spells out what the bytes hold, even past a node's range: one bad row must not hide a table. */
export function readAsset(reader: Reader, key: Key): string {
  const at = reader.take(16, key)
  const { bytes } = reader
  const low = uint32At(bytes, at)
  const high = uint32At(bytes, at + 4) | 0
  const units = Math.abs(high) < 2 ** 20 ? high * 2 ** 32 + low : (BigInt(high) << 32n) + BigInt(low)
  const precision = bytes[at + 8]!
  const digits = String(high < 0 ? -units : units).padStart(precision + 1, '0')
  const amount = precision > 0 ? `${digits.slice(0, -precision)}.${digits.slice(-precision)}` : digits
  return `${high < 0 ? '-' : ''}${amount} ${lettersAt(bytes, at + 9, 7)}`
}

export function readExtendedAsset(reader: Reader, key: Key): ExtendedAsset {
  reader.enter(key)
  return reader.leave({ quantity: readAsset(reader, 'quantity'), contract: readName(reader, 'contract') })
}
