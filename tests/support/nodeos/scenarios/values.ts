// Any bytes as a field of any type: in a table row, in action data and in an action's result.
import { abiOf } from '../../abi/abis.ts'
import { damage, seeded } from '../../abi/random.ts'
import { by, contract, DATA } from '../../vert/assemble.ts'
import { orCode } from '../api.ts'
import { chunksOf, doubleHex, le, nameHex, numbered, textHex } from '../packing.ts'

const DEEP = 17
const deep = Array.from({ length: DEEP }, (_, i) => [`deep${i + 1}`, { a: i ? `deep${i}` : 'uint8' }])

/** The types that the cases use besides the builtins. `deepN` is N structs inside one another. */
export const HELPER_TYPES = abiOf({
  aliases: { maybe: 'uint8?', byte: 'uint8', list: 'uint8[]' },
  structs: {
    inner: { a: 'uint8' },
    heir: { b: 'uint8' },
    empty: {},
    open: { a: 'uint8$' },
    gap: { a: 'uint8', b: 'uint8$', c: 'uint8' },
    tree: { children: 'tree[]' },
    ...Object.fromEntries(deep),
  },
  bases: { heir: 'inner' },
  variants: { choice: ['uint8', 'string', 'inner'] },
})

const extremes = (bytes) => {
  const half = 1n << BigInt(bytes * 8 - 1)
  const near32 = bytes < 8 ? [] : [2n ** 32n - 1n, 2n ** 32n, 1n - 2n ** 32n, -(2n ** 32n), 2n ** 53n + 1n]
  return [0n, -1n, half - 1n, half, ...near32].map((value) => le(value, bytes))
}
const code = (letters, bytes = 7) => textHex(letters).padEnd(bytes * 2, '0')
const symbol = (precision, letters) => le(precision, 1) + code(letters)
const asset = (amount, precision = 4, letters = 'XPR') => le(amount, 8) + symbol(precision, letters)
const instant = (iso, microseconds = 0) => le(BigInt(Date.parse(`${iso}Z`)) * 1000n + BigInt(microseconds), 8)
const POINT = `03${'5a'.repeat(32)}`
const COMPACT = `20${'6b'.repeat(64)}`

/** The number 2 as a varuint32: padded, with spare high bits, and in six bytes. */
export const ODD_TWOS = ['8200', '8280808000', '8280808010', '8280808070', '828080808000']

