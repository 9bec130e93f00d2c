import type { Digit, HasLength, IsDigits, IsMadeOf, IsRunOf } from './text.ts'

type Month = Exclude<`0${Digit}`, '00'> | '10' | '11' | '12'
type Day = Exclude<`${0 | 1 | 2}${Digit}`, '00'> | '30' | '31'
type NoSuchDay = '02-30' | `${'02' | '04' | '06' | '09' | '11'}-31`
type Hour = `${0 | 1}${Digit}` | `2${0 | 1 | 2 | 3}`
type Sixty = `${0 | 1 | 2 | 3 | 4 | 5}${Digit}`

export interface TimeRules {
  time_point: 'a UTC time such as 2024-01-02T03:04:05.678'
  time_point_sec: 'a UTC time in whole seconds, such as 2024-01-02T03:04:05'
  block_timestamp_type: 'a UTC time in half seconds, such as 2024-01-02T03:04:05.500'
}

/** Leap years, and the years that each type reaches, are left to the check at run time. */
export type TimeFault<Text, Kind extends keyof TimeRules> = Text extends `${infer Date}T${infer Clock}`
  ? [IsDate<Date>, IsClock<Clock extends `${infer Bare}Z` ? Bare : Clock, Kind>] extends [true, true]
    ? never
    : TimeRules[Kind]
  : TimeRules[Kind]

type IsDate<Text> = Text extends `+${infer Rest}` | `-${infer Rest}`
  ? IsUnsignedDate<Rest, 6>
  : IsUnsignedDate<Text, 4>

type IsUnsignedDate<Text, YearLength> = Text extends `${infer Y}-${infer M}-${infer D}`
  ? `${M}-${D}` extends NoSuchDay
    ? false
    : [HasLength<Y, YearLength>, IsDigits<Y>, M, D] extends [true, true, Month, Day]
      ? true
      : false
  : false

type IsClock<Text, Kind> = Text extends `${infer Whole}.${infer Fraction}`
  ? [IsWholeClock<Whole>, IsRunOf<Fraction, Digit, 6>] extends [true, true]
    ? IsOnTick<Fraction, Kind>
    : false
  : IsWholeClock<Text>

type IsWholeClock<Text> = Text extends `${infer H}:${infer M}:${infer S}`
  ? [H, M, S] extends [Hour, Sixty, Sixty]
    ? true
    : false
  : false

type IsOnTick<Fraction, Kind> = Kind extends 'time_point'
  ? true
  : [Kind, Fraction] extends ['block_timestamp_type', `5${infer Rest}`]
    ? IsMadeOf<Rest, '0'>
    : IsMadeOf<Fraction, '0'>
