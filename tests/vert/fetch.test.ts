import { Blockchain } from '@proton/vert'
import { APIClient, FetchProvider, Serializer, Transaction } from '@wharfkit/antelope'
import { JsonRpc } from 'eosjs'
import { expect, test, vi } from 'vitest'
import { contractError } from '../../src/runtime.ts'
import { connect } from '../../src/vert.ts'
import { abiOf } from '../support/abi/abis.ts'
import { load } from '../support/abi/modules.ts'
import { nameValue } from '../support/node/chain.ts'
import { buy, by, failureOf, openShop, shop, shopAbi, shopModule, shopWasm } from '../support/vert/shop.ts'

// No test writes a row to this chain.
const { call, transact, client, fetch, blockchain } = await openShop()
const hashOf = (id) => `${String(id).repeat(8)}${'0'.repeat(56)}`
await transact([
  buy('bob', 1, 4),
  buy('alice', 2, 1),
  buy('bob', 3, 5),
  buy('alice', 12345, 2),
  ...[2, 1].map((id) =>
    shop.addref(by('shop'), { id, hash: `${'0'.repeat(32)}${hashOf(id).slice(0, 32)}`, payer: 'shop' }),
  ),
])

const ORDERS = { code: 'shop', scope: 'shop', table: 'orders', json: true }
const REFS = { table: 'refs', index_position: 4 }
const BOB = String(nameValue('bob'))

test.each([
  [{}, [1, 2, 3, 12345], ''],
  [{ limit: 2 }, [1, 2], '3'],
  [{ limit: 0 }, [], '1'],
  [{ limit: -1, scope: ' shop ' }, [1, 2, 3, 12345], ''],
  [{ lower_bound: 2, upper_bound: '3', scope: String(nameValue('shop')) }, [2, 3], ''],
  [{ lower_bound: '3', upper_bound: '2' }, [], ''],
  [{ reverse: true, upper_bound: '3', limit: 2, index_position: 'primary' }, [3, 2], '1'],
  [{ lower_bound: '12345' }, [12345], ''],
  [{ lower_bound: '12345', key_type: 'name' }, [], ''],
  [{ scope: '' }, [], ''],
  [{ index_position: 2, key_type: 'name', limit: 3 }, [2, 12345, 1], BOB],
  [{ index_position: 'secondary', key_type: 'i64', lower_bound: 'bob', reverse: true }, [3, 1], ''],
  [
    { index_position: 'third', key_type: 'i128', lower_bound: '0x10000000000009c40', limit: 1 },
    [12345],
    String(2n ** 64n + 80000n),
  ],
  [
    { index_position: 4, key_type: 'float64', lower_bound: '-inf', upper_bound: '0.5', limit: 3 },
    [2, 12345, 1],
    '0.50000000000000000',
  ],
  [{ index_position: 2, key_type: 'i128' }, [], ''],
  [{ index_position: 5, key_type: 'i64' }, [], ''],
  [{ ...REFS, key_type: 'sha256', limit: 1 }, [1], hashOf(2)],
  [{ ...REFS, key_type: 'i256', limit: 1 }, [1], `0x${hashOf(2)}`],
  [{ ...REFS, key_type: 'i256', lower_bound: String(BigInt(`0x${hashOf(2)}`)) }, [2], ''],
  [{ ...REFS, key_type: 'i256', encode_type: 'hex', upper_bound: hashOf(1) }, [1], ''],
  [
    { ...REFS, key_type: 'ripemd160', lower_bound: hashOf(1).slice(0, 40), limit: 1 },
    [1],
    hashOf(2).slice(0, 40),
  ],
])('get_table_rows with %j', async (params, ids, next) => {
  const { rows, ...rest } = await call('get_table_rows', { ...ORDERS, ...params })
  expect([rows.map(({ id }) => id), rest]).toEqual([ids, { status: 200, more: next !== '', next_key: next }])
})

test('rows are packed by default, and come with their payer on request', async () => {
  const params = {
    code: 'eosio.token',
    scope: 'bob',
    table: 'accounts',
    lower_bound: 'XPR',
    upper_bound: 'XPR',
  }
  const hex = '40420f00000000000458505200000000'
  expect((await call('get_table_rows', params)).rows).toEqual([hex])
  const { rows } = await call('get_table_rows', { ...ORDERS, show_payer: true, limit: 1 })
  expect(rows).toEqual([{ data: { id: 1, buyer: 'bob', count: 4, total: '8.0000 XPR' }, payer: 'bob' }])
})

