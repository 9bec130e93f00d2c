import type { BuiltinName, NodeBuiltinName, WideName } from '@abi2ts/runtime/layout'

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
  name: BuiltinName
  mapping: Mapping
  /** The helper that a builder applies to a value, if the type accepts spellings that a wallet would get wrong. */
  forWallet: WalletHelper | undefined
}

function mapping(input: Primitive[], json = input, decoded = input, compat = decoded): Mapping {
  return { input, json, decoded, compat }
}

type Row = readonly [mapping: Mapping, forWallet?: WalletHelper]

const NUMBER: Row = [/* @__PURE__ */ mapping(['number'])]
const INTEGER_64: Row = [
  /* @__PURE__ */ mapping(['number', 'bigint', 'string'], ['number', 'string'], ['bigint'], ['number']),
  'exactInteger',
]
const WIDE_INTEGER: Row = [
  /* @__PURE__ */ mapping(['number', 'bigint', 'string'], ['string'], ['bigint'], ['number']),
  'exactInteger',
]
const FLOAT: Row = [/* @__PURE__ */ mapping(['number'], ['string']), 'keepFloats']
const WIDE_FLOAT: Row = [
  /* @__PURE__ */ mapping(['string'], ['string'], ['string'], ['number']),
  'withoutPrefix',
]
const TEXT: Row = [/* @__PURE__ */ mapping(['string'])]
const TIME: Row = [/* @__PURE__ */ mapping(['string']), 'withoutZone']

function table<Name extends BuiltinName>(rows: Record<Name, Row>): ReadonlyMap<string, Builtin> {
  return new Map(
    (Object.keys(rows) as Name[]).map((name): [string, Builtin] => {
      const [mapping, forWallet] = rows[name]
      return [name, { kind: 'builtin', name, mapping, forWallet }]
    }),
  )
}

/** The types that nodes know. They win over any definition of the same name. */
export const BUILTINS: ReadonlyMap<string, Builtin> = /* @__PURE__ */ table<NodeBuiltinName>({
  bool: [/* @__PURE__ */ mapping(['boolean'], ['0', '1'])],
  int8: NUMBER,
  uint8: NUMBER,
  int16: NUMBER,
  uint16: NUMBER,
  int32: NUMBER,
  uint32: NUMBER,
  varint32: NUMBER,
  varuint32: NUMBER,
  int64: INTEGER_64,
  uint64: INTEGER_64,
  int128: WIDE_INTEGER,
  uint128: WIDE_INTEGER,
  float32: FLOAT,
  float64: FLOAT,
  float128: WIDE_FLOAT,
  bytes: [
    /* @__PURE__ */ mapping(['Uint8Array', 'string'], ['string'], ['OwnBytes'], ['Uint8Array']),
    'bytesAsHex',
  ],
  string: TEXT,
  name: TEXT,
  asset: TEXT,
  symbol: TEXT,
  symbol_code: TEXT,
  bitset: TEXT,
  time_point: TIME,
  time_point_sec: TIME,
  block_timestamp_type: TIME,
  checksum160: TEXT,
  checksum256: TEXT,
  checksum512: TEXT,
  public_key: TEXT,
  signature: TEXT,
  extended_asset: [
    /* @__PURE__ */ mapping(['ExtendedAsset'], ['ExtendedAsset'], ['ExtendedAsset'], ['string']),
  ],
})

/** Types that some compilers write into ABIs, though no node knows them. An ABI's own definition wins. */
export const WIDE_TYPES: ReadonlyMap<string, Builtin> = /* @__PURE__ */ table<WideName>({
  int256: WIDE_INTEGER,
  uint256: WIDE_INTEGER,
  int512: WIDE_INTEGER,
  uint512: WIDE_INTEGER,
  float256: WIDE_FLOAT,
})

/** Aliases of `name` that old ABIs use without defining them. */
export const NAME_ALIASES: readonly string[] = [
  'account_name',
  'permission_name',
  'action_name',
  'table_name',
]
