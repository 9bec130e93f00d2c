import { describe, expect, test } from 'vitest'
import { abiOf } from '#support/abi/abis.ts'
import { load } from '#support/abi/modules.ts'
import { seeded } from '#support/abi/random.ts'
import { unpackTransaction } from '#support/clients/clients.ts'
import { nameOf, nameValue, pageStyles, serveChain } from '#support/node/chain.ts'
import { deadUrl, FAULTS, nodeError, serve } from '#support/node/server.ts'

const abi = abiOf({
  structs: { row: { id: 'uint32' }, price: { id: 'uint64' } },
  tables: { rows: 'row' },
  actions: { price: 'price' },
  results: { price: 'asset' },
})
const { c_client, c_codecs } = load(abi, { client: true })

const MAX = 2n ** 64n - 1n
const range = (length) => Array.from({ length }, (_, i) => i)
const hexOf = (id) => Buffer.from(c_codecs.tables.rows.encode({ id })).toString('hex')
const row = (id, more) => ({
  table: 'rows',
  scope: nameValue('c'),
  primary: BigInt(id),
  hex: hexOf(id),
  ...more,
})
const ids = (rows) => rows.map(({ id }) => id)

async function open(rows, options) {
  const node = await serveChain(rows, { abi, ...options })
  const client = c_client({ url: node.url })
  return { node, client, table: client.table('rows') }
}

async function collect(iterable) {
  const items = []
  for await (const item of iterable) items.push(item)
  return items
}

const STYLES = pageStyles(seeded(11))
const ONE_ROW = { 'pages of one repeated row': () => ({ size: 1, repeats: true }) }

describe.each(Object.entries({ ...STYLES, ...ONE_ROW }))('with %s', (_style, pageEnd) => {
  test('the primary index gives every row once', async () => {
    const rows = [
      ...range(30).map((id) => row(id, { primary: BigInt(id * (id > 15 ? 9 : 1)) })),
      row(30, { primary: MAX }),
    ]
    const { table } = await open(rows, { pageEnd })
    expect(ids(await table.all())).toEqual(range(31))
    expect(ids(await table.all({ reverse: true }))).toEqual(range(31).reverse())
    expect(ids(await table.all({ from: 3, to: 12n }))).toEqual(range(13).slice(3))
    expect(ids(await table.all({ from: 3, to: 14, reverse: true, limit: 9 }))).toEqual([
      14, 13, 12, 11, 10, 9, 8, 7, 6,
    ])
    expect([
      ids(await table.all({ to: 0 })),
      await table.all({ from: 5, to: 4 }),
      await table.all({ limit: 0 }),
    ]).toEqual([[0], [], []])
    expect([await table.get(0), await table.get(MAX), await table.get(16), await table.first()]).toEqual([
      { id: 0 },
      { id: 30 },
      undefined,
      { id: 0 },
    ])
  })

  test('rows with the same bytes are all kept', async () => {
    const values = range(24).map((i) => Math.floor(i / 8))
    const { table } = await open(
      values.map((value, i) => row(value, { primary: BigInt(2 * i) })),
      { pageEnd },
    )
    expect(ids(await table.all())).toEqual(values)
  })

  test('scopes come once each, and table takes them back', async () => {
    const scopes = [
      0n,
      1n,
      nameValue('12345'),
      nameValue('12345.a'),
      5394520n,
      ...range(12).map((i) => nameValue(`u${'abcdefghijkl'[i]}`)),
      MAX,
    ]
    const others = (scope) => [...'abcdefghz'].map((table) => row(0, { table, scope }))
    const rows = [
      ...scopes.map((scope, id) => row(id, { scope })),
      ...[0n, nameValue('12345'), nameValue('empty')].flatMap(others),
    ]
    const { client } = await open(rows, { pageEnd })
    const found = await collect(client.scopes('rows'))
    expect(found.map(nameValue)).toEqual(scopes.toSorted((a, b) => (a < b ? -1 : 1)))
    for (const scope of found)
      expect(await client.table('rows', scope).first()).toEqual({ id: scopes.indexOf(nameValue(scope)) })
  })
})

const digits = (length) => (key) => key.toString(16).padStart(length, '0')
const INDEXES = [
  ['i64', (n) => BigInt(n), (key) => key],
  ['name', (n) => nameValue(`1${'12345abcdefghijklmnop'[n]}`), undefined],
  ['i128', (n) => (BigInt(n) << 100n) + 5n, String],
  ['i256', (n) => BigInt(n) ** 50n, (key) => key],
  ['sha256', (n) => BigInt(n) << 240n, digits(64)],
  ['ripemd160', (n) => BigInt(n) << 8n, digits(40)],
  ['float64', (n) => (n - 6) * 1.1e18, (key) => key],
  ['float64', (n) => (n - 6) / 3000, (key) => key],
  ['float128', (n) => (n - 6) / 7, (key) => key],
]

