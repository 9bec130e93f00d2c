import { describe, expect, test } from 'vitest'
import { abiOf } from '#support/abi/abis.ts'
import { load } from '#support/abi/modules.ts'
import { seeded } from '#support/abi/random.ts'
import { chainRpc, nameOf, nameValue, serveChain } from '#support/node/chain.ts'

const abi = abiOf({ structs: { row: { id: 'uint32' } }, tables: { rows: 'row', others: 'row' } })
const { c_client, c_codecs } = load(abi, { client: true })

const MAX = 2n ** 64n - 1n
const index = { position: 2, type: 'i64' }
const range = (length) => Array.from({ length }, (_, i) => i)
const ids = (rows) => rows.map(({ id }) => id)
const row = (id, more) => ({
  table: 'rows',
  scope: nameValue('c'),
  primary: BigInt(id),
  hex: c_codecs.tables.rows.encodeHex({ id }),
  ...more,
})

/** Each page comes from a client of its own, as in another process. */
function open(rows, options) {
  const { rpc, calls } = chainRpc(rows, { abi, ...options })
  return { rpc, calls, page: (query) => c_client({ rpc }).table('rows').page(query) }
}

async function walk(page, query) {
  const pages = []
  let cursor = null
  do {
    const { rows, next } = await page({ ...query, cursor })
    pages.push(ids(rows))
    expect(next ?? 'end').toMatch(/^[\w-]{1,72}$/)
    expect(pages.length).toBeLessThan(500)
    cursor = next
  } while (cursor !== undefined)
  return pages
}

const chunks = (items, size) =>
  range(Math.max(Math.ceil(items.length / size), 1)).map((i) => items.slice(i * size, (i + 1) * size))

/** For each type: the key that a step from 0 to 400 is stored as, and how a caller spells it. */
const hex = (length) => (key) => key.toString(16).padStart(length, '0')
const upTo = (bits) => (n) => (((1n << BigInt(bits)) - 1n) * BigInt(n)) / 400n
const INDEXES = [
  ['i64', BigInt],
  ['i64', upTo(64)],
  ['name', upTo(64), nameOf],
  ['i128', upTo(128), String],
  ['i256', upTo(256)],
  ['sha256', upTo(256), hex(64)],
  ['ripemd160', upTo(160), hex(40)],
  ['float64', (n) => (n === 0 ? -Infinity : n === 400 ? Infinity : (n - 20) * 1.1e18)],
  ['float64', (n) => (n - 20) / 3000],
  ['float64', (n) => (n - 20) * 3e-18],
  ['float128', (n) => (n - 20) / 7],
]

function randomCase(random) {
  const isPrimary = random.int(0, 3) === 0
  const [type, keyOf, spell = (key) => key] = random.pick(isPrimary ? INDEXES.slice(0, 3) : INDEXES)
  const gaps = isPrimary ? [1, 1, 2, 9] : random.pick([[1, 3], [0, 0, 1, 5], [0, 0, 0, 0, 0, 0, 1], [0]])
  let step = random.pick([0, 0, 7])
  const steps = range(random.int(0, 40)).map((i) => {
    step += i && random.pick(gaps)
    return step
  })
  if (steps.length > 0 && random.bool()) steps[steps.length - 1] = 400
  // Only a primary index can tell identical rows apart.
  const values = steps.map((_, i) => (isPrimary && steps.length % 2 ? random.int(0, 1) : i))
  const rows = steps.map((n, i) =>
    row(values[i], isPrimary ? { primary: keyOf(n) } : { primary: BigInt(i), secondary: keyOf(n) }),
  )

  const bound = () => (random.int(0, 2) ? undefined : (random.pick(steps) ?? 3))
  const from = bound()
  const to = random.int(0, 5) ? bound() : from
  const reverse = random.bool()
  const inside = values.filter((_, i) => steps[i] >= (from ?? 0) && steps[i] <= (to ?? 400))
  const key = (n) => (n === undefined ? n : spell(keyOf(n)))
  const query = { from: key(from), to: key(to), reverse, index: { position: isPrimary ? 1 : 2, type } }
  return { rows, type, query, wanted: reverse ? inside.toReversed() : inside }
}

