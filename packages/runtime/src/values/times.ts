import { BLOCK_EPOCH_SECONDS, TIME } from '../codec/builtins/time.ts'
import { matching, refuse } from './refuse.ts'

export type TimeType = 'time_point' | 'time_point_sec' | 'block_timestamp_type'

const TIME_RULE = 'a UTC time such as "2024-01-02T03:04:05"'

/** The moment that a chain time stands for. Microseconds are cut off, since a `Date` has none. */
export function toDate(time: string): Date {
  const [whole, fraction = ''] = matching(TIME, time, TIME_RULE).replace('Z', '').split('.')
  // This is the one form that every engine must parse, and as UTC.
  const date = new Date(`${whole}.${fraction.padEnd(3, '0').slice(0, 3)}Z`)
  // Some engines take 30 February for a day in March.
  return date.getUTCDate() === +whole!.slice(-11, -9) ? date : refuse('a day that a Date can hold', time)
}

/**
 * The date as a chain time, cut down to the type's tick.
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
