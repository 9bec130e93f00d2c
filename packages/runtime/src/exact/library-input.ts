import type { LeafName } from '../layout/index.ts'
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

/** What an exact builder takes for each builtin, besides its plain input type. */
interface ByBuiltin
  extends Record<keyof SmallRanges | keyof BigRanges, string | LibraryInteger>,
    Record<'float32' | 'float64', string | LibraryFloat>,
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

/**
 * An entry of `authorization`, as an exact builder takes it. A wallet's `PermissionLevel` fits.
 * @example const authorization: AuthorizationInput[] = [{ actor: session.actor, permission: 'active' }]
 */
export interface AuthorizationInput {
  /** The account that signs, such as `'alice'`. */
  actor: string | ByBuiltin['name']
  /** The permission that it signs with. */
  permission: 'active' | 'owner' | (string & {}) | ByBuiltin['name']
}

/**
 * What an exact builder takes as data: `Input`, with a wallet library's value allowed in place of each plain one, and
 * decimal text in place of each number. Only generated code uses it.
 */
export type ExactData<Input, Rule, Rules extends ContractRules> = Input extends Scalar | Uint8Array
  ? Input | Entry<ByBuiltin, Rule>
  : Input extends readonly unknown[]
    ? LibraryList<Input, Resolved<Rule, Rules>, Rules>
    : Input extends object
      ? // This mapped type has no name, so that signature help and errors show its fields.
        { [Field in keyof Input]: ExactData<Input[Field], Entry<Resolved<Rule, Rules>, Field>, Rules> }
      : Input

type LibraryList<Input extends readonly unknown[], Rule, Rules extends ContractRules> = [Rule] extends [
  ArrayRule,
]
  ? readonly ExactData<Input[number], Rule[0], Rules>[]
  : readonly [Input[0], ExactData<Input[1], Entry<Rule, Input[0]>, Rules>] | LibraryVariant

type Entry<Rule, Name> = Rule[Name & keyof Rule]

/** The compiler stops here if a new builtin is not in `ByBuiltin`. These four take only their plain input type. */
export type OnlyPlain<
  Name extends 'bool' | 'string' | 'bitset' | 'float256' = Exclude<LeafName, keyof ByBuiltin>,
> = Name