describe.each(Object.entries(STYLES))('a secondary index, with %s', (_style, pageEnd) => {
  // Runs of one to eight equal keys, so that many cross a page's edge and some outgrow a page.
  const groups = range(14).flatMap((n) => range((n % 8) + 1).map(() => n))

  test.each(INDEXES)('of %s gives every row once', async (type, keyOf, spell) => {
    const { table } = await open(
      groups.map((n, id) => row(id, { secondary: keyOf(n) })),
      { pageEnd, indexType: type },
    )
    const index = { position: 2, type }
    const key = (n) => (spell ? spell(keyOf(n)) : `1${'12345abcdefghijklmnop'[n]}`)
    const all = range(groups.length)
    expect(ids(await table.all({ index }))).toEqual(all)
    expect(ids(await table.all({ index, reverse: true }))).toEqual(all.toReversed())
    expect(ids(await table.all({ index, from: key(2), to: key(7) }))).toEqual(
      all.filter((id) => groups[id] >= 2 && groups[id] <= 7),
    )
    expect(await table.get(key(4), { index })).toEqual({ id: groups.indexOf(4) })
  })
})

test('floats that next_key cannot tell apart are not skipped', async () => {
  const rows = range(40).map((id) => row(id, { secondary: id * 0.3e-17 }))
  const { table } = await open(rows, { pageEnd: () => ({ size: 6 }), indexType: 'float64' })
  expect(ids(await table.all({ index: { position: 2, type: 'float64' } }))).toEqual(range(40))
})

test('a run of equal keys that two pages cannot cover throws', async () => {
  const { table } = await open(
    range(30).map((id) => row(id, { secondary: 1n })),
    { pageEnd: () => ({ size: 7 }) },
  )
  const index = { position: 2, type: 'i64' }
  await expect(table.all({ index })).rejects.toMatchObject({ kind: 'incomplete' })
  expect(await table.all({ index, limit: 5 })).toHaveLength(5)
})

test.each([
  ['never advances', { rows: [], more: true, next_key: '5' }, 'incomplete'],
  ['goes backwards', { rows: [hexOf(1)], more: true, next_key: '2' }, 'incomplete'],
  ['gives no next_key', { rows: [hexOf(1)], more: true }, 'bad-reply'],
  ['sends JSON rows', { rows: [{ id: 1 }], more: false }, 'bad-reply'],
])('a node that %s throws', async (_name, reply, kind) => {
  const table = c_client({ url: (await serve(() => reply)).url }).table('rows')
  await expect(table.all({ from: 5 })).rejects.toMatchObject({ kind })
  await expect(table.all({ from: 5, index: { position: 2, type: 'i64' } })).rejects.toMatchObject({ kind })
})

test.each([
  [12345, '12345'],
  ['12345', String(nameValue('12345'))],
  ['XPR', '5394520'],
  ['4,XPR', '1380997124'],
  ['', '0'],
])('the scope %j travels as %s', async (scope, sent) => {
  const { node, client } = await open([])
  await client.table('rows', scope).first()
  expect(node.calls[0].params).toMatchObject({ code: 'c', table: 'rows', scope: sent, limit: 1 })
})

test('bad arguments are refused before any request', async () => {
  const { node, client, table } = await open([])
  expect(() => client.table('rows', 'Alice')).toThrow('scope: expected a name')
  expect(() => client.table('constructor')).toThrow('the ABI has no table "constructor"')
  await expect(table.get(undefined)).rejects.toThrow('key: expected a uint64')
  await expect(table.all({ from: -1 })).rejects.toThrow('from: expected a uint64')
  await expect(table.all({ to: 2 ** 60 })).rejects.toThrow('to: expected a uint64')
  await expect(table.all({ limit: 1.5 })).rejects.toThrow('limit: expected a whole number')
  await expect(table.all({ index: { position: 1, type: 'sha256' } })).rejects.toThrow('index.position')
  await expect(client.read('price', { id: '1.5' })).rejects.toThrow('price.id: expected a uint64')
  expect(node.calls).toEqual([])
})

test('rows fetches a page only when the loop needs it', async () => {
  const { node, table } = await open(
    range(30).map((id) => row(id)),
    { pageEnd: () => ({ size: 7 }) },
  )
  for await (const { id } of table.rows()) if (id === 6) break
  expect(node.calls).toHaveLength(1)
})

