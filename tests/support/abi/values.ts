import { Numeric } from 'eosjs'

// Sample values are drawn from the raw ABI, so they owe nothing to the resolver under test.

const hex = (bytes) => Buffer.from(bytes).toString('hex')
const small = (min, max) => (r) => r.pick([min, max, 0, r.int(min, max), r.int(min, max)])
const big = (bits, signed) => (r) => {
  const raw = r.pick([
    0n,
    -1n,
    1n << BigInt(bits - 1),
    BigInt(r.int(0, 1e9)),
    BigInt(`0x${hex(r.bytes(bits / 8))}`),
  ])
  return String(signed ? BigInt.asIntN(bits, raw) : BigInt.asUintN(bits, raw))
}
const time = (milliseconds) => new Date(milliseconds).toISOString().slice(0, -1)
const name = (r) => r.text('abcxyz15.', r.int(0, 11)) + r.text('amz3', 1)
const code = (r) => r.text('ABEOPSXZ', r.int(1, 7))
const asset = (r) => {
  const decimals = r.text('0123456789', r.int(0, 8))
  return `${r.pick(['', '', '-'])}${r.int(1, r.pick([9, 4e9]))}${decimals && '.'}${decimals} ${code(r)}`
}

const BUILTIN_SAMPLES = {
  bool: (r) => r.bool(),
  int8: small(-128, 127),
  uint8: small(0, 255),
  int16: small(-32768, 32767),
  uint16: small(0, 65535),
  int32: small(-(2 ** 31), 2 ** 31 - 1),
  uint32: small(0, 2 ** 32 - 1),
  varint32: small(-(2 ** 31), 2 ** 31 - 1),
  varuint32: small(0, 2 ** 32 - 1),
  int64: big(64, true),
  uint64: big(64, false),
  int128: big(128, true),
  uint128: big(128, false),
  uint256: big(256, false),
  float32: (r) => r.int(-4096, 4096) / 8,
  float64: (r) => r.int(-1e9, 1e9) / 7,
  float128: (r) => hex(r.bytes(16)),
  time_point: (r) => time(r.int(0, 4e9) * 1000 + r.int(0, 999)),
  time_point_sec: (r) => time(r.int(0, 2 ** 31 - 1) * 1000).slice(0, -4),
  block_timestamp_type: (r) => time(946684800000 + r.int(0, 2 ** 31 - 1) * 500),
  name,
  bytes: (r) => hex(r.bytes(r.int(0, 20))),
  string: (r) => r.text([...(r.int(0, 3) ? 'abc xyz' : 'aé€😀"\n')], r.pick([0, 5, 20, 60, 140])),
  checksum160: (r) => hex(r.bytes(20)),
  checksum256: (r) => hex(r.bytes(32)),
  checksum512: (r) => hex(r.bytes(64)),
  public_key: (r) => Numeric.publicKeyToString({ type: r.int(0, 1), data: Uint8Array.of(2, ...r.bytes(32)) }),
  signature: (r) => Numeric.signatureToString({ type: r.int(0, 1), data: Uint8Array.of(31, ...r.bytes(64)) }),
  symbol_code: code,
  symbol: (r) => `${r.int(0, 18)},${code(r)}`,
  asset,
  extended_asset: (r) => ({ quantity: asset(r), contract: name(r) }),
}

/**
 * A valid input value of `type`. `seen` collects the type expressions on the way.
 * `spell` may respell a builtin's value. With `omit`, absent optionals have no key, and extensions at the end may be left out.
 */
export function sample(
  abi,
  type,
  random,
  { omit = false, seen = new Set(), spell = (_type, value) => value } = {},
) {
  const find = (section, key, wanted) => abi[section]?.find((entry) => entry[key] === wanted)
  const unalias = (type) => {
    const alias = find('types', 'new_type_name', type)
    return alias ? unalias(alias.type) : type
  }
  const fieldsOf = (struct) => [
    ...(struct.base ? fieldsOf(find('structs', 'name', unalias(struct.base))) : []),
    ...(struct.fields ?? []),
  ]

  function draw(type, depth) {
    seen.add(type)
    const [, inner, suffix, length] = /^(.*?)(\$|\?|\[(\d*)\])?$/s.exec(type)
    if (suffix === '$') return draw(inner, depth)
    if (suffix === '?') return depth > 6 || random.bool() ? null : draw(inner, depth + 1)
    if (suffix) {
      const count = length ? Number(length) : random.int(0, depth > 6 ? 0 : 2)
      return Array.from({ length: count }, () => draw(inner, depth + 1))
    }
    const alias = find('types', 'new_type_name', type)
    const variant = find('variants', 'name', type)
    const struct = find('structs', 'name', type)
    const isBuiltin = Object.hasOwn(BUILTIN_SAMPLES, type) && !(type === 'uint256' && (alias || struct))
    if (isBuiltin) return spell(type, BUILTIN_SAMPLES[type](random))
    if (alias) return draw(alias.type, depth)
    if (variant) {
      const member = depth > 6 ? variant.types[0] : random.pick(variant.types)
      return [member, draw(member, depth + 1)]
    }
    if (!struct && /^(account|permission|action|table)_name$/.test(type)) return name(random)
    if (struct.base && unalias(struct.base) !== struct.base) seen.add('aliased base')
    if (abi.structs.filter((other) => other.name === type).length > 1) seen.add('ambiguous')
    const fields = fieldsOf(struct)
    if (new Set(fields.map((field) => field.name)).size < fields.length) seen.add('ambiguous')
    while (omit && depth === 0 && fields.at(-1)?.type.endsWith('$') && random.bool()) {
      const left = fields.pop().type.slice(0, -1)
      seen.add(
        unalias(left) !== left || /[\]?]$/.test(left) ? 'omitted wrapped extension' : 'omitted extension',
      )
    }
    const entries = fields.map((field) => [field.name, draw(field.type, depth + 1), field.type])
    return Object.fromEntries(
      entries.filter(([, value, type]) => !(omit && value === null && type.endsWith('?'))),
    )
  }
  return draw(type, 0)
}

/** A builtin's sample in the spelling that JSON or a client would get wrong. */
export function richSpelling(type, value) {
  if (/^u?int(64|128|256)$/.test(type)) return BigInt(value)
  if (type === 'bytes') return Uint8Array.from(Buffer.from(value, 'hex'))
  if (type === 'float128') return `0x${value}`
  return type.includes('time') ? new Date(`${value}Z`).toISOString() : value
}

const WRONG_VALUES = [
  undefined,
  null,
  true,
  -1,
  1.5,
  2 ** 53,
  300,
  '',
  'A',
  '1 x',
  '1z',
  '\ud800',
  [],
  [1],
  ['x', 1],
  {},
]

/** A copy of the value with one part removed or replaced by what is most likely wrong there. */
export function spoil(value, random) {
  const keys = value && typeof value === 'object' ? Object.keys(value) : []
  if (keys.length === 0 || random.int(0, 9) === 0) return random.pick(WRONG_VALUES)
  const copy = Array.isArray(value) ? [...value] : { ...value }
  const key = random.pick(keys)
  if (random.int(0, 5) === 0) delete copy[key]
  else copy[key] = spoil(value[key], random)
  return copy
}