describe('over random tables, indexes and bounds', () => {
  test.each([
    ['full pages', () => () => ({})],
    ['time that ends at the last row of each page', () => (limit) => ({ size: limit, repeats: true })],
    ['pages of a fixed size', (size) => () => ({ size })],
    ['pages of a fixed size that repeat a row', (size) => () => ({ size, repeats: true })],
  ])('with %s, page cuts what rows gives into full pages', async (_style, styleOf) => {
    const random = seeded(20)
    let exact = 0
    for (let round = 0; round < 250; round++) {
      const { rows, type, query, wanted } = randomCase(random)
      const { rpc, page } = open(rows, { indexType: type, pageEnd: styleOf(random.int(1, 12)) })
      const limit = random.pick([1, 2, 3, 5, 8, 20, wanted.length || 1])
      const pages = await walk(page, { ...query, limit }).catch((error) => error)
      if (pages.kind === 'incomplete') {
        await expect(c_client({ rpc }).table('rows').all(query)).rejects.toMatchObject({ kind: 'incomplete' })
        continue
      }
      expect(pages, `round ${round}`).toEqual(chunks(wanted, limit))
      exact++
    }
    expect(exact).toBeGreaterThan(150)
  })

  test('with erratic pages, they are exact or the read throws', { tags: ['bulk'] }, async () => {
    const random = seeded(21)
    let exact = 0
    for (let round = 0; round < 1500; round++) {
      const { rows, type, query, wanted } = randomCase(random)
      const most = random.int(1, 30)
      const pageEnd = () => ({ size: random.int(random.int(0, 9) ? 1 : 0, most), repeats: random.bool() })
      const { page } = open(rows, { indexType: type, pageEnd })
      const limit = random.int(1, 12)
      const pages = await walk(page, { ...query, limit }).catch((error) => error)
      if (pages.kind === 'incomplete') continue
      expect(pages, `round ${round}`).toEqual(chunks(wanted, limit))
      exact++
    }
    expect(exact).toBeGreaterThan(1000)
  })
})

test.each([
  ['the primary index', undefined, 1250],
  ['a run of equal keys that takes both its ends', index, 700],
])('pages longer than a node gives are full on %s', async (_name, index, limit) => {
  const rows = range(1900).map((id) => row(id, { secondary: 5n }))
  const { url } = await serveChain(rows, { abi })
  const page = (query) => c_client({ url }).table('rows').page(query)
  expect(await walk(page, { index, limit })).toEqual(chunks(range(1900), limit))
})

test.each([
  ['the primary index', {}, (id) => id, [20, 1]],
  ['distinct secondary keys', { index }, (id) => id, [20, 21]],
  ['the third page of one key', { index, from: 0, to: 0 }, () => 0, [61]],
])('a page of 20 asks for few rows: %s', async (_name, query, keyOf, limits) => {
  const { page, calls } = open(range(3000).map((id) => row(id, { secondary: BigInt(keyOf(id)) })))
  let cursor = null
  for (let i = 0; i < 3; i++) {
    calls.length = 0
    cursor = (await page({ ...query, limit: 20, cursor })).next
  }
  expect(calls.map(({ params }) => params.limit)).toEqual(limits)
})

describe.each([
  ['the primary index', {}],
  ['equal keys', { index }],
])('between two pages of %s', (_name, query) => {
  const add = (id) => row(id, { secondary: 1n })
  test.each([
    ['the rows that were read go', (rows) => rows.splice(0, 3), [13, 14, 15]],
    ['the next row goes', (rows) => rows.splice(3, 1), [14, 15, 16]],
    ['the next row changes', (rows) => Object.assign(rows[3], { hex: add(99).hex }), [99, 14, 15]],
    ['rows come before them', (rows) => rows.push(add(1), add(2)), [13, 14, 15]],
  ])('%s, and no other is lost or repeated', async (_change, change, wanted) => {
    const rows = range(10).map((i) => add(10 + i))
    const { page } = open(rows)
    const { next } = await page({ ...query, limit: 3 })
    change(rows)
    expect(ids((await page({ ...query, limit: 3, cursor: next })).rows)).toEqual(wanted)
  })
})

