import type { BigRanges, SmallRanges } from './integers.ts'
import type {
  LibraryAsset,
  LibraryBytes,
  LibraryFloat,
  LibraryFloat128,
  LibraryInteger,
  LibraryName,
  LibraryPublicKey,
  LibrarySignature,
  LibrarySymbol,
  LibrarySymbolCode,
  LibraryTime,
  LibraryVariant,
} from './library.ts'
import type { Scalar } from './literals.ts'
import type { TimeRules } from './times.ts'
import type { ArrayRule, ContractRules, Resolved } from './walk.ts'

interface ByBuiltin
  extends Record<keyof SmallRanges | keyof BigRanges, LibraryInteger>,
    Record<'float32' | 'float64', LibraryFloat>,
    Record<keyof TimeRules, LibraryTime>,
    Record<'bytes' | 'checksum160' | 'checksum256' | 'checksum512', LibraryBytes> {
  // WharfKit's `NameType` includes a `UInt64`, which holds the name's bits.
  name: LibraryName | LibraryInteger
  asset: LibraryAsset
  symbol: LibrarySymbol
  symbol_code: LibrarySymbolCode
  float128: LibraryFloat128
  public_key: LibraryPublicKey
  signature: LibrarySignature
}

export interface AuthorizationInput {
  actor: string | ByBuiltin['name']
  permission: 'active' | 'owner' | (string & {}) | ByBuiltin['name']
}

/** `Input`, with a library's value allowed in place of each plain one. */
export type LibraryInput<Input, Rule, Rules extends ContractRules> = Input extends Scalar | Uint8Array
  ? Input | Entry<ByBuiltin, Rule>
  : Input extends readonly unknown[]
    ? LibraryList<Input, Resolved<Rule, Rules>, Rules>
    : Input extends object
      ? WithLibraryValues<Input, Rule, Rules>
      : Input

type LibraryList<Input extends readonly unknown[], Rule, Rules extends ContractRules> = [Rule] extends [
  ArrayRule,
]
  ? readonly LibraryInput<Input[number], Rule[0], Rules>[]
  : readonly [Input[0], LibraryInput<Input[1], Entry<Rule, Input[0]>, Rules>] | LibraryVariant

type WithLibraryValues<Input, Rule, Rules extends ContractRules> = {
  [Field in keyof Input]: LibraryInput<Input[Field], Entry<Resolved<Rule, Rules>, Field>, Rules>
}

type Entry<Rule, Name> = Rule[Name & keyof Rule]
