import type { LeafName } from '../layout/index.ts'
import type { AssetFault, SymbolCodeFault, SymbolFault } from './assets.ts'
import type { FloatFault } from './floats.ts'
import type {
  BigIntegerFault,
  BigNumberFault,
  BigRanges,
  SmallIntegerFault,
  SmallRanges,
} from './integers.ts'
import type { CharactersOf, HasEvenLength, HasLength, IsMadeOf, LongerThan } from './text.ts'
import type { TimeFault, TimeRules } from './times.ts'

// These types repeat the codecs' checks for the compiler, as far as it can follow them. They may pass a literal that a
// codec refuses, but must never refuse one that it takes.

export type Scalar = string | number | bigint

/** The rule for an action's account, actors and permissions, which unlike other names may not be `''`. */
export type FilledName = 'name, not empty'

/**
 * The rule that a value of the builtin `Kind` breaks, or `never`. A wide type such as `string` may seem to break one, so
 * the answer counts only if `IsLiteral` is true of the value.
 */
export type Fault<Value extends Scalar, Kind, Rules extends { tokens: object }> = Kind extends 'string'
  ? never
  : Value extends string
    ? Kind extends 'name'
      ? NameFault<`${Value}`>
      : Kind extends 'asset'
        ? AssetFault<`${Value}`, Rules['tokens']>
        : Kind extends FilledName
          ? Value extends ''
            ? 'a name that is not empty'
            : NameFault<`${Value}`>
          : TextFault<`${Value}`, Kind, Rules['tokens']>
    : Kind extends keyof SmallRanges
      ? SmallIntegerFault<`${Value}`, SmallRanges[Kind]>
      : Kind extends keyof BigRanges
        ? Value extends number
          ? BigNumberFault<`${Value}`, Kind>
          : BigIntegerFault<`${Value}`, Kind>
        : never

/** A `Record` with a literal key has a required property, which an empty object lacks. With a wide key it has none. */
export type IsLiteral<Value extends Scalar> =
  Record<never, never> extends Record<`${Value}`, 0> ? false : true

type TextFault<Text extends string, Kind, Tokens> = Kind extends keyof BigRanges
  ? BigIntegerFault<Text, Kind>
  : Kind extends 'symbol'
    ? SymbolFault<Text, Tokens>
    : Kind extends 'symbol_code'
      ? SymbolCodeFault<Text>
      : Kind extends keyof TimeRules
        ? TimeFault<Text, Kind>
        : Kind extends keyof SmallRanges
          ? SmallIntegerFault<Text, SmallRanges[Kind]>
          : Kind extends 'float32' | 'float64'
            ? FloatFault<Text>
            : BinaryFault<Text, Kind>

type LastNameCharacter = CharactersOf<'12345abcdefghij'>
type NameCharacter = LastNameCharacter | CharactersOf<'.klmnopqrstuvwxyz'>
type NameRule = 'a name: up to 12 of a-z, 1-5 and dots'

/** The text is padded with 13 ones, so that one pattern splits off the first 12 characters of a name of any length. */
type NameFault<Text extends string> =
  `${Text}1111111111111` extends `${infer A}${infer B}${infer C}${infer D}${infer E}${infer F}${infer G}${infer H}${infer I}${infer J}${infer K}${infer L}${infer Rest}`
    ? A | B | C | D | E | F | G | H | I | J | K | L extends NameCharacter
      ? Text extends `${string}.`
        ? `${NameRule}, not ending in a dot`
        : Rest extends Padding
          ? never
          : NameRule
      : NameRule
    : NameRule

/** What may follow the twelfth character of a padded name: the rest of the padding, perhaps after a 13th character. */
type Padding<Ones extends string = '1'> = Ones extends '1111111111111'
  ? Ones | `${LastNameCharacter}${Ones}`
  : Ones | Padding<`${Ones}1`>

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
  : Kind extends 'bytes' | 'bitset'
    ? // Checking longer text would come near the compiler's limit on recursion.
      Text extends LongerThan<1024>
      ? never
      : Kind extends 'bytes'
        ? Unless<HasEvenLength<Text> | IsMadeOf<Text, HexDigit>, 'bytes: pairs of hex digits, with no 0x'>
        : Unless<IsMadeOf<Text, '0' | '1'>, 'a bitset: 0s and 1s'>
    : KeyFault<Text, Kind>

type HexFault<Text, Length extends number> = Unless<
  HasLength<Text, Length> extends true ? IsMadeOf<Text, HexDigit> : false,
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

type RuledName =
  | keyof (SmallRanges & BigRanges & TimeRules & HexLengths)
  | ('name' | 'asset' | 'symbol' | 'symbol_code' | 'float32' | 'float64')
  | ('bytes' | 'bitset' | 'public_key' | 'signature')

/** The compiler stops here if a new builtin has no rule in `Fault`. Any literal is a valid `bool` or `string`. */
export type WithoutRule<Name extends 'bool' | 'string' = Exclude<LeafName, RuledName>> = Name
