// The value classes of `@wharfkit/antelope`, and of `@greymass/eosio`, its forerunner, which `@proton/link` uses.
// A program may hold several copies of either, so a value is known by its shape and never by its class.

export interface LibraryValue {
  toABI(encoder: never): void
  toJSON(): unknown
}

/** Any of `Int8` to `UInt128`, `VarInt` and `VarUInt`. */
export interface LibraryInteger extends LibraryValue {
  toNumber(): number
}

/** A `Float32` or `Float64` of WharfKit or `@proton/link`. */
export interface LibraryFloat extends LibraryValue {
  value: number
  units?: never
  /** Keeps integers out. Their `value` is `any` in a program that lacks the types of bn.js, and would fit. */
  toNumber?: never
}

/** A `Name` of WharfKit or `@proton/link`, such as `session.actor`. */
export interface LibraryName extends LibraryValue {
  value: LibraryInteger
  precision?: never
  toDate?: never
  toNumber?: never
}

/** An `Asset.SymbolCode` of WharfKit or `@proton/link`. */
export interface LibrarySymbolCode extends LibraryName {
  rawValue?: never
}

/** An `Asset.Symbol` of WharfKit or `@proton/link`. */
export interface LibrarySymbol extends LibraryValue {
  precision: number
}

/** An `Asset` of WharfKit or `@proton/link`. */
export interface LibraryAsset extends LibraryValue {
  units: LibraryInteger
}

/** A `TimePoint`, `TimePointSec` or `BlockTimestamp`. */
export interface LibraryTime extends LibraryValue {
  toDate(): Date
}

/** `Bytes`, a checksum or a `BlockId`. */
export interface LibraryBytes extends LibraryValue {
  hexString: string
}

export interface LibraryPublicKey extends LibraryValue {
  toLegacyString(): string
}

export interface LibrarySignature extends LibraryValue {
  recoverDigest(digest: never): unknown
}

export interface LibraryFloat128 extends LibraryValue {
  data: LibraryBytes
  type?: never
}

/** A subclass of `Variant`. Its type does not say which members it has. */
export interface LibraryVariant {
  variantName: string
  variantIdx: number
  value: unknown
}

interface ValueClass {
  abiName?: string
  abiAlias?: { type: ValueClass }
}

/**
 * The ABI type that a library's value holds, such as `name` or `uint64`. Any other value gives `undefined`, as do a
 * struct, a variant and a `PrivateKey`, none of which has `toABI`.
 */
export function libraryType(value: unknown): string | undefined {
  if (typeof (value as LibraryValue | undefined)?.toABI !== 'function') return undefined
  let type = (value as object).constructor as ValueClass
  while (type.abiAlias) type = type.abiAlias.type
  return type.abiName
}

/**
 * Converts a library's value to what the codecs take: a number or a bigint if it is numeric, and otherwise text.
 * A value that comes from no library is returned as it is.
 */
export function plainValue(value: unknown): unknown {
  const type = libraryType(value)
  if (!type) return value
  // `toJSON` would round a float32 to seven decimals, and a time_point to milliseconds.
  if (/^float(?:32|64)$/.test(type)) return (value as LibraryFloat).value
  if (type === 'time_point') return timeText(BigInt(`${(value as { value: unknown }).value}`))
  const json = (value as LibraryValue).toJSON()
  return /int\d+$/.test(type) && typeof json === 'string' ? BigInt(json) : json
}

function timeText(micros: bigint): string | undefined {
  const rest = ((micros % 1000n) + 1000n) % 1000n
  const text: string | null = new Date(Number((micros - rest) / 1000n)).toJSON()
  return text?.replace('Z', rest ? `${rest}`.padStart(3, '0') : '')
}
