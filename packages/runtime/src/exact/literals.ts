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

// The codec's rules, as far as the compiler can follow them. They may pass what it refuses, never the reverse.

export type Scalar = string | number | bigint

/** The kind of an action's account, actors and permissions. */
export type FilledName = 'name, not empty'

/** The rule that a value of the builtin `Kind` breaks, or `never`. Ask `IsLiteral` before holding it against it. */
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

/** As a key, only a literal makes a property that an empty object lacks. */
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

/** Padded, any name comes apart in one step. */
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

/** What follows the twelfth character of a padded name. */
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
    ? // Longer text would take the tests near the compiler's limit on recursion.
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
