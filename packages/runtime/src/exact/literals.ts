import type { AssetFault, SymbolCodeFault, SymbolFault } from './assets.ts'
import type { BigIntegerFault, BigRanges, SmallIntegerFault, SmallRanges } from './integers.ts'
import type { After, CharactersOf, HasEvenLength, HasLength, IsMadeOf, LongerThan, TooLong } from './text.ts'
import type { TimeFault, TimeRules } from './times.ts'

// The codec's rules, as far as the compiler can follow them. They may pass what it refuses, never the reverse.

export type Scalar = string | number | bigint

/** The rule that a value of the builtin `Kind` breaks, or `never`. Only literals break any. */
export type LiteralFault<Value extends Scalar, Kind, Tokens> = Kind extends 'string'
  ? never
  : IsLiteral<`${Value}`> extends false
    ? never
    : Value extends TooLong
      ? never
      : Kind extends keyof BigRanges
        ? BigIntegerFault<Value, `${Value}`, Kind>
        : Value extends string
          ? TextFault<`${Value}`, Kind, Tokens>
          : Kind extends keyof SmallRanges
            ? SmallIntegerFault<`${Value}`, SmallRanges[Kind]>
            : never

/** As a key, only a literal makes a property that an empty object lacks. */
type IsLiteral<Text extends string> = Record<never, never> extends Record<Text, 0> ? false : true

type TextFault<Text, Kind, Tokens> = Kind extends 'name'
  ? NameFault<Text>
  : Kind extends 'asset'
    ? AssetFault<Text, Tokens>
    : Kind extends 'symbol'
      ? SymbolFault<Text, Tokens>
      : Kind extends 'symbol_code'
        ? SymbolCodeFault<Text>
        : Kind extends keyof TimeRules
          ? TimeFault<Text, Kind>
          : BinaryFault<Text, Kind>

type NameCharacter = CharactersOf<'.12345abcdefghijklmnopqrstuvwxyz'>
type NameRule = 'a name: up to 12 of a-z, 1-5 and dots'

type NameFault<Text> =
  IsMadeOf<Text, NameCharacter> extends false
    ? NameRule
    : Text extends `${string}.`
      ? `${NameRule}, not ending in a dot`
      : Text extends LongerThan<12>
        ? After<Text, 12> extends CharactersOf<'12345abcdefghij'>
          ? never
          : NameRule
        : never

type HexDigit = CharactersOf<'0123456789abcdefABCDEF'>
type Curve = 'K1' | 'R1' | 'WA'

interface HexLengths {
  checksum160: 40
  checksum256: 64
  checksum512: 128
  float128: 32
  float256: 64
}

type BinaryFault<Text, Kind> = Kind extends keyof HexLengths
  ? HexFault<[Kind, Text] extends [`float${string}`, `0x${infer Hex}`] ? Hex : Text, HexLengths[Kind]>
  : Kind extends 'bytes'
    ? Unless<HasEvenLength<Text> | IsMadeOf<Text, HexDigit>, 'bytes: pairs of hex digits, with no 0x'>
    : Kind extends 'bitset'
      ? Unless<IsMadeOf<Text, '0' | '1'>, 'a bitset: 0s and 1s'>
      : KeyFault<Text, Kind>

type HexFault<Text, Length extends number> = Unless<
  HasLength<Text, Length> | IsMadeOf<Text, HexDigit>,
  `${Length} hex digits`
>

type KeyFault<Text, Kind> = Kind extends 'public_key'
  ? Text extends `${`PUB_${Curve}_` | 'EOS'}${string}`
    ? never
    : 'a public key: PUB_K1_, PUB_R1_, PUB_WA_ or EOS, then base58'
  : Kind extends 'signature'
    ? Text extends `SIG_${Curve}_${string}`
      ? never
      : 'a signature: SIG_K1_, SIG_R1_ or SIG_WA_, then base58'
    : never

type Unless<Tests, Rule> = false extends Tests ? Rule : never