test.each([
  [{ code: 'nobody' }, 400, 3060002, "account 'nobody' does not exist"],
  [{ code: 'Shop' }, 400, 3200006, 'code: expected a name, got "Shop"'],
  [{ code: 'alice' }, 500, 3060003, 'Table orders is not specified in the ABI'],
  [{ table: 'carts' }, 500, 3060003, 'Table carts is not specified in the ABI'],
  [{ table: 'orders......1' }, 500, 3060003, 'Unsupported table name'],
  [{ scope: 'a b' }, 500, 3010000, 'Could not convert scope string "a b"'],
  [{ upper_bound: '1,5' }, 500, 3010000, 'Could not convert upper_bound'],
  [{ lower_bound: '10', key_type: 'name' }, 500, 3010001, 'lower_bound: "10" is not a name'],
  [{ index_position: 2 }, 500, 3060003, 'key type required'],
  [{ index_position: 'last' }, 500, 3060003, 'Invalid index_position'],
  [{ index_position: 2, key_type: 'i32' }, 500, 3060003, 'Unsupported secondary index type: i32'],
  [{ index_position: 2, key_type: 'sha256', lower_bound: 'abc' }, 500, 10, 'its length is odd'],
  [{ index_position: 2, key_type: 'float64', lower_bound: 'nan' }, 500, 3060003, 'may not be NaN'],
  [{ limit: 'all' }, 400, 3200006, 'limit: expected a whole number'],
])('get_table_rows refuses %j', async (params, status, code, message) => {
  expect(await call('get_table_rows', { ...ORDERS, ...params })).toMatchObject({
    status,
    code: status,
    error: { code, details: [{ message: expect.stringContaining(message) }] },
  })
})

test("JSON rows have a node's spellings, and a row that does not fit is an error", async () => {
  const key = 'PUB_K1_6MRyAjQq8ud7hVNYcfnVPJqcVpscN5So8BhtHuGYqET5BoDq63'
  const cases = [
    ['bool', true, 1],
    ['uint64', 2 ** 32 - 1, 4294967295],
    ['uint64', 2 ** 32, '4294967296'],
    ['int64', -(2 ** 32), '-4294967296'],
    ['uint128', 1, '1'],
    ['float32', 1.5, '1.50000000000000000'],
    ['float64', 1e21, '1000000000000000000000.00000000000000000'],
    ['float128', 'ab'.repeat(16), `0x${'ab'.repeat(16)}`],
    ['time_point', '2024-01-02T03:04:05.123456', '2024-01-02T03:04:05.123'],
    ['bytes', Uint8Array.of(171), 'ab'],
    ['public_key', key, 'EOS6MRyAjQq8ud7hVNYcfnVPJqcVpscN5So8BhtHuGYqET5GDW5CV'],
    ['either[]', [['bool', false]], [['bool', 0]]],
    ['name?', null, null],
    ['name$', undefined, undefined],
  ]
  const column = (at) => Object.fromEntries(cases.map((entry, i) => [`f${i}`, entry[at]]))
  const put = { scope: 'uint64', table: 'name', id: 'uint64', row: 'bytes' }
  const abi = abiOf({
    structs: { row: column(0), put },
    variants: { either: ['name', 'bool'] },
    actions: { put: 'put' },
    tables: { rows: 'row' },
  })
  const { c, c_codecs } = load(abi, { codecs: true })
  const other = await openShop()
  other.blockchain.createAccount({ name: 'c', abi, wasm: shopWasm })
  const symbol = 0x52505804n
  await other.transact([
    c.put(by('c'), { scope: symbol, table: 'rows', id: 0, row: c_codecs.tables.rows.encode(column(1)) }),
    c.put(by('c'), { scope: 0, table: 'rows', id: 0, row: '01' }),
  ])
  const read = (scope) => other.call('get_table_rows', { code: 'c', table: 'rows', scope, json: true })
  expect((await read('4,XPR')).rows).toEqual([column(2)])
  expect((await read('')).error).toMatchObject({
    code: 3015013,
    details: [{ message: expect.stringContaining('rows.f1') }],
  })
})

test('an ABI that nodes refuse fails every table read, and leaves traces packed', async () => {
  const other = await openShop()
  // proton-asc writes the undefined type `arr` as the result of an action that returns an array.
  other.blockchain.accounts.shop.setContract(
    { ...shopAbi, action_results: [{ name: 'seek', result_type: 'arr' }] },
    shopWasm,
  )
  const { processed } = await other.transact([buy('alice', 1)])
  expect(processed.action_traces[0].act.data).toBe(shopModule.shop_pack(buy('alice', 1)).data)
  await expect(other.client.table('orders').all()).rejects.toThrow(/nodes refuse the ABI of 'shop': .*arr/)
})

test('get_table_by_scope lists what has entries, and pages as a node does', async () => {
  // Looking at a table makes an empty one in the emulator, which must not be listed.
  blockchain.accounts.shop.tables.notes(5n)
  const list = async (params) => {
    const { rows, more } = await call('get_table_by_scope', params)
    return [...rows.map(({ scope, table, payer, count }) => `${scope} ${table} ${payer} ${count}`), more]
  }
  expect(await list({ code: 'shop', limit: 4 })).toEqual([
    'shop credits shop 2',
    'shop orders bob 8',
    'shop orders......1 bob 4',
    'shop orders......2 bob 4',
    'shop',
  ])
  const accounts = { code: 'eosio.token', table: 'accounts' }
  expect(await list({ ...accounts, limit: 1 })).toEqual(['alice'])
  expect(await list({ ...accounts, lower_bound: 'alice', upper_bound: 'bob', reverse: true })).toEqual([
    'bob accounts alice 1',
    'alice accounts alice 1',
    '',
  ])
  expect(await list({ code: 'nobody' })).toEqual([''])
})