describe('a cursor', () => {
  const rows = range(40).map((id) => row(id, { secondary: BigInt(id >> 2) }))
  const refusal = { name: 'CodecError', path: 'cursor' }
  const query = { index, from: 2, to: 7, limit: 5 }

  test('that is damaged is refused before any request', async () => {
    const { page, calls } = open(rows)
    const { next } = await page(query)
    calls.length = 0
    const edits = range(next.length).flatMap((i) => [
      next.slice(0, i + 1),
      ...['', '0', 'z', 'A', '_', '-', `0${next[i]}`].map(
        (text) => next.slice(0, i) + text + next.slice(i + 1),
      ),
    ])
    for (const cursor of [...edits, `${next} `, 'undefined', '9'.repeat(1e6), 5, [next], {}, Symbol.iterator])
      if (cursor !== next) await expect(page({ ...query, cursor })).rejects.toMatchObject(refusal)
    expect(calls).toEqual([])
  })

  test('serves its own table, index and direction, inside the bounds', async () => {
    const { rpc, page } = open(rows)
    const cursor = (await page(query)).next
    const client = c_client({ rpc })
    const tables = [client.table('others'), client.table('rows', 'd'), client.at('d').table('rows', 'c')]
    for (const table of tables) await expect(table.page({ ...query, cursor })).rejects.toMatchObject(refusal)
    for (const other of [{ reverse: true }, { index: undefined }, { from: 4 }, { to: 2 }])
      await expect(page({ ...query, ...other, cursor })).rejects.toMatchObject(refusal)
    expect(await page({ index, to: 3, limit: 9, cursor })).toEqual({
      rows: [{ id: 13 }, { id: 14 }, { id: 15 }],
      next: undefined,
    })
  })

  // Cursors outlive a deployment, in links and in stores.
  test('keeps its spelling', async () => {
    const { page } = open(rows)
    expect((await page(query)).next).toBe('3_1_x2yzzd_18apjfl')
  })
})

test.each([0, -1, 1.5, Infinity, Number.NaN, '20', undefined])('the limit %o is refused', async (limit) => {
  await expect(open([]).page({ limit })).rejects.toThrow('limit: expected an integer from 1 up')
})

test('a declared index pages by its own kind of key', async () => {
  const tables = { rows: { key: 'uint64', indexes: { owner: { position: 2, type: 'name' } } } }
  const { rpc } = open(range(9).map((id) => row(id, { secondary: nameValue(id % 2 ? '12345' : 'bob') })))
  const table = load(abi, { client: true, tables }).c_client({ rpc }).table('rows')
  expect(await walk(table.by('owner').page, { from: '12345', to: '12345', limit: 3 })).toEqual([
    [1, 3, 5],
    [7],
  ])
  expect(await walk(table.page, { from: '5', reverse: true, limit: 2 })).toEqual([
    [8, 7],
    [6, 5],
  ])
})

test('scopes resume from any scope, through short pages', async () => {
  const random = seeded(22)
  const values = [0n, 1n, 2n, 12345n, nameValue('12345'), nameValue('bob'), MAX - 1n, MAX]
  for (let round = 0; round < 300; round++) {
    const scopes = values.filter(random.bool)
    const others = values.flatMap((scope) =>
      ['a', 'x', 'y'].filter(random.bool).map((table) => row(0, { table, scope })),
    )
    const pageEnd = () => ({ size: random.int(1, 4), repeats: random.bool() })
    const { rpc } = open([...scopes.map((scope) => row(0, { scope })), ...others], { pageEnd })
    const from = random.pick(values)
    const found = []
    for await (const scope of c_client({ rpc }).scopes('rows', { from: random.pick([from, nameOf(from)]) }))
      found.push(scope)
    expect(found, `round ${round}`).toEqual(scopes.filter((scope) => scope >= from).map(nameOf))
  }
})
