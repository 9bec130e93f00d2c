// Generated modules against compiled contracts.
import net from 'node:net'
import { Blockchain } from '@proton/vert'
import { expect, onTestFinished, test, vi } from 'vitest'
import { CodecError, contractError, u256Key, u256KeyOfHash } from '../../src/runtime.ts'
import { generate, load } from '../support/abi/modules.ts'
import { nameValue, serveChain } from '../support/node/chain.ts'
import { typeErrors } from '../support/project/tsc.ts'
import {
  buy,
  by,
  failureOf,
  openShop,
  pay,
  shop,
  shopAbi,
  shopModule,
  shopWasm,
  tokenAbi,
  tokenModule,
} from '../support/vert/shop.ts'

const { shop_client, shop_events, shop_pack, shop_verify } = shopModule
const { eosio_token_events, eosio_token_verify } = tokenModule

const ids = (rows) => rows.map(({ id }) => Number(id))

test('a real contract accepts an action, packed or not, and its stored row decodes', async () => {
  const { transact, client } = await openShop()
  const note = { id: 2n ** 64n - 3n, owner: 'alice', price: '12.3456 XPR', tags: ['café', ''], pinned: true }
  const other = { ...note, id: 0n, pinned: false }
  await transact([shop_pack(shop.addnote(by('alice'), note)), shop.addnote(by('alice'), other)])
  expect(await client.table('notes', 'alice').all()).toEqual([other, note])
  expect(await client.table('notes', 'alice').get(note.id)).toEqual(note)
})

test('the client reads singletons, scopes and results, and opens no socket', async () => {
  const spies = [vi.spyOn(net.Socket.prototype, 'connect'), vi.spyOn(globalThis, 'fetch')]
  for (const spy of spies) spy.mockImplementation(() => expect.unreachable('a connection was opened'))
  onTestFinished(() => vi.restoreAllMocks())

  const { transact, client, tokenClient, fetch } = await openShop()
  await transact([buy('alice', 7, 3)])
  expect(await client.table('settings').first()).toEqual({ price: '2.0000 XPR', stock: 97 })
  expect(await client.table('credits').get('alice')).toEqual({ owner: 'alice', balance: '44.0000 XPR' })
  expect(await client.read('quote', { count: 4 })).toBe('8.0000 XPR')
  expect(await tokenClient.table('accounts', 'shop').get('XPR')).toEqual({ balance: '100.0000 XPR' })
  expect((await tokenClient.table('stat', 'XPR').first()).supply).toBe('300.0000 XPR')
  const holders = []
  for await (const scope of tokenClient.scopes('accounts')) holders.push(scope)
  expect(holders).toEqual(['alice', 'bob', 'shop'])
  expect(await shop_verify({ fetch })).toEqual({ changed: [] })
  for (const spy of spies) expect(spy).not.toHaveBeenCalled()
})

test('named indexes of 64 bits, 128 bits and floats find and order rows', async () => {
  const { transact, client } = await openShop()
  await transact([
    buy('bob', 1, 9),
    buy('alice', 2, 1),
    buy('bob', 3, 3),
    buy('alice', 4, 4),
    buy('alice', 5, 2),
  ])
  const orders = client.table('orders')
  expect(ids(await orders.by('buyer').all())).toEqual([2, 4, 5, 1, 3])
  expect(ids(await orders.by('buyer').all({ from: 'bob', to: 'bob', reverse: true }))).toEqual([3, 1])
  expect(await orders.by('buyer').get('carol')).toBeUndefined()
  const total = (units) => (1n << 64n) + units
  expect(ids(await orders.by('total').all({ from: total(40000n), to: total(80000n) }))).toEqual([5, 3, 4])
  expect(ids(await orders.by('weight').all())).toEqual([2, 5, 3, 4, 1])
  expect(ids(await orders.by('weight').all({ from: -0.5, to: 0.5, reverse: true }))).toEqual([4, 3, 5])
  expect((await orders.by('weight').get(3 * 0.3 - 1)).id).toBe(3n)

  await transact([shop.give(by('bob'), { id: 1, to: 'carol' }), shop.refund(by('alice'), { id: 4 })])
  expect(ids(await orders.by('buyer').all())).toEqual([2, 5, 3, 1])
})

test('the U256 keys find the rows that a proton-tsc contract indexed', async () => {
  const { transact, client, blockchain } = await openShop()
  const hash = Buffer.from(Array.from({ length: 32 }, (_, i) => i + 1)).toString('hex')
  await transact([shop.addref(by('shop'), { id: 7, hash, payer: 'shop' })])
  const keys = {
    number: u256Key(7n | (2n << 64n) | (3n << 128n) | (4n << 192n)),
    hash: u256KeyOfHash(hash),
    bigEndian: u256Key(BigInt(`0x${hash}`)),
  }
  const [code, table] = ['shop', 'refs'].map(nameValue)
  const hex = Buffer.from(blockchain.store.findTable(code, code, table).get(7n).value).toString('hex')

  for (const [number, [name, key]] of Object.entries(keys).entries()) {
    const index = client.table('refs').by(name)
    expect([await index.get(key), await index.get(hash)]).toEqual([{ id: 7n, hash }, undefined])

    // A mock node that shares no code with `chain.fetch` agrees. The emulator keeps each word of a key big-endian.
    const tableId = blockchain.store.findTable(code, code, table + BigInt(number)).id
    const { secondaryKey } = blockchain.store.idx256.get({ tableId, primaryKey: 7n })
    const secondary = BigInt(`0x${Buffer.from(secondaryKey).toString('hex')}`)
    const row = { table: 'refs', scope: code, primary: 7n, secondary, hex }
    const { url } = await serveChain([row], { abi: shopAbi, indexType: 'sha256' })
    const mocked = shop_client({ url }).table('refs').by('number')
    expect([await mocked.get(key), await mocked.get(hash)]).toEqual([{ id: 7n, hash }, undefined])
  }
})

