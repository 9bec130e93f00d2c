import type { After, AtLeast, IsAtMost, IsDigits, IsMadeOf, LongerThan, WithoutLeadingZeros } from './text.ts'

/**
 * The limits of an integer type, as digits without a sign. A positive number with fewer than `length` digits is always
 * in range, so its digits need no comparing.
 */
type Range = [lowest: string, highest: string, length: number]

export interface SmallRanges {
  int8: ['128', '127', 3]
  uint8: ['0', '255', 3]
  int16: ['32768', '32767', 5]
  uint16: ['0', '65535', 5]
  int32: ['2147483648', '2147483647', 10]
  uint32: ['0', '4294967295', 10]
  varint32: SmallRanges['int32']
  varuint32: SmallRanges['uint32']
}

/** Where a limit is `string`, the compiler does not compare with it. The builder does, when it runs. */
export interface BigRanges {
  int64: ['9223372036854775808', '9223372036854775807', 19]
  uint64: ['0', '18446744073709551615', 20]
  int128: ['170141183460469231731687303715884105728', '170141183460469231731687303715884105727', 39]
  uint128: ['0', '340282366920938463463374607431768211455', 39]
  int256: [string, string, 0]
  uint256: ['0', string, 0]
  int512: [string, string, 0]
  uint512: ['0', string, 0]
}

type IsInRange<Text extends string, Limits extends Range> = `1${Text}` extends `${bigint}`
  ? Text extends '' | AtLeast<Limits[2]>
    ? IsUpTo<Text, Limits[1]>
    : true
  : Text extends `-${infer Digits}`
    ? IsUpTo<Digits, Limits[0]>
    : false

type IsUpTo<Digits extends string, Limit> =
  Digits extends LongerThan<160>
    ? false
    : IsDigits<Digits> extends false
      ? false
      : string extends Limit
        ? true
        : IsAtMost<WithoutLeadingZeros<Digits>, WithoutLeadingZeros<Limit>>

export type SmallIntegerFault<Text extends string, Limits extends Range> =
  IsInRange<Text, Limits> extends true
    ? never
    : `an integer from ${Limits[0] extends '0' ? '' : '-'}${Limits[0]} to ${Limits[1]}`

export type BigIntegerFault<Text extends string, Kind extends keyof BigRanges> =
  IsInRange<Text, BigRanges[Kind]> extends true ? never : BigIntegerRule<Kind>

/** The rule that a `number` literal breaks as a big integer. From 1e21 up, its text has an exponent. */
export type BigNumberFault<
  Text extends string,
  Kind extends keyof BigRanges,
> = Text extends `${infer Start}e+${string}`
  ? Kind extends 'int64' | 'uint64'
    ? BigIntegerRule<Kind>
    : BigIntegerFault<Start extends `-${string}` ? '-1' : '1', Kind>
  : IsExact<Text> extends true
    ? BigIntegerFault<Text, Kind>
    : 'a safe integer, a bigint or decimal text: this number has lost digits'

type BigIntegerRule<Kind> = Kind extends `uint${infer Bits}`
  ? `a uint${Bits}: a whole decimal number from 0 to 2^${Bits} - 1`
  : Kind extends `int${infer Bits}`
    ? `an int${Bits}: a whole decimal number that fits ${Bits} bits with its sign`
    : never

/**
 * Whether a number surely has all its digits: it is a safe integer, or has only zeros after its ninth digit. A fraction
 * passes too, so that the range check can refuse it with a better message.
 */
type IsExact<Text> =
  Text extends LongerThan<15>
    ? Text extends `${string}.${string}`
      ? true
      : Text extends `-${infer Digits}`
        ? IsExact<Digits>
        : IsMadeOf<After<Text, 9>, '0'> extends true
          ? true
          : IsAtMost<Text, '9007199254740991'>
    : true
