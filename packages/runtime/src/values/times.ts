import { BLOCK_EPOCH_SECONDS, TIME } from '../codec/builtins/time.ts'
import { matching, refuse } from './refuse.ts'

/**
 * The chain's three types of time. `time_point` counts microseconds. `time_point_sec` counts seconds, from 1970 to
 * 2106. `block_timestamp_type` counts half-seconds, from 2000 to 2068.
 */
export type TimeType = 'time_point' | 'time_point_sec' | 'block_timestamp_type'

const TIME_RULE = 'a UTC time such as "2024-01-02T03:04:05"'

/**
 * Turns a chain time of any of the three types into a `Date`. Chain times are UTC but have no `Z`, so `new Date(time)`
 * would read them as local time. Microseconds are cut off, since a `Date` has none.
 * @example toDate('2024-01-02T03:04:05').toISOString() // '2024-01-02T03:04:05.000Z'
 */
export function toDate(time: string): Date {
  const [whole, fraction = ''] = matching(TIME, time, TIME_RULE).replace('Z', '').split('.')
  // This is the only form that the standard makes every engine parse, and read as UTC.
  const date = new Date(`${whole}.${fraction.padEnd(3, '0').slice(0, 3)}Z`)
  // Some engines take 30 February for a day in March.
  return date.getUTCDate() === +whole!.slice(-11, -9) ? date : refuse('a day that a Date can hold', time)
}

/**
 * Turns a `Date` into a chain time. It rounds down to a whole second for `time_point_sec`, and to a half second for
 * `block_timestamp_type`. It throws for a date outside the type's range.
 * @example fromDate(new Date(0), 'time_point_sec') // '1970-01-01T00:00:00'
 */
export function fromDate(date: Date, type: TimeType): string {
  // `instanceof` would refuse a date from another realm, such as a test runner's.
  const time = date?.getTime?.()
  if (!Number.isInteger(time)) refuse('a valid Date', date)
  const text = date.toISOString()
  if (type === 'time_point') return text.slice(0, -1)
  const isBlock = type === 'block_timestamp_type'
  if (!isBlock && type !== 'time_point_sec')
    refuse('"time_point", "time_point_sec" or "block_timestamp_type"', type)
  const sinceEpoch = isBlock ? time - BLOCK_EPOCH_SECONDS * 1000 : time
  if (sinceEpoch < 0 || sinceEpoch >= 2 ** 32 * (isBlock ? 500 : 1000))
    refuse(`a time from ${isBlock ? '2000 to 2068' : '1970 to 2106'}`, text)
  return text.slice(0, -5) + (isBlock ? (time % 1000 < 500 ? '.000' : '.500') : '')
}
