import type { BuiltinName, IntegerName } from '@abi2ts/runtime/layout'
import type { Mapping, View } from '../builtins.ts'
import { hasArray, leafOf, type Struct, type Type, type Variant } from '../resolve/model.ts'

// The doc comments of generated types and their fields, which editors show on hover and in completions.

const USES: Readonly<Record<View, string>> = {
  input: 'as you pass it in',
  json: 'as a node returns it in JSON',
  decoded: 'as abi2ts decodes it',
}

/** The format of each builtin whose TypeScript type says no more than `string`. */
const FORMATS: Readonly<Record<string, string>> = {
  name: 'such as `"alice"`',
  asset: 'such as `"1.0000 XPR"`',
  extended_asset: 'such as `{ quantity: "1.0000 XPR", contract: "eosio.token" }`',
  symbol: 'such as `"4,XPR"`',
  symbol_code: 'such as `"XPR"`',
  time_point: 'in UTC, such as `"2024-01-02T03:04:05.678"`',
  time_point_sec: 'in UTC, such as `"2024-01-02T03:04:05"`',
  block_timestamp_type: 'in UTC and in half seconds, such as `"2024-01-02T03:04:05.500"`',
  bytes: 'as text in hex, such as `"00ff"`',
  bitset: 'such as `"0110"`',
  checksum160: 'as 40 hex digits',
  checksum256: 'as 64 hex digits',
  checksum512: 'as 128 hex digits',
  float128: 'as 32 hex digits',
  float256: 'as 64 hex digits',
  public_key: 'such as `"PUB_K1_…"`',
  signature: 'such as `"SIG_K1_…"`',
} satisfies Record<Exclude<BuiltinName, IntegerName | 'bool' | 'float32' | 'float64' | 'string'>, string>

export function typeDoc({ kind, name }: Struct | Variant, view: View): string {
  return `The ${kind} \`${name}\`, ${USES[view]}.`
}

/** The type of a field or an alias as the ABI spells it, followed by the format of its values if they have one. */
export function valueDoc(spelling: string, type: Type, view: keyof Mapping): string {
  const written = leafOf(type)
  // `shortcut` skips a chain of plain aliases. To follow one of optionals or arrays for each field would be quadratic.
  const meant = written.kind === 'alias' ? written.shortcut : written
  const format = formatOf(leafOf(meant), view)
  const each = hasArray(type) || hasArray(meant) ? 'each ' : ''
  return format ? `\`${spelling}\`, ${each}${format}` : `\`${spelling}\``
}

function formatOf(type: Type, view: keyof Mapping): string | undefined {
  if (type.kind !== 'builtin') return undefined
  // Some views give a builtin another type than the one that its format describes, such as `Uint8Array` for `bytes`.
  const described = type.name === 'extended_asset' ? 'ExtendedAsset' : 'string'
  return type.mapping[view].includes(described) ? FORMATS[type.name] : undefined
}
