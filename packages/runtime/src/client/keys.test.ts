import { describe, expect, test } from 'vitest'
import { abiOf } from '#support/abi/abis.ts'
import { load } from '#support/abi/modules.ts'
import { nameValue, serveChain } from '#support/node/chain.ts'
import { u256Key, u256KeyOfHash } from './index.ts'

const abi = abiOf({
  structs: {
    plain: { id: 'uint64' },
    signed: { id: 'int64' },
    aliased: { id: 'serial' },
    derived: { note: 'uint8$' },
    owned: { owner: 'name' },
  },
  bases: { derived: 'aliased' },
  aliases: { serial: 'number', number: 'uint64', row: 'derived' },
  tables: { orders: 'plain', signed: 'signed', aliased: 'aliased', derived: 'row', owners: 'owned' },
})
const XPR = 5394520n
const hexOf = (id) => Buffer.from(BigUint64Array.of(id).buffer).toString('hex')
const row = (table, id, more) => ({ table, scope: nameValue('c'), primary: id, hex: hexOf(id), ...more })
const ids = (rows) => rows.map(({ id }) => id)

async function open(rows, tables, options) {
  const node = await serveChain(rows, { abi, ...options })
  return { node, client: load(abi, { client: true, tables }).c_client({ url: node.url }) }
}

async function collect(iterable) {
  const items = []
  for await (const item of iterable) items.push(item)
  return items
}

describe('all-digit text', () => {
  test.each(['orders', 'signed', 'aliased', 'derived'])('is an id in the table %s', async (name) => {
    const { client } = await open([1n, 10n, 11n, 2n ** 62n + 1n].map((id) => row(name, id)))
    const table = client.table(name)
    for (const id of ['10', '11', '4611686018427387905'])
      expect(await table.get(id)).toEqual({ id: BigInt(id) })
    expect(ids(await table.all({ from: '1', to: '10' }))).toEqual([1n, 10n])
    await expect(table.get(String(2n ** 64n))).rejects.toThrow('key: expected a uint64')
    await expect(table.get(2 ** 60)).rejects.toThrow('key: expected a uint64')
  })

  test('is a name anywhere else, or asks for a bigint', async () => {
    const value = nameValue('11')
    const { client } = await open([
      row('owners', value),
      row('orders', nameValue('bob'), { secondary: value }),
    ])
    const [orders, owners] = [client.table('orders'), client.table('owners')]
    const index = { position: 2, type: 'i64' }
    expect(await owners.get('11')).toEqual({ owner: '11' })
    expect([await orders.get('11', { index }), await orders.get('bob')]).toEqual(
      Array(2).fill({ id: nameValue('bob') }),
    )
    await expect(owners.get('10')).rejects.toThrow(/^key: .*for the number, pass 10\)/)
    await expect(orders.all({ index, to: '10' })).rejects.toThrow(/^to: .*for the number, pass 10\)/)
    expect(() => client.table('orders', '10')).toThrow(/^scope: .*for the number, pass 10\)/)
  })
})

describe('declared tables', () => {
  test.each([
    ['name', '12345', nameValue('12345'), '12345', 12345n],
    ['uint64', '12345', 12345n, 12345n, 'alice'],
    ['symbol', '4,XPR', (XPR << 8n) + 4n, '4,XPR', 'XPR'],
    ['symbol_code', 'XPR', XPR, 'XPR', 'alice'],
  ])('a scope and key of %s read %j as that', async (kind, key, value, spelled, wrong) => {
    const rows = [row('orders', value, { scope: value, secondary: 5n })]
    const { client } = await open(rows, { orders: { scope: kind, key: kind } })
    const table = client.table('orders', key)
    const wanted = { id: value }
    expect([await table.get(key), await table.first({ from: key, to: key })]).toEqual([wanted, wanted])
    expect(await table.get(5, { index: { position: 2, type: 'i64' } })).toEqual(wanted)
    expect(await collect(client.scopes('orders'))).toEqual([spelled])
    expect(await client.table('orders', spelled).all()).toEqual([wanted])
    await expect(table.get(wrong)).rejects.toThrow(/^key: expected a/)
    expect(() => client.table('orders', wrong)).toThrow(/^scope: expected a/)
  })

  test('only a scope that is a name has a default', async () => {
    const { client } = await open([row('orders', 1n), row('signed', 10n)], {
      orders: { scope: 'name' },
      owners: { scope: 'symbol_code' },
    })
    expect([await client.table('orders').get('1'), await client.table('signed').get('10')]).toEqual([
      { id: 1n },
      { id: 10n },
    ])
    expect(() => client.table('owners')).toThrow('scope: expected a symbol code')
  })

  test.each([
    ['name', nameValue, ['11', '12', 'bob']],
    ['i64', BigInt, ['10', 11, 12n]],
    ['i128', BigInt, ['10', 11, 2n ** 100n]],
    ['sha256', (key) => BigInt(`0x${key}`), ['0a', '0b', 'ff'].map((byte) => byte.repeat(32))],
    ['float64', Number, [-1.5, 0, 2]],
  ])('an index of %s is read by its name', async (type, stored, keys) => {
    const rows = [2, 1, 1, 0].map((n, id) => row('orders', BigInt(id), { secondary: stored(keys[n]) }))
    const tables = { orders: { key: 'uint64', indexes: { mine: { position: 2, type } } } }
    const { client } = await open(rows, tables, { indexType: type, pageEnd: () => ({ size: 2 }) })
    const index = client.table('orders').by('mine')
    expect([await index.get(keys[0]), await index.first({ reverse: true })]).toEqual([{ id: 3n }, { id: 0n }])
    expect(ids(await index.all({ from: keys[1], to: keys[1] }))).toEqual([1n, 2n])
    expect(ids(await collect(index.rows({ limit: 3 })))).toEqual([3n, 1n, 2n])
    await expect(index.get(undefined)).rejects.toThrow(/^key: expected/)
    expect(() => client.table('orders').by('toString')).toThrow('no index "toString" for the table "orders"')
  })

  const at = (position) => ({ position, type: 'i64' })
  test.each([
    [{ order: {} }, 'the ABI of "c" has no table "order". Did you mean "orders"?'],
    [
      { orders: { indexes: { a: at(2), b: at(2) } } },
      'tables.orders.indexes: "b" has position 2, which is already that of "a"',
    ],
    [
      { orders: { indexes: { a: at(1) } } },
      'tables.orders.indexes.a.position: expected an integer from 2 up',
    ],
  ])('%j is refused', (tables, message) => {
    expect(() => load(abi, { client: true, tables })).toThrow(message)
  })
})

test('the U256 keys refuse what is no 256-bit value', () => {
  for (const value of [-1, 2n ** 256n, 2 ** 60, '0x1'])
    expect(() => u256Key(value)).toThrow('expected a uint256')
  for (const hash of ['ab', 'z'.repeat(64)]) expect(() => u256KeyOfHash(hash)).toThrow('64 hex digits')
})

test.each([
  ['0', 'for the number, pass 0'],
  ['007', 'for the number, pass 7'],
  ['-3', 'for the number, pass -3'],
  ['9007199254740993', 'for the number, pass 9007199254740993n'],
  ['.', "for the empty name, pass ''"],
  ['.............', "for the empty name, pass ''"],
])('the error for the scope or key %j says what to pass', async (text, hint) => {
  const { client } = await open([])
  const problem = `expected a name (${hint}), got "${text}"`
  expect(() => client.table('owners', text)).toThrow(`scope: ${problem}`)
  await expect(client.table('owners').get(text)).rejects.toThrow(`key: ${problem}`)
})
