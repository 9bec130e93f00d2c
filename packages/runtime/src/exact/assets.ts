import type {
  CharactersOf,
  Digit,
  HasLength,
  IsAtMost,
  IsRunOf,
  LongerThan,
  WithoutLeadingZeros,
} from './text.ts'

type Capital = CharactersOf<'ABCDEFGHIJKLMNOPQRSTUVWXYZ'>
type Precision = Digit | `1${Exclude<Digit, '9'>}`
type IsCode<Text> = IsRunOf<Text, Capital, 7>

type AssetRule = 'an asset such as 1.0000 XPR: up to 18 decimals, a space and up to 7 capitals'
type SymbolRule = 'a symbol such as 4,XPR: up to 18 decimals, a comma and up to 7 capitals'

type TokenRule<
  Code extends string,
  Decimals,
> = `${Code} with ${Decimals & number} ${Decimals extends 1 ? 'decimal' : 'decimals'}`

export type SymbolCodeFault<Text> = Text extends ''
  ? never
  : IsCode<Text> extends true
    ? never
    : 'a symbol code: up to 7 capitals'

export type SymbolFault<Text, Tokens> = Text extends '0,'
  ? never
  : Text extends `${infer Decimals},${infer Code}`
    ? [Decimals, IsCode<Code>] extends [Precision, true]
      ? Code extends keyof Tokens
        ? Decimals extends `${Tokens[Code] & number}`
          ? never
          : TokenRule<Code, Tokens[Code]>
        : never
      : SymbolRule
    : SymbolRule

export type AssetFault<Text, Tokens> = Text extends `${infer Amount} ${infer Code}`
  ? IsCode<Code> extends true
    ? Amount extends `${infer Whole}.${infer Fraction}`
      ? Fraction extends ''
        ? AssetRule
        : AmountFault<Whole, Fraction, Code, Tokens>
      : AmountFault<Amount, '', Code, Tokens>
    : Code extends ''
      ? EmptyAssetFault<Amount>
      : AssetRule
  : AssetRule

/** An asset that a contract never set has the amount 0 and no code. Tables hold such assets, so they are allowed. */
type EmptyAssetFault<Amount> = Amount extends '0'
  ? never
  : Amount extends `0.${infer Zeros}`
    ? IsRunOf<Zeros, '0', 18> extends true
      ? never
      : AssetRule
    : AssetRule

type AmountFault<Whole extends string, Fraction extends string, Code extends string, Tokens> =
  UnitsFault<Whole extends `-${infer Size}` ? Size : Whole, Fraction> extends infer Fault extends string
    ? Fault
    : Code extends keyof Tokens
      ? HasLength<Fraction, Tokens[Code]> extends true
        ? never
        : TokenRule<Code, Tokens[Code]>
      : never

/** The rule that an amount's digits break, or `undefined`. An amount of up to 18 digits is always in range. */
type UnitsFault<Whole extends string, Fraction extends string> = Whole extends ''
  ? AssetRule
  : `1${Whole}${Fraction}` extends `${bigint}`
    ? `${Whole}${Fraction}` extends LongerThan<18>
      ? Whole extends LongerThan<19>
        ? AssetRule
        : Fraction extends LongerThan<18>
          ? AssetRule
          : IsAtMost<WithoutLeadingZeros<`${Whole}${Fraction}`>, '4611686018427387903'> extends true
            ? undefined
            : 'an asset below 2^62 units'
      : undefined
    : AssetRule
