import type { Key } from '../wire/cursor.ts'
import type { Reader } from '../wire/reader.ts'
import type { Writer } from '../wire/writer.ts'
import { readInt64, writeLow64 } from './big-integers.ts'
import { readUint32 } from './small-integers.ts'

const TIME = /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)T([01]\d|2[0-3]):([0-5]\d):([0-5]\d)(?:\.(\d{1,6}))?Z?$/

// A time_point reaches years that Date cannot hold. The calendar repeats every 400 years,
// so Date only ever sees a year of one such cycle.
const CYCLE_SECONDS = 146_097 * 86_400

/** 2000-01-01, from which block timestamps count half-seconds. */
const BLOCK_EPOCH_SECONDS = 946_684_800

function parseTime(writer: Writer, value: string, key: Key): { seconds: number; micros: number } {
  const parts = typeof value === 'string' && TIME.exec(value)
  if (parts) {
    const cycles = Math.floor(+parts[1]! / 400) - 5
    const year = +parts[1]! - cycles * 400
    const month = +parts[2]! - 1
    const day = +parts[3]!
    const midnight = Date.UTC(year, month, day)
    if (month >= 0 && month < 12 && day > 0 && (day <= 28 || midnight < Date.UTC(year, month + 1))) {
      const seconds =
        cycles * CYCLE_SECONDS + midnight / 1000 + +parts[4]! * 3600 + +parts[5]! * 60 + +parts[6]!
      return { seconds, micros: +(parts[7] ?? '').padEnd(6, '0') }
    }
  }
  throw writer.mismatch(key, 'a UTC time such as "2024-01-02T03:04:05"', value)
}

function pad(value: number, length: number): string {
  return String(value).padStart(length, '0')
}

function formatSeconds(seconds: number): string {
  const cycles = Math.floor(seconds / CYCLE_SECONDS)
  const date = new Date((seconds - cycles * CYCLE_SECONDS) * 1000)
  const year = date.getUTCFullYear() + cycles * 400
  const yearText = year >= 0 && year <= 9999 ? pad(year, 4) : (year < 0 ? '-' : '+') + pad(Math.abs(year), 6)
  const clock = `${pad(date.getUTCHours(), 2)}:${pad(date.getUTCMinutes(), 2)}:${pad(date.getUTCSeconds(), 2)}`
  return `${yearText}-${pad(date.getUTCMonth() + 1, 2)}-${pad(date.getUTCDate(), 2)}T${clock}`
}

export function writeTimePoint(writer: Writer, value: string, key: Key): void {
  const { seconds, micros } = parseTime(writer, value, key)
  const total = BigInt(seconds) * 1_000_000n + BigInt(micros)
  if (total !== BigInt.asIntN(64, total))
    throw writer.mismatch(key, 'a time that fits 64 bits of microseconds', value)
  writeLow64(writer, total)
}

/** A time between two ticks is refused, where other clients round it. */
function writeTicks(
  writer: Writer,
  value: string,
  key: Key,
  epoch: number,
  perSecond: number,
  expected: string,
): void {
  const { seconds, micros } = parseTime(writer, value, key)
  const fraction = (micros * perSecond) / 1_000_000
  const ticks = (seconds - epoch) * perSecond + fraction
  if (!Number.isInteger(fraction) || ticks !== ticks >>> 0) throw writer.mismatch(key, expected, value)
  writer.word(ticks)
}

export function writeTimePointSec(writer: Writer, value: string, key: Key): void {
  writeTicks(writer, value, key, 0, 1, 'a whole second from 1970 to 2106')
}

export function writeBlockTimestampType(writer: Writer, value: string, key: Key): void {
  writeTicks(writer, value, key, BLOCK_EPOCH_SECONDS, 2, 'a whole or half second from 2000 to 2068')
}

export function readTimePoint(reader: Reader, key: Key): string {
  const total = readInt64(reader, key)
  const rest = Number(total % 1_000_000n)
  const seconds = Number(total / 1_000_000n) - (rest < 0 ? 1 : 0)
  const micros = rest < 0 ? rest + 1_000_000 : rest
  return `${formatSeconds(seconds)}.${micros % 1000 === 0 ? pad(micros / 1000, 3) : pad(micros, 6)}`
}

export function readTimePointSec(reader: Reader, key: Key): string {
  return formatSeconds(readUint32(reader, key))
}

export function readBlockTimestampType(reader: Reader, key: Key): string {
  const slot = readUint32(reader, key)
  return formatSeconds(BLOCK_EPOCH_SECONDS + (slot >>> 1)) + (slot & 1 ? '.500' : '.000')
}
