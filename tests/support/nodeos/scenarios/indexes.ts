// A table with every kind of index, and what a node answers to requests for its rows.
import { abiOf } from '../../abi/abis.ts'
import { seeded } from '../../abi/random.ts'
import { by, contract, DATA } from '../../vert/assemble.ts'
import { orCode } from '../api.ts'
import { chunksOf, doubleHex, le, nameHex, valueOfName } from '../packing.ts'

/** A 256-bit key is two 128-bit words, the high one first. */
const words = (key) => le(key >> 128n, 16) + le(key, 16)

function quadHex(value) {
  const bits = Buffer.from(doubleHex(value), 'hex').readBigUInt64LE()
  const magnitude = BigInt.asUintN(63, bits)
  return le(((bits >> 63n) << 127n) | (magnitude ? (magnitude << 60n) + (15360n << 112n) : 0n), 16)
}

const wide = (bits) => (random) =>
  random.int(0, 3)
    ? BigInt(`0x${random.text('0123456789abcdef', random.int(1, bits / 4))}`)
    : random.pick([0n, 1n, 2n ** BigInt(bits) - 1n])

/** Some of these differ only past the 17 decimals of a node's `next_key`. */
const float = (random) =>
  random.pick([random.int(-1e6, 1e6) / 7, random.int(-99, 99) * 1e-20, random.int(-9, 9) * 1e25, 0])

/** The secondary indexes in the order of their positions, from 2. */
export const INDEXES = [
  { kind: 'idx64', draw: wide(64), pack: (key) => le(key, 8) },
  { kind: 'idx128', draw: wide(128), pack: (key) => le(key, 16) },
  { kind: 'idx256', draw: wide(256), pack: words },
  // A 160-bit hash fills the key's high end.
  { kind: 'idx256', draw: wide(160), pack: (key) => words(key << 96n) },
  { kind: 'idx_double', draw: float, pack: doubleHex },
  { kind: 'idx_long_double', draw: float, pack: quadHex },
]

export const INDEXED_ABI = abiOf({
  structs: { fill: {}, item: { id: 'uint64' } },
  actions: { fill: 'fill' },
  tables: { items: 'item' },
})

/** `fill` takes rows, each as its scope, its id and its keys. A row holds only the id. */
function codeFor(indexes) {
  const at = (offset) => `(i32.add (local.get $i) (i32.const ${DATA + offset}))`
  // An index is a table of its own, whose name ends in the index's number.
  const head = (number) =>
    `(i64.load ${at(0)}) (i64.const ${valueOfName('items') + BigInt(number)}) (local.get $receiver) (i64.load ${at(8)})`
  let size = 16
  const stores = indexes.map(({ kind, draw, pack }, number) => {
    const key = `${at(size)} ${kind === 'idx256' ? '(i32.const 2)' : ''}`
    size += pack(draw(seeded(0))).length / 2
    return `(drop (call $db_${kind}_store ${head(number)} ${key}))`
  })
  const fill = `(loop $next
    (drop (call $db_store_i64 ${head(0)} ${at(8)} (i32.const 8))) ${stores.join('\n')}
    (br_if $next (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const ${size}))) (local.get $size))))`
  return contract({ fill }).wasm
}

/** Rows of `{ id, keys }`. About a third of the keys repeat an earlier row's. */
export function randomRows(count, seed) {
  const random = seeded(seed)
  const ids = new Set([0n, 2n ** 64n - 1n])
  while (ids.size < count) ids.add(wide(64)(random))
  const rows = []
  for (const id of ids) {
    const keys = INDEXES.map(({ draw }, i) =>
      rows.length && !random.int(0, 2) ? random.pick(rows).keys[i] : draw(random),
    )
    rows.push({ id, keys })
  }
  return rows
}