/** By type, the hex of its cases. */
const EDGES = {
  bool: '00 01 02 ff',
  ...Object.fromEntries(
    [8, 16, 32, 64, 128].flatMap((bits) => ['int', 'uint'].map((kind) => [kind + bits, extremes(bits / 8)])),
  ),
  varuint32: ['00', '7f', '8001', 'ffffffff0f', 'ffffffffff', '808080808001', '80', ...ODD_TWOS],
  varint32: ['00', '01', 'feffffff0f', 'ffffffff0f', 'ffffffff7f', '808080808001', ...ODD_TWOS],
  float32: '00000080 cdcccc3d ffff7f7f 01000000 0000807f 000080ff 0000c07f 0100c0ff',
  float64: [
    ...[0, -0, 0.1, -2.5, 2 ** -18, 3 * 2 ** -18, -1e-30, 5e-324, 1e21, 1.5e40, -Infinity].map(doubleHex),
    ...['000000000000f87f', '000000000000f8ff'],
  ],
  float128: [le(0x3fffn << 112n, 16), le(-1, 16)],
  time_point: [
    ...[0, 999, 1000, -1, -1_000_000, -90_061_000_001, 1n - 2n ** 63n, 2n ** 63n].map((us) => le(us, 8)),
    ...[instant('2026-02-03T04:05:06.789', 123), instant('9999-12-31T23:59:59.999', 999)],
    ...[instant('+010000-01-01T00:00:00'), instant('+067560-02-29T01:02:03'), le(2n ** 63n - 1n, 8)],
  ],
  time_point_sec: extremes(4),
  block_timestamp_type: [...extremes(4), le(1, 4)],
  name: [...extremes(8).slice(0, 4), le(1, 8), le(16, 8), nameHex('a..b'), nameHex('12345')],
  bytes: ['00', '02abcd', '03abcd', ...ODD_TWOS.map((two) => `${two}abcd`)],
  string: [
    ...'00 0100 04efbbbf61 0361ff62 02c361 03eda080 04f09f9880 04f4908080 02c1bf 03e09fbf 02e282'.split(' '),
    ...['060a09225c7f1b', '04c280c29f', '03efbfbf', '05f09f98c3a9', ...ODD_TWOS.map((two) => `${two}6869`)],
  ],
  checksum160: ['c1'.repeat(20)],
  checksum256: ['c2'.repeat(32), 'c2'.repeat(31)],
  checksum512: ['c5'.repeat(64)],
  public_key: [
    ...['00', '01', '03', '8000', '8180808010'].map((tag) => tag + POINT),
    ...['0103612e62', '0100', '090161', '0182006162'].map((tail) => `02${POINT}${tail}`),
    '00'.repeat(34),
  ],
  signature: [
    ...['00', '01', '03', '8100'].map((tag) => tag + COMPACT),
    ...['01aa027b7d', '0000', '8100aa8200ffff'].map((tail) => `02${COMPACT}${tail}`),
  ],
  symbol_code: ['XPR', '', 'ABCDEFG', 'ABCDEFGH', 'xpr', 'A\0B', '\0A', 'A1'].map((text) => code(text, 8)),
  symbol: [
    ...[4, 0, 18, 19].map((precision) => symbol(precision, 'XPR')),
    ...[symbol(0, ''), symbol(4, ''), symbol(4, 'xpr'), symbol(4, 'XPR\0\0Z')],
  ],
  asset: [
    ...[1, -1, 12345678, 2n ** 62n - 1n, 1n - 2n ** 62n, 2n ** 62n, 2n ** 63n].map((amount) => asset(amount)),
    ...[asset(7, 0), asset(1, 18), asset(1, 19), asset(0, 0, ''), asset(5, 0, ''), asset(-5, 4, '')],
    ...[asset(1, 4, 'xpr'), asset(1, 4, 'XPR\0\0Z'), asset(2n ** 62n, 19)],
  ],
  extended_asset: [asset(1) + nameHex('eosio.token'), '00'.repeat(24), asset(1, 19) + nameHex('a')],
  'uint8?': '00 0107 0207 2a07 01',
  'byte?': '00 0107 2a07',
  'inner?': '00 0107 2a07',
  'maybe?': '00 0100 010107 020107 012a07',
  'list?': '00 010107 2a0107',
  'extended_asset?': ['01', '02'].map((flag) => flag + asset(1) + nameHex('a')),
  'uint8[]': ['00', '020102', '030102', ...ODD_TWOS.map((two) => `${two}0102`)],
  'inner[]': ['00', '020102', '030102', ...ODD_TWOS.map((two) => `${two}0102`)],
  'maybe[]': '02000107 012a07',
  'uint64[]': [`02${le(1, 8)}${le(2n ** 40n, 8)}`],
  'symbol_code[]': [`01${code('a', 8)}`, `02${code('a', 8)}`],
  'symbol[]': [`02${symbol(4, 'a')}`],
  uint8$: ['', '07'],
  'uint8?$': ['', '00', '0107', '2a07'],
  'inner[]$': ['', '00', '0107'],
  choice: ['0007', '010161', '0207', '0307', '01', ...ODD_TWOS.map((two) => `${two}07`)],
  heir: '0102 01',
  empty: ['', '00'],
  'empty[]': '00 02',
  'empty?': '00 01',
  open: ['', '07'],
  gap: '010203 0102 01',
  tree: [0, 3, 7, 8, 9, 10].map((depth) => `${'01'.repeat(depth)}00`),
  'uint8[2]': ['0102'],
  'uint8[2]?': ['00', '010102'],
  'inner[2]': ['0102'],
  ...Object.fromEntries(deep.slice(9).map(([name]) => [name, ['07']])),
}

export const EDGE_CASES = Object.entries(EDGES).flatMap(([type, cases]) =>
  (Array.isArray(cases) ? cases : cases.split(' ')).map((hex) => ({ type, hex })),
)

