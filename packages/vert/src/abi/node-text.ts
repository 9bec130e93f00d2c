// How a node writes floats, times and strings in JSON. The files that are named here are those of Leap 5.0.3's libfc.
import { Buffer } from 'node:buffer'
import { DOUBLE, partsOf, roundedQuotient } from '../float/formats.ts'

const DECIMALS = 17

/**
 * Takes a double's bits. variant.cpp (`as_string`): a float has 17 decimals and never an exponent. `toFixed` will not
 * do, because it rounds a tie up where C rounds it to even.
 */
export function floatText(bits: bigint): string {
  const { kind, isNegative, magnitude, exponent } = partsOf(DOUBLE, bits)
  const sign = isNegative ? '-' : ''
  if (kind !== 'finite') return sign + (kind === 'nan' ? 'nan' : 'inf')
  const scaled = magnitude * 10n ** BigInt(DECIMALS)
  const units = exponent < 0n ? roundedQuotient(scaled, 1n << -exponent) : scaled << exponent
  const digits = String(units).padStart(DECIMALS + 1, '0')
  return `${sign}${digits.slice(0, -DECIMALS)}.${digits.slice(-DECIMALS)}`
}

/**
 * time.cpp (`to_iso_string`): a time from 1970 on is cut to milliseconds, and an earlier one is written as a duration,
 * `-HHMMSS.ffffff`. The result is `undefined` where the node fails, which is for a year past 9999.
 */
export function timePointText(microseconds: bigint): string | undefined {
  if (microseconds < 0n) return durationText(-microseconds)
  const date = new Date(Number(microseconds / 1000n))
  // Boost's calendar keeps only the low 16 bits of the year, so some far later years pass as earlier ones.
  const year = date.getUTCFullYear() % 2 ** 16
  return year >= 1400 && year <= 9999 ? year + date.toISOString().slice(-20, -1) : undefined
}

function durationText(microseconds: bigint): string {
  // Boost takes the lowest int64 for this special value.
  if (microseconds === 2n ** 63n) return '-infinity'
  const [seconds, fraction] = [microseconds / 1_000_000n, microseconds % 1_000_000n]
  const clock = [seconds / 3600n, (seconds / 60n) % 60n, seconds % 60n].map((part) =>
    String(part).padStart(2, '0'),
  )
  return `-${clock.join('')}${fraction ? `.${String(fraction).padStart(6, '0')}` : ''}`
}

/** One valid UTF-8 sequence of several bytes, as the first group, or else one byte that is not ASCII. */
const BEYOND_ASCII =
  /([\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2})|[\x80-\xff]/g

/** utf8.cpp (`prune_invalid_utf8`): each byte that is no part of a valid sequence is dropped, not replaced. */
export function prunedText(bytes: Uint8Array): string {
  return Buffer.from(Buffer.from(bytes).toString('latin1').replace(BEYOND_ASCII, '$1'), 'latin1').toString()
}
