import type { IsDigits } from './text.ts'

/** The rule that a float given as text breaks, or `never`. Whether it overflows is left to the check at run time. */
export type FloatFault<Text extends string> =
  false extends IsUnsignedFloat<Text extends `-${infer Size}` ? Size : Text>
    ? 'a number, or decimal text such as 0.05'
    : never

type IsUnsignedFloat<Text extends string> =
  Lowercase<Text> extends `${infer Digits}e${infer Exponent}`
    ? IsDecimal<Digits> | IsDigits<Exponent extends `${'+' | '-'}${infer Size}` ? Size : Exponent>
    : IsDecimal<Text>

type IsDecimal<Text extends string> = Text extends `${infer Whole}.${infer Fraction}`
  ? IsDigits<Whole> | IsDigits<Fraction>
  : IsDigits<Text>