test('a row that no longer decodes points at the ABI', async () => {
  const { table } = await open([row(1, { hex: '01' })])
  await expect(table.first()).rejects.toThrow(/^rows\.id: data ends early.*ABI may have changed/)
})

test('an abort ends a hanging call with its reason', async () => {
  const controller = new AbortController()
  const node = await serve(() => controller.abort(new Error('enough')))
  await expect(c_client({ url: node.url }).table('rows').all({ signal: controller.signal })).rejects.toThrow(
    'enough',
  )
  expect(node.calls).toHaveLength(1)
})

test('falls over, and then stays with the endpoint that answered', async () => {
  const [busy, good] = [await serve(FAULTS[503]), await serveChain([row(1)])]
  const table = c_client({ url: [await deadUrl(), busy.url, good.url] }).table('rows')
  expect([await table.first(), await table.first(), busy.calls.length]).toEqual([{ id: 1 }, { id: 1 }, 1])
})

test('uses the given fetch, account and network', async () => {
  const calls = []
  const fetch = async (url, { body }) => {
    calls.push([url, JSON.parse(body).code])
    return { status: 200, text: async () => '{"rows":[],"more":false}' }
  }
  await c_client({ network: 'wax', account: 'other', fetch }).table('rows').all()
  expect(calls).toEqual([['https://wax.greymass.com/v1/chain/get_table_rows', 'other']])
})

test('read sends an unsigned transaction to a node that serves them, and decodes the result', async () => {
  const off = await serve(() => nodeError(500, 3100008, 'read-only transactions are off'))
  const onRead = () => ({
    processed: { action_traces: [{ return_value_hex_data: '10270000000000000458505200000000' }] },
  })
  const node = await serveChain([], { onRead })
  expect(await c_client({ url: [off.url, node.url] }).read('price', { id: 1n })).toBe('1.0000 XPR')
  const { packed_trx, ...rest } = node.calls[0].params.transaction
  expect(rest).toEqual({ signatures: [], compression: 'none', packed_context_free_data: '' })
  expect(unpackTransaction(packed_trx)).toMatchObject({
    delay_sec: 0,
    actions: [{ account: 'c', name: 'price', authorization: [], data: '0100000000000000' }],
    transaction_extensions: [],
  })
})

test("a contract's assertion is passed on, and not retried", async () => {
  const { node, client } = await open([], {
    onRead: () => nodeError(500, 3050003, 'assertion failure: sold out'),
  })
  const wanted = { kind: 'refused', code: 3050003, message: expect.stringContaining('sold out') }
  await expect(client.read('price', { id: 1 })).rejects.toMatchObject(wanted)
  expect(node.calls).toHaveLength(1)
})

test('scopes that never advance throw', async () => {
  const { url } = await serve(({ method, params }) => ({
    rows: [],
    more: method === 'get_table_rows' ? false : nameOf(BigInt(params.lower_bound)),
  }))
  await expect(collect(c_client({ url }).scopes('rows'))).rejects.toMatchObject({ kind: 'incomplete' })
})

test('over random tables and pages, a read is exact or throws', { tags: ['bulk'] }, async () => {
  const random = seeded(16)
  const outcomes = { exact: 0, incomplete: 0 }
  for (let round = 0; round < 200; round++) {
    const type = random.pick([undefined, 'i64', 'float64'])
    const scale = random.pick([1, 0.1, 1e-17, 3e-18])
    let key = 0
    const values = range(random.int(0, 25)).map((id) => (type ? id : random.int(0, 1)))
    const rows = values.map((value, i) => {
      key += random.pick([0, 0, 1, 1, 5])
      const secondary = type === 'float64' ? (key - 6) * scale : BigInt(key)
      return row(value, { primary: BigInt(2 * i + random.int(0, 1)), secondary })
    })
    const most = random.int(1, 8)
    const pageEnd = () => ({ size: random.int(random.int(0, 5) ? 1 : 0, most), repeats: random.bool() })
    const { node, table } = await open(rows, { indexType: type, pageEnd })
    const reverse = random.bool()
    const read = await table
      .all({ reverse, index: type && { position: 2, type } })
      .then(ids, ({ kind }) => kind)
    if (read !== 'incomplete') expect(read).toEqual(reverse ? values.toReversed() : values)
    outcomes[read === 'incomplete' ? read : 'exact']++
    await node.close()
  }
  expect(outcomes.exact).toBeGreaterThan(3 * outcomes.incomplete)
})