/** Leaves out `T[N]`, which released nodes misread (Leap 5.0.3, abi_serializer.cpp) and `lint` reports. */
export const readable = (cases) => cases.filter(({ type }) => !/\[\d/.test(type))

/** The edge cases with random cuts, changes and insertions. */
export function damagedCases(count, seed) {
  const random = seeded(seed)
  return Array.from({ length: count }, () => {
    const { type, hex } = random.pick(EDGE_CASES)
    return { type, hex: Buffer.from(damage(Buffer.from(hex, 'hex'), random)).toString('hex') }
  })
}

const load = (bits, at) => `(i${bits}.load offset=${DATA + at} (local.get $i))`

/** `put` stores rows, each given as its scope, table, size and bytes. Any other action returns its own data. */
const { wasm } = contract(
  {
    put: `(loop $next
      (drop (call $db_store_i64 ${load(64, 0)} ${load(64, 8)} (local.get $receiver) (i64.const 0)
        (i32.add (local.get $i) (i32.const ${DATA + 20})) ${load(32, 16)}))
      (local.set $i (i32.add (i32.add (local.get $i) (i32.const 20)) ${load(32, 16)}))
      (br_if $next (i32.lt_u (local.get $i) (local.get $size))))
      (return)`,
  },
  { otherwise: `(call $set_action_return_value (i32.const ${DATA}) (local.get $size))` },
)

/** Each case's field comes after this one, because a node fails on a struct whose only field is an absent extension. */
const PAD = '09'

/**
 * Each type gets a struct `{ pad, v }`, and a table, an action and a result of that struct, all under one `name`. Case
 * number N is the one row in scope N. Resolves to the `abi`, and to the `cases` with their `name`, `scope` and `data`.
 */
export async function storeCases(chain, account, given, helpers = HELPER_TYPES) {
  const types = [...new Set(given.map(({ type }) => type))]
  const names = types.map((_, i) => numbered('t', i))
  const each = Object.fromEntries(names.map((name) => [name, name]))
  const own = abiOf({
    structs: {
      put: {},
      ...Object.fromEntries(names.map((name, i) => [name, { pad: 'uint8', v: types[i] }])),
    },
    actions: { put: 'put', ...each },
    tables: each,
    results: each,
  })
  const abi = {
    ...own,
    types: helpers.types,
    variants: helpers.variants,
    structs: [...helpers.structs, ...own.structs],
  }
  await chain.deploy(account, { wasm, abi })

  const cases = given.map((item, scope) => ({
    ...item,
    name: names[types.indexOf(item.type)],
    scope,
    data: PAD + item.hex,
  }))
  for (const chunk of chunksOf(cases, 100)) {
    const rows = chunk.map(
      ({ scope, name, data }) => le(scope, 8) + nameHex(name) + le(data.length / 2, 4) + data,
    )
    await chain.transact([{ account, name: 'put', authorization: by(account), data: rows.join('') }])
  }
  await chain.settle()
  return { abi, cases }
}

/** Resolves to the row's JSON, or to `{ error }`. */
export const rowAnswer = (chain, code, { name, scope }) =>
  orCode(chain.call('get_table_rows', { code, table: name, scope, json: true }).then(({ rows }) => rows[0]))

/** Sends each case as an action. Resolves to their traces. */
export async function sendCases(chain, account, cases) {
  const traces = []
  for (const chunk of chunksOf(cases, 20)) {
    const actions = chunk.map(({ name, data }) => ({ account, name, authorization: by(account), data }))
    traces.push(...(await chain.transact(actions)).processed.action_traces)
  }
  return traces
}

/**
 * For each case, its row's JSON or error. Where the action's data or result has another answer than the row, that
 * is given too. A node leaves data that it cannot spell as hex, and leaves such a result out.
 */
export async function valueAnswers(chain, account = 'values', given = EDGE_CASES) {
  const { cases } = await storeCases(chain, account, given)
  const traces = await sendCases(chain, account, cases)
  const answers = {}
  for (const [i, item] of cases.entries()) {
    const { pad, ...row } = await rowAnswer(chain, account, item)
    const asRow = JSON.stringify(row.error ? null : { pad, ...row })
    const { act, return_value_data: result = null } = traces[i]
    const others = Object.entries({ action: act.data === act.hex_data ? null : act.data, result })
    answers[`${item.type} ${item.hex}`] = {
      ...row,
      ...Object.fromEntries(others.filter(([, json]) => JSON.stringify(json) !== asRow)),
    }
  }
  return answers
}
