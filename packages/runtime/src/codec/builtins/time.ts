import { codeList, digitsAt, putDigits } from '../wire/ascii.ts'
import type { Key } from '../wire/cursor.ts'
import type { Reader } from '../wire/reader.ts'
import type { Writer } from '../wire/writer.ts'
import { writeLow64, writeSafeInteger } from './big-integers.ts'
import { readUint32 } from './small-integers.ts'

export const TIME: RegExp =
  /^(?:\d{4}|[+-]\d{6})-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{1,6})?Z?$/

/**
 * Spring 1.2.2, fc/time.cpp: a node writes a time before 1970 as a negative duration, with its hours, minutes and
 * seconds run together. One second before 1970 is "-000001".
 */
const DURATION = /^-(\d{2,10})(\d\d)(\d\d)(?:\.(\d{6}))?$/

/** The start of the year 2000. A block timestamp counts half-seconds from then. */
export const BLOCK_EPOCH_SECONDS = 946_684_800

// A `time_point` reaches years that a `Date` cannot hold, so this file counts days itself. It counts from 1 March of
// the year 0, in years that start in March, because such a year ends with its leap day.
const DAYS_TO_1970 = 719_468

function daysToMarch(year: number): number {
  return year * 365 + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400)
}

/** The days from 1 March to the start of a month, where March is month 0. */
function daysToMonth(month: number): number {
  return ((153 * month + 2) / 5) | 0
}

/** A time as whole seconds since 1970 and the microseconds after them, or `undefined` if the value is not a time. */
export function parseTime(value: unknown): { seconds: number; micros: number } | undefined {
  if (typeof value !== 'string' || !TIME.test(value)) return undefined
  const sign = value.charCodeAt(0)
  const at = sign < 48 ? 7 : 4
  const month = (digitsAt(value, at + 1, at + 3) + 9) % 12
  const year = digitsAt(value, at === 7 ? 1 : 0, at) * (sign === 45 ? -1 : 1) - (month > 9 ? 1 : 0)
  const start = daysToMarch(year)
  const day = daysToMonth(month) + digitsAt(value, at + 4, at + 6) - 1
  if (day >= (month === 11 ? daysToMarch(year + 1) - start : daysToMonth(month + 1))) return undefined
  const clock =
    digitsAt(value, at + 7, at + 9) * 3600 +
    digitsAt(value, at + 10, at + 12) * 60 +
    digitsAt(value, at + 13, at + 15)
  const end = value.length - (value.charCodeAt(value.length - 1) === 90 ? 1 : 0)
  let micros = digitsAt(value, at + 16, end)
  for (let digit = end; micros > 0 && digit < at + 22; digit++) micros *= 10
  return { seconds: (start + day - DAYS_TO_1970) * 86_400 + clock, micros }
}

function checkedTime(writer: Writer, value: string, key: Key): { seconds: number; micros: number } {
  const time = parseTime(value)
  if (!time) throw writer.mismatch(key, 'a UTC time such as "2024-01-02T03:04:05"', value)
  return time
}

/** Spells a time. `fraction` follows the seconds, in `decimals` digits. */
function formatTime(seconds: number, fraction: number, decimals: number): string {
  const days = Math.floor(seconds / 86_400) + DAYS_TO_1970
  const clock = (seconds - (days - DAYS_TO_1970) * 86_400) | 0
  let year = Math.floor((days + 2) / 365.2425)
  if (daysToMarch(year) > days) year--
  const dayOfYear = (days - daysToMarch(year)) | 0
  const month = ((5 * dayOfYear + 2) / 153) | 0
  if (month > 9) year++

  const at = year >= 0 && year <= 9999 ? 4 : 7
  const codes = codeList(at + 15 + (decimals && decimals + 1))
  putDigits(codes, 0, at, Math.abs(year))
  if (at === 7) codes[0] = year < 0 ? 45 : 43
  codes[at] = codes[at + 3] = 45
  putDigits(codes, at + 1, at + 3, ((month + 2) % 12) + 1)
  putDigits(codes, at + 4, at + 6, dayOfYear - daysToMonth(month) + 1)
  codes[at + 6] = 84
  putDigits(codes, at + 7, at + 9, clock / 3600)
  codes[at + 9] = codes[at + 12] = 58
  putDigits(codes, at + 10, at + 12, (clock % 3600) / 60)
  putDigits(codes, at + 13, at + 15, clock % 60)
  if (decimals) codes[at + 15] = 46
  putDigits(codes, at + 16, codes.length, fraction)
  return String.fromCharCode(...codes)
}

