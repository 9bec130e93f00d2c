import { beforeAll, describe, expect, test } from 'vitest'
import { load } from '#support/abi/modules.ts'
import { chain } from '#support/nodeos/chain.ts'
import { nameOfValue, numbered, valueOfName } from '#support/nodeos/packing.ts'
import { INDEXED_ABI, randomRows, storeRows } from '#support/nodeos/scenarios/indexes.ts'

const { paging_client } = load(INDEXED_ABI, { account: 'paging', client: true })
const client = paging_client({ url: chain.url, timeout: 120_000 })

/** `large` has more rows than a node's page, and `12345` is a name that a node would read as a number. */
const SCOPES = {
  small: randomRows(40, 1),
  large: randomRows(1100, 2),
  12345: randomRows(2, 3),
  '': randomRows(2, 4),
  ...Object.fromEntries(Array.from({ length: 20 }, (_, i) => [numbered('s', i), randomRows(2, 5)])),
}
beforeAll(() => storeRows(chain, 'paging', SCOPES))

const hex = (digits) => (key) => key.toString(16).padStart(digits, '0')
const same = (key) => key
const order = (a, b) => (a < b ? -1 : a > b ? 1 : 0)

async function collect(items) {
  const all = []
  for await (const item of items) all.push(item)
  return all
}

describe.each([
  ['primary', 1, same],
  ['i64', 2, same],
  ['name', 2, nameOfValue],
  ['i128', 3, same],
  ['i256', 4, same],
  ['sha256', 4, hex(64)],
  ['ripemd160', 5, hex(40)],
  ['float64', 6, same],
  ['float128', 7, same],
])('the %s index', (type, position, spell) => {
  const index = position > 1 ? { position, type } : undefined
  const keyOf = (row) => (index ? row.keys[position - 2] : row.id)
  const sorted = (scope) => SCOPES[scope].toSorted((a, b) => order(keyOf(a), keyOf(b)) || order(a.id, b.id))

  describe.each([false, true])('with reverse: %s', (reverse) => {
    const wanted = (rows) => (reverse ? rows.toReversed() : rows).map(({ id }) => ({ id }))

    test('gives every row once and in order, over several pages of the node', async () => {
      expect(await client.table('items', 'large').all({ index, reverse })).toEqual(wanted(sorted('large')))
    })

    test('does so when the time limit cuts pages short', async () => {
      const limits = [1, 1, 5, 1, 60_000]
      let calls = 0
      const rpc = (method, params) =>
        chain.call(method, { ...params, time_limit_ms: limits[calls++ % limits.length] })
      const rows = await paging_client({ rpc }).table('items', 'large').all({ index, reverse })
      expect(rows).toEqual(wanted(sorted('large')))
    })

    test.each([1, 7])('follows cursors with %i rows to a page', async (limit) => {
      const rows = []
      let cursor = null
      do {
        const page = await client.table('items', 'small').page({ index, reverse, limit, cursor })
        rows.push(...page.rows)
        cursor = page.next
      } while (cursor)
      expect(rows).toEqual(wanted(sorted('small')))
    })

    test('includes both ends of a range', async () => {
      const rows = sorted('small')
      for (const ends of [
        [0, 39],
        [5, 20],
        [19, 22],
        [30, 30],
      ]) {
        const [from, to] = ends.map((at) => keyOf(rows[at]))
        const found = await client
          .table('items', 'small')
          .all({ index, reverse, from: spell(from), to: spell(to) })
        expect(found).toEqual(wanted(rows.filter((row) => keyOf(row) >= from && keyOf(row) <= to)))
      }
    })
  })

  test('finds the first row of each key', async () => {
    const rows = sorted('small')
    for (const key of new Set(rows.map(keyOf))) {
      const { id } = rows.find((row) => keyOf(row) === key)
      expect(await client.table('items', 'small').get(spell(key), { index })).toEqual({ id })
    }
  })
})

test('a key that no row has gives no row, and not the next one', async () => {
  expect(await client.table('items', '12345').get(1n)).toBeUndefined()
})

test('a negative key finds the row whose unsigned key has the same bits', async () => {
  expect(await client.table('items', '12345').get(-1n)).toEqual({ id: 2n ** 64n - 1n })
})

test('an index that the table lacks, or of another width, gives no rows and no error', async () => {
  const table = client.table('items', 'small')
  expect(await table.all({ index: { position: 9, type: 'i64' } })).toEqual([])
  expect(await table.all({ index: { position: 2, type: 'i128' } })).toEqual([])
})

test('each scope is listed once, as a name that leads back to its rows', async () => {
  const rpc = (method, params) => chain.call(method, { ...params, limit: Math.min(params.limit, 11) })
  for (const reader of [client, paging_client({ rpc })]) {
    const scopes = await collect(reader.scopes('items'))
    expect(scopes).toEqual(Object.keys(SCOPES).sort((a, b) => order(valueOfName(a), valueOfName(b))))
  }
  for (const scope of ['12345', '']) expect(await client.table('items', scope).all()).toHaveLength(2)
})

test("the node's refusals become errors of their kind", async () => {
  await expect(client.at('nobody').table('items').all()).rejects.toMatchObject({ kind: 'unknown-account' })
  await expect(client.at('alice').table('items').all()).rejects.toMatchObject({
    kind: 'refused',
    code: 3060003,
  })
})

test("an ABI that the node refuses gives the node's reason and points to lint", async () => {
  await chain.deploy('refused', { abi: { ...INDEXED_ABI, structs: [] } })
  await chain.settle()
  await expect(client.at('refused').table('items').all()).rejects.toMatchObject({
    code: 3015004,
    message: expect.stringMatching(/The type defined in the ABI is invalid.*lint/s),
  })
})
