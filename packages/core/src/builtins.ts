/** Which way a value travels: into builders and `encode`, out of a node as JSON, or out of `decode`. */
export type View = 'input' | 'json' | 'decoded'

/**
 * The TypeScript types from which a builtin's type is made as a union. `OwnBytes` and `ExtendedAsset` stand for longer
 * types, which the emitter spells out.
 */
export type Primitive =
  'boolean' | '0' | '1' | 'number' | 'bigint' | 'string' | 'Uint8Array' | 'OwnBytes' | 'ExtendedAsset'

export type Mapping = Readonly<Record<View | 'compat', readonly Primitive[]>>

type WalletHelper = 'exactInteger' | 'bytesAsHex' | 'withoutZone' | 'withoutPrefix' | 'keepFloats'

export interface Builtin {
  kind: 'builtin'
  name: string
  mapping: Mapping
  /** The helper that a builder applies to a value, if the type accepts spellings that a wallet would get wrong. */
  forWallet: WalletHelper | undefined
}

function mapping(input: Primitive[], json = input, decoded = input, compat = decoded): Mapping {
  return { input, json, decoded, compat }
}

const INTEGER_128 = /* @__PURE__ */ mapping(
  ['number', 'bigint', 'string'],
  ['string'],
  ['bigint'],
  ['number'],
)
const FLOAT_128 = /* @__PURE__ */ mapping(['string'], ['string'], ['string'], ['number'])

function table(
  rows: [names: string, mapping: Mapping, forWallet?: WalletHelper][],
): ReadonlyMap<string, Builtin> {
  return new Map(
    rows.flatMap(([names, mapping, forWallet]) =>
      names
        .split(' ')
        .map((name): [string, Builtin] => [name, { kind: 'builtin', name, mapping, forWallet }]),
    ),
  )
}

/** The types that nodes know. They win over any definition of the same name. */
export const BUILTINS: ReadonlyMap<string, Builtin> = /* @__PURE__ */ table([
  ['bool', mapping(['boolean'], ['0', '1'])],
  ['int8 uint8 int16 uint16 int32 uint32 varint32 varuint32', mapping(['number'])],
  [
    'int64 uint64',
    mapping(['number', 'bigint', 'string'], ['number', 'string'], ['bigint'], ['number']),
    'exactInteger',
  ],
  ['int128 uint128', INTEGER_128, 'exactInteger'],
  ['float32 float64', mapping(['number'], ['string']), 'keepFloats'],
  ['float128', FLOAT_128, 'withoutPrefix'],
  ['bytes', mapping(['Uint8Array', 'string'], ['string'], ['OwnBytes'], ['Uint8Array']), 'bytesAsHex'],
  ['string name asset symbol symbol_code bitset', mapping(['string'])],
  ['time_point time_point_sec block_timestamp_type', mapping(['string']), 'withoutZone'],
  ['checksum160 checksum256 checksum512 public_key signature', mapping(['string'])],
  ['extended_asset', mapping(['ExtendedAsset'], ['ExtendedAsset'], ['ExtendedAsset'], ['string'])],
])

/** Types that some compilers write into ABIs, though no node knows them. An ABI's own definition wins. */
export const WIDE_TYPES: ReadonlyMap<string, Builtin> = /* @__PURE__ */ table([
  ['int256 uint256 int512 uint512', INTEGER_128, 'exactInteger'],
  ['float256', FLOAT_128, 'withoutPrefix'],
])

/** Aliases of `name` that old ABIs use without defining them. */
export const NAME_ALIASES: readonly string[] = [
  'account_name',
  'permission_name',
  'action_name',
  'table_name',
]