/** Respells a node's text for a `time_point` outside the years 1970 to 9999, so that `parseTime` takes it. */
function fromNodeTime(value: string): string {
  // Spring 1.2.2, fc/time.cpp: the duration of the lowest value of all, -2^63 microseconds, comes out as this word.
  if (value === '-infinity') return '-290308-12-21T19:59:05.224192'
  const [, hours, minutes, seconds, fraction = 0] = DURATION.exec(value) ?? []
  if (!hours) return value.replace(/^\d{5,6}(?=-)/, (year) => `+${year.padStart(6, '0')}`)
  const whole = +hours * 3600 + +minutes! * 60 + +seconds!
  return +fraction ? formatTime(-whole - 1, 1e6 - +fraction, 6) : formatTime(-whole, 0, 0)
}

/** For generated code: writes a `time_point`. */
export function writeTimePoint(writer: Writer, value: string, key: Key): void {
  const text = writer.rules?.isJson && typeof value === 'string' ? fromNodeTime(value) : value
  const { seconds, micros } = checkedTime(writer, text, key)
  if (Math.abs(seconds) < 9e9) {
    writeSafeInteger(writer, seconds * 1e6 + micros)
    return
  }
  const total = BigInt(seconds) * 1_000_000n + BigInt(micros)
  if (total !== BigInt.asIntN(64, total))
    throw writer.mismatch(key, 'a time that fits 64 bits of microseconds', value)
  writeLow64(writer, total)
}

/**
 * Writes a time as a 32-bit count of ticks since `epoch`. A time between two ticks is refused, where other clients
 * round it.
 */
function writeTicks(
  writer: Writer,
  value: string,
  key: Key,
  epoch: number,
  perSecond: number,
  expected: string,
): void {
  const { seconds, micros } = checkedTime(writer, value, key)
  const fraction = (micros * perSecond) / 1_000_000
  const ticks = (seconds - epoch) * perSecond + fraction
  if (!Number.isInteger(fraction) || ticks !== ticks >>> 0) throw writer.mismatch(key, expected, value)
  writer.word(ticks)
}

/** For generated code: writes a `time_point_sec`. */
export function writeTimePointSec(writer: Writer, value: string, key: Key): void {
  writeTicks(writer, value, key, 0, 1, 'a whole second from 1970 to 2106')
}

/** For generated code: writes a `block_timestamp_type`. */
export function writeBlockTimestampType(writer: Writer, value: string, key: Key): void {
  writeTicks(writer, value, key, BLOCK_EPOCH_SECONDS, 2, 'a whole or half second from 2000 to 2068')
}

/** For generated code: reads a `time_point`. */
export function readTimePoint(reader: Reader, key: Key): string {
  const at = reader.take(8, key)
  const high = reader.numbers.getInt32(at + 4, true)
  // 2^32 microseconds are 4,294 seconds and 967,296 microseconds. Multiplying by the two parts separately keeps every
  // step within the 53 bits that a number holds exactly.
  const rest = high * 967_296 + reader.numbers.getUint32(at, true)
  const carry = Math.floor(rest / 1e6)
  const micros = (rest - carry * 1e6) | 0
  const seconds = high * 4294 + carry
  return micros % 1000 === 0 ? formatTime(seconds, micros / 1000, 3) : formatTime(seconds, micros, 6)
}

/** For generated code: reads a `time_point_sec`. */
export function readTimePointSec(reader: Reader, key: Key): string {
  return formatTime(readUint32(reader, key), 0, 0)
}

/** For generated code: reads a `block_timestamp_type`. */
export function readBlockTimestampType(reader: Reader, key: Key): string {
  const slot = readUint32(reader, key)
  return formatTime(BLOCK_EPOCH_SECONDS + (slot >>> 1), (slot & 1) * 500, 3)
}
