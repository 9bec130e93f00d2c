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
  ? Code extends ''
    ? EmptyAssetFault<Amount>
    : IsCode<Code> extends true
      ? AmountFault<Amount extends `-${infer Size}` ? Size : Amount, Code, Tokens>
      : AssetRule
  : AssetRule

/** Tables hold all-zero assets, which have no code. */
type EmptyAssetFault<Amount> = Amount extends '0'
  ? never
  : Amount extends `0.${infer Zeros}`
    ? IsRunOf<Zeros, '0', 18> extends true
      ? never
      : AssetRule
    : AssetRule

type AmountFault<Amount, Code extends string, Tokens> = Amount extends `${infer Whole}.${infer Fraction}`
  ? IsRunOf<Fraction, Digit, 18> extends true
    ? UnitsFault<Whole, Fraction, Code, Tokens>
    : AssetRule
  : UnitsFault<Amount & string, '', Code, Tokens>

type UnitsFault<Whole extends string, Fraction extends string, Code extends string, Tokens> =
  IsRunOf<Whole, Digit, 19> extends false
    ? AssetRule
    : Fits<`${Whole}${Fraction}`> extends false
      ? 'an asset below 2^62 units'
      : Code extends keyof Tokens
        ? HasLength<Fraction, Tokens[Code]> extends true
          ? never
          : TokenRule<Code, Tokens[Code]>
        : never

type Fits<Units> =
  Units extends LongerThan<18> ? IsAtMost<WithoutLeadingZeros<Units>, '4611686018427387903'> : true