/** `scopes` has the rows by the scope's name. */
export async function storeRows(chain, account, scopes, indexes = INDEXES) {
  await chain.deploy(account, { wasm: codeFor(indexes), abi: INDEXED_ABI })
  const records = Object.entries(scopes).flatMap(([scope, rows]) =>
    rows.map(
      ({ id, keys }) => nameHex(scope) + le(id, 8) + indexes.map(({ pack }, i) => pack(keys[i])).join(''),
    ),
  )
  for (const chunk of chunksOf(records, 50))
    await chain.transact([{ account, name: 'fill', authorization: by(account), data: chunk.join('') }])
  await chain.settle()
}

const secondary = (index_position, key_type, ...bounds) =>
  [{}, { reverse: true }, ...bounds.map((lower_bound) => ({ lower_bound }))].map((more) => ({
    index_position,
    key_type,
    ...more,
  }))

const ROW_QUERIES = [
  ...[
    {},
    { reverse: true },
    { show_payer: true },
    { json: false },
    { limit: 0 },
    { limit: -1 },
    { limit: 'x' },
  ],
  ...['5', 'a', ' a ', 'XPR', '4,XPR', '-1', '+5', '1.5', 'A b', '18446744073709551616'].map(
    (lower_bound) => ({
      lower_bound,
    }),
  ),
  ...[{ lower_bound: '9', upper_bound: '1' }, { upper_bound: '0' }, { upper_bound: 'z', reverse: true }],
  ...['a', '5', 'A'].map((lower_bound) => ({ key_type: 'name', lower_bound })),
  ...['', '12345', 'nowhere', 'XPR', 'a b'].map((scope) => ({ scope })),
  ...[
    { code: 'nobody' },
    { code: 'Nobody' },
    { code: 'carol' },
    { table: 'other' },
    { table: 'abcdefghijkla' },
  ],
  ...['primary', 'secondary', 'third', 'x', 18, 9].map((index_position) => ({
    index_position,
    key_type: 'i64',
  })),
  ...[{ code: 'carol' }, { table: 'other' }, { key_type: '' }, { key_type: 'i32' }, { key_type: 'i128' }].map(
    (more) => ({ index_position: 2, key_type: 'i64', ...more }),
  ),
  ...secondary(2, 'i64', '1', 'a', '?'),
  ...secondary(2, 'name', 'a', 'A'),
  ...secondary(3, 'i128', '4096', '0x1000', 'x', '1.5'),
  ...secondary(4, 'sha256', `${'0'.repeat(40)}${'f'.repeat(24)}`, 'x', 'xx', '0001', '01'.repeat(33)),
  ...secondary(4, 'i256', `0x1${'0'.repeat(63)}`, 'x').slice(2),
  ...secondary(5, 'ripemd160', `${'0'.repeat(30)}${'f'.repeat(10)}`, 'x', '0001', '01'.repeat(21)),
  ...secondary(6, 'float64', '0', '-1.5', '1e20', 'inf', 'nan', 'x'),
]

const SCOPE_QUERIES = [
  ...[{}, { reverse: true }, { table: 'items' }, { table: 'items', reverse: true }, { code: 'nobody' }],
  ...[{ lower_bound: 'b' }, { lower_bound: '12345', upper_bound: 'a' }, { lower_bound: '?' }, { limit: 0 }],
]

/** Resolves to the reply to each request. The emulator has no index of long doubles, so that one is left out. */
export async function queryAnswers(chain) {
  const code = 'queries'
  const scopes = { a: randomRows(12, 1), b: randomRows(2, 2), 12345: randomRows(2, 3) }
  await storeRows(chain, code, scopes, INDEXES.slice(0, -1))
  const calls = [
    ['get_table_rows', { code, scope: 'a', table: 'items', json: true, limit: 3 }, ROW_QUERIES],
    ['get_table_by_scope', { code, limit: 2 }, SCOPE_QUERIES],
  ]
  const answers = {}
  for (const [method, usual, queries] of calls) {
    for (const query of queries)
      answers[`${method} ${new URLSearchParams(query)}`] = await orCode(
        chain.call(method, { ...usual, ...query }),
      )
  }
  return answers
}