test('get_abi has the results that the emulator drops, or says that they are lost', async () => {
  const { abi } = await call('get_abi', { account_name: 'shop' })
  expect(abi).toMatchObject({ structs: shopAbi.structs, action_results: shopAbi.action_results })
  expect(await call('get_abi', { account_name: 'alice' })).toEqual({ status: 200, account_name: 'alice' })

  const other = new Blockchain()
  const verify = (account) => shopModule.shop_verify({ account, fetch: connect(other).fetch })
  other.createAccount({ name: 'text', abi: JSON.stringify(shopAbi), wasm: shopWasm })
  expect(await verify('text')).toEqual({ changed: [] })
  const Stripped = blockchain.accounts.shop.abi.constructor
  other.createAccount({ name: 'lost', abi: Stripped.from(shopAbi), wasm: shopWasm })
  await expect(verify('lost')).rejects.toThrow("has dropped the results from the ABI of 'lost'")
})

function readOnly(actions, header = {}) {
  const transaction = Transaction.from({
    expiration: 0,
    ref_block_num: 0,
    ref_block_prefix: 0,
    actions,
    ...header,
  })
  const packed = Serializer.encode({ object: transaction }).hexString
  return call('send_read_only_transaction', {
    transaction: { signatures: [], compression: 'none', packed_trx: packed },
  })
}

test('a read-only call has no sequence and no limit on its result', async () => {
  const { processed } = await readOnly([shopModule.shop_pack(shop.quote([], { count: 2 }))])
  expect(processed.action_traces).toMatchObject([
    { return_value_data: '4.0000 XPR', receipt: { global_sequence: 0 } },
  ])
  expect(await client.read('echo', { text: 'a'.repeat(1000) })).toHaveLength(1000)
})

test('a read-only call that fails is HTTP 200, and one that writes fails', async () => {
  const quote = (authorization, count) => shopModule.shop_pack(shop.quote(authorization, { count }))
  const failed = await readOnly([quote([], 0)])
  expect(failed).toMatchObject({ status: 200, processed: { except: { code: 3050003 } } })
  expect(contractError(failed).message).toBe('count must be positive')
  expect(contractError(await failureOf(client.read('quote', { count: 0 }))).message).toBe(
    'count must be positive',
  )
  expect((await readOnly([quote(by('alice'), 1)])).processed.except.stack[0].data.s).toContain(
    'cannot have authorizations',
  )
  expect((await readOnly([quote([], 1)], { delay_sec: 1 })).processed.except.stack[0].data.s).toContain(
    'delayed',
  )
  expect((await call('send_read_only_transaction', {})).error.code).toBe(3010010)

  const error = await failureOf(client.read('addref', { id: 9, hash: hashOf(9), payer: 'shop' }))
  expect(error).toMatchObject({ kind: 'refused', code: 3160005 })
  expect(await client.table('refs').get(9n)).toBeUndefined()
})

test('what the emulator cannot serve is an error after one request', async () => {
  const counted = vi.fn(fetch)
  const orders = shopModule.shop_client({ fetch: counted }).table('orders')
  await expect(orders.all({ index: { position: 2, type: 'float128' } })).rejects.toThrow(
    'has no float128 indexes',
  )
  expect(counted).toHaveBeenCalledOnce()
  expect(await call('get_producers', {})).toMatchObject({
    status: 501,
    error: { what: expect.stringContaining('abi2ts/vert does not serve /v1/chain/get_producers') },
  })
})

test('fetch serves other clients, takes a Request, and heeds an abort', async () => {
  const url = 'http://127.0.0.1:1/key'
  const kit = new APIClient({ provider: new FetchProvider(url, { fetch }) })
  const query = { ...ORDERS, limit: 1 }
  const wanted = { rows: [{ id: 1, buyer: 'bob' }] }
  expect(await kit.v1.chain.get_table_rows(query)).toMatchObject(wanted)
  expect(await new JsonRpc(url, { fetch }).get_table_rows(query)).toMatchObject(wanted)
  await expect(new JsonRpc(url, { fetch }).get_producers()).rejects.toThrow('does not serve')

  const target = new URL(`${url}/v1/chain/get_table_rows`)
  const reply = await fetch(new Request(target, { method: 'POST', body: JSON.stringify(query) }))
  expect(await reply.json()).toMatchObject(wanted)
  expect((await fetch(target)).status).toBe(400)
  await expect(fetch(target, { signal: AbortSignal.abort('stop') })).rejects.toBe('stop')
})
