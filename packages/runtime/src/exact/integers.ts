import type { After, Digit, IsAtMost, IsMadeOf, IsRunOf, LongerThan, WithoutLeadingZeros } from './text.ts'

/** The digits of each type's lowest and highest value. */
export interface SmallRanges {
  int8: ['128', '127']
  uint8: ['0', '255']
  int16: ['32768', '32767']
  uint16: ['0', '65535']
  int32: ['2147483648', '2147483647']
  uint32: ['0', '4294967295']
  varint32: SmallRanges['int32']
  varuint32: SmallRanges['uint32']
}

/** The same. A limit of `string` is left to the check at run time. */
export interface BigRanges {
  int64: ['9223372036854775808', '9223372036854775807']
  uint64: ['0', '18446744073709551615']
  int128: ['170141183460469231731687303715884105728', '170141183460469231731687303715884105727']
  uint128: ['0', '340282366920938463463374607431768211455']
  int256: [string, string]
  uint256: ['0', string]
  int512: [string, string]
  uint512: ['0', string]
}

type Range = [lowest: string, highest: string]

type IsInRange<Text, Limits extends Range> = Text extends `-${infer Digits}`
  ? IsUpTo<Digits, Limits[0]>
  : IsUpTo<Text, Limits[1]>

type IsUpTo<Digits, Limit> =
  IsRunOf<Digits, Digit, 160> extends false
    ? false
    : string extends Limit
      ? true
      : IsAtMost<WithoutLeadingZeros<Digits>, WithoutLeadingZeros<Limit>>

export type SmallIntegerFault<Text, Limits extends Range> =
  IsInRange<Text, Limits> extends true
    ? never
    : `an integer from ${Limits[0] extends '0' ? '' : '-'}${Limits[0]} to ${Limits[1]}`

export type BigIntegerFault<Value, Text, Kind extends keyof BigRanges> = Value extends number
  ? // From 1e21 up, a number's text has an exponent.
    Text extends `${infer Start}e+${string}`
    ? Kind extends 'int64' | 'uint64'
      ? BigIntegerRule<Kind>
      : RangeFault<Start extends `-${string}` ? '-1' : '1', Kind>
    : IsExact<Text> extends true
      ? RangeFault<Text, Kind>
      : 'a safe integer, a bigint or decimal text: this number has lost digits'
  : RangeFault<Text, Kind>

type RangeFault<Text, Kind extends keyof BigRanges> =
  IsInRange<Text, BigRanges[Kind]> extends true ? never : BigIntegerRule<Kind>

type BigIntegerRule<Kind> = Kind extends `uint${infer Bits}`
  ? `a uint${Bits}: a whole decimal number from 0 to 2^${Bits} - 1`
  : Kind extends `int${infer Bits}`
    ? `an int${Bits}: a whole decimal number that fits ${Bits} bits with its sign`
    : never

/** A safe integer, or a round number. A fraction passes here, to be refused as one. */
type IsExact<Text> = Text extends `-${infer Digits}`
  ? IsExact<Digits>
  : Text extends `${string}.${string}`
    ? true
    : Text extends LongerThan<15>
      ? IsMadeOf<After<Text, 15>, '0'> extends true
        ? true
        : IsAtMost<Text, '9007199254740991'>
      : true