test('the client pages through more rows than a reply holds', async () => {
  const { transact, client } = await openShop()
  const all = Array.from({ length: 1005 }, (_, id) => id)
  await transact([
    shop.open(by('shop'), { price: '0.0001 XPR', stock: 2000 }),
    ...all.map((id) => buy('alice', id)),
  ])
  const orders = client.table('orders')
  expect(ids(await orders.all())).toEqual(all)
  expect(ids(await orders.all({ reverse: true }))).toEqual(all.toReversed())
  expect(ids(await orders.by('buyer').all())).toEqual(all)
})

test('events come once each and in order, with inline actions and results', async () => {
  const { transact } = await openShop()
  const result = await transact([
    buy('alice', 7, 3),
    shop.refund(by('alice'), { id: 7 }),
    pay('bob', 'shop', '1.0000 XPR'),
  ])
  expect(shop_events(result)).toMatchObject([
    {
      name: 'buy',
      data: { buyer: 'alice', id: 7n, count: 3 },
      result: '6.0000 XPR',
      authorization: by('alice'),
      transactionId: result.transaction_id,
    },
    { name: 'refund', data: { id: 7n } },
  ])
  expect(eosio_token_events(result).map(({ data }) => data)).toEqual([
    { from: 'shop', to: 'alice', quantity: '6.0000 XPR', memo: 'refund' },
    { from: 'bob', to: 'shop', quantity: '1.0000 XPR', memo: '' },
  ])
})

test('verify follows the deployed ABI, results included', async () => {
  const { fetch, blockchain } = await openShop()
  expect(await eosio_token_verify({ fetch })).toEqual({ changed: [] })
  const abi = structuredClone(shopAbi)
  abi.structs.find(
    ({ name }) => name === abi.tables.find((table) => table.name === 'orders').type,
  ).fields[2].type = 'uint64'
  abi.action_results.find(({ name }) => name === 'quote').result_type = 'uint64'
  blockchain.accounts.shop.setContract(abi, shopWasm)
  expect(await shop_verify({ fetch })).toEqual({ changed: ['table orders', 'result quote'] })
  expect((await shop_verify({ fetch, account: 'alice' })).changed).toContain('action buy')
  expect((await failureOf(shop_verify({ fetch, account: 'nobody' }))).kind).toBe('unknown-account')
})

test("contractError reads each of the emulator's own assertions", async () => {
  const { actions } = new Blockchain().createAccount({ name: 'shop', abi: shopAbi, wasm: shopWasm })
  const failure = (way) =>
    actions
      .fail([way, String(2n ** 64n - 2n)])
      .send()
      .catch(contractError)
  expect([await failure(0), await failure(1), await failure(2)]).toEqual([
    { message: 'sold out' },
    { message: 'sold out' },
    { code: 2n ** 64n - 2n },
  ])
})

const EXACT = { account: 'eosio.token', exact: true, tokens: { XPR: 4 } }

test('an exact builder refuses the amounts that the token contract refuses', async () => {
  const { transact, tokenClient } = await openShop()
  const { transfer } = load(tokenAbi, EXACT).eosio_token
  const exactly = (quantity) => transfer(by('alice'), { from: 'alice', to: 'carol', quantity, memo: '' })
  for (const quantity of ['1 XPR', '1.000 XPR', '1.00000 XPR']) {
    expect(() => exactly(quantity)).toThrow(CodecError)
    const error = await failureOf(transact([pay('alice', 'carol', quantity)]))
    expect(contractError(error).message).toBe('symbol precision mismatch')
  }
  await transact([exactly('1.0000 XPR')])
  expect(await tokenClient.table('accounts', 'carol').all()).toEqual([{ balance: '1.0000 XPR' }])
})

test("an exact builder's edge values reach the contract whole", async () => {
  const { transact, client } = await openShop()
  const exact = load(shopAbi, { ...EXACT, account: 'shop' }).shop
  const note = {
    id: 1e18,
    owner: 'bob',
    price: '-461168601842738.7903 XPR',
    tags: ['\ufeff😀'],
    pinned: false,
  }
  await transact([exact.addnote(by('bob'), note)])
  expect(await client.table('notes', 'bob').all()).toEqual([{ ...note, id: 10n ** 18n }])
  expect(() => exact.buy(by('bob'), { buyer: 'bob', id: 1, count: 2 ** 32 })).toThrow('buy.count')
})

test('the literals that the contracts refuse do not compile with exact', async () => {
  const errors = await typeErrors({
    'token.ts': generate(tokenAbi, EXACT).code,
    'use.ts': `import { eosio_token } from './token'
      eosio_token.transfer([], { from: 'alice', to: 'carol', quantity: '1.0000 XPR', memo: '' })
      eosio_token.transfer([], { from: 'alice', to: 'carol', quantity: '1.000 XPR', memo: '' })`,
  })
  expect(errors.filter((line) => /^\S/.test(line))).toEqual([expect.stringMatching(/^use\.ts\(3,/)])
})
