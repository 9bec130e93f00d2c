// Wallet libraries, unchanged, sending transactions through `chain.fetch`.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { deflateSync } from 'node:zlib'
import { Api, JsonRpc, JsSignatureProvider } from '@proton/js'
import {
  ABI,
  AbstractWalletPlugin,
  PrivateKey,
  Serializer,
  Session,
  TimePoint,
  Transaction,
} from '@wharfkit/session'
import * as eosjs from 'eosjs'
import { JsSignatureProvider as EosjsSigner } from 'eosjs/dist/eosjs-jssig.js'
import { expect, onTestFinished, test } from 'vitest'
import { contractError } from '../../src/runtime.ts'
import {
  buy,
  by,
  failureOf,
  openShop,
  pay,
  shop,
  shopAbi,
  shopModule,
  tokenModule,
} from '../support/vert/shop.ts'

const { shop_events, shop_pack } = shopModule
const key = PrivateKey.generate('K1')
const URL = 'http://127.0.0.1:1'

class KeyWallet extends AbstractWalletPlugin {
  id = 'key'
  async sign({ signingDigest }) {
    return { signatures: [key.signDigest(signingDigest)] }
  }
}

function sessionOf({ fetch }, permissionLevel = 'alice@active') {
  const chain = { id: 'ab'.repeat(32), url: URL }
  return new Session({ chain, permissionLevel, walletPlugin: new KeyWallet() }, { fetch })
}

/** `@proton/js` takes no `fetch`, so its own HTTP client is given a server. */
async function protonApi({ fetch }) {
  const server = createServer(async (request, response) => {
    const reply = await fetch(request.url, { body: await text(request) })
    response.writeHead(reply.status).end(await reply.text())
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const rpc = new JsonRpc(`http://127.0.0.1:${server.address().port}`)
  return new Api({ rpc, signatureProvider: new JsSignatureProvider([String(key)]) })
}

const eosjsApi = ({ fetch }) =>
  new eosjs.Api({ rpc: new eosjs.JsonRpc(URL, { fetch }), signatureProvider: new EosjsSigner([String(key)]) })

const viaApi = (apiOf, options) => async (chain) => {
  const api = await apiOf(chain)
  return (actions) => api.transact({ actions }, { expireSeconds: 30, ...options })
}

const SENDERS = {
  'a Session': (chain) => {
    const session = sessionOf(chain)
    return async (actions) => (await session.transact({ actions })).response
  },
  '@proton/js, some blocks behind': viaApi(protonApi, { blocksBehind: 3 }),
  '@proton/js, irreversible and compressed': viaApi(protonApi, {
    useLastIrreversible: true,
    compression: true,
  }),
  '@proton/js, unsigned': viaApi(protonApi, { useLastIrreversible: true, sign: false }),
  eosjs: viaApi(eosjsApi, { blocksBehind: 3 }),
}

test.each(Object.keys(SENDERS))('%s sends, sends the same again, and reads a failure', async (name) => {
  const chain = await openShop()
  const send = await SENDERS[name](chain)
  const reply = await send([buy('alice', 7, 2), shop.refund(by('alice'), { id: 7 })])
  expect(shop_events(reply)).toMatchObject([
    { name: 'buy', result: '4.0000 XPR', transactionId: reply.transaction_id },
    { name: 'refund' },
  ])
  expect(tokenModule.eosio_token_events(reply)).toMatchObject([{ data: { memo: 'refund' } }])
  expect(reply.processed).toMatchObject({
    producer_block_id: null,
    receipt: { status: 'executed', cpu_usage_us: 0 },
  })

  const tip = () => send([pay('alice', 'carol', '1.0000 XPR')])
  await tip()
  await tip()
  chain.blockchain.setTime(TimePoint.from('2030-01-01T00:00:00.250'))
  await tip()
  chain.blockchain.addBlocks(70_000)
  await tip()

  const error = await failureOf(send([pay('alice', 'carol', '1.0000 XPR'), buy('alice', 8, 0)]))
  expect(contractError(error).message).toBe('count must be positive')
  expect(await chain.tokenClient.table('accounts', 'carol').all()).toEqual([{ balance: '4.0000 XPR' }])
  await expect(send([shop.open(by('alice'), { price: '1.0000 XPR', stock: 1 })])).rejects.toThrow(
    'missing authority of shop',
  )
})

test("a Session decodes results by the raw ABI, and the contract sees the Session's header", async () => {
  const chain = await openShop()
  const { returns } = await sessionOf(chain).transact({ action: buy('alice', 1, 3) })
  expect(returns.map(({ data }) => String(data))).toEqual(['6.0000 XPR'])
  const action = shop.inspect(by('alice'), { type: 1, index: 0, room: 0 })
  const { response, resolved } = await sessionOf(chain).transact({ action })
  expect(response.transaction_id).toBe(String(resolved.transaction.id))
  expect(response.processed.action_traces[0].console).toMatch(
    `120 0 ${resolved.transaction.ref_block_prefix} `,
  )
})

test('push_transaction nests the traces that send_transaction lists', async () => {
  const chain = await openShop()
  const actions = [shop.relay(by('shop'), { notify: ['bob'], actor: 'shop', depth: 1 }), buy('alice', 1)]
  const tree = ({ receiver, act, inline_traces: inner }) =>
    `${receiver}:${act.name}${inner?.length ? `(${inner.map(tree).join(' ')})` : ''}`
  const shapeBy = async (name) =>
    (await (await SENDERS[name](chain))(actions)).processed.action_traces.map(tree).join(' ')
  expect(await shapeBy('eosjs')).toBe('shop:relay(bob:relay shop:relay(bob:relay)) shop:buy')
  await chain.transact([shop.refund(by('alice'), { id: 1 })])
  expect(await shapeBy('a Session')).toBe('shop:relay shop:buy bob:relay shop:relay bob:relay')
})

/** A chain, WharfKit's client for it, and a way to make a transaction that it takes. */
async function rawChain() {
  const chain = await openShop()
  const api = sessionOf(chain).client.v1.chain
  async function packed(action, header = {}) {
    const tapos = (await api.get_info()).getTransactionHeader()
    const object = Transaction.from({ ...tapos, actions: [shop_pack(action)], ...header })
    return { signatures: [], compression: 'none', packed_trx: Serializer.encode({ object }).hexString }
  }
  return { ...chain, api, packed }
}

test("a failure has a node's status, names and words", async () => {
  const { call, packed } = await rawChain()
  const transaction = await packed(buy('alice', 1, 0))
  const error = {
    code: 3050003,
    name: 'eosio_assert_message_exception',
    what: 'eosio_assert_message assertion failure',
    details: [
      {
        message: 'assertion failure with message: count must be positive',
        file: '',
        line_number: 0,
        method: '',
      },
    ],
  }
  const wanted = { status: 500, code: 500, message: 'Internal Service Error', error }
  expect(await call('push_transaction', transaction)).toEqual(wanted)
  expect(await call('send_transaction', transaction)).toEqual(wanted)
  expect(await call('send_transaction2', { transaction, return_failure_trace: false })).toEqual(wanted)

  const traced = await call('send_transaction2', { transaction })
  expect(traced).toMatchObject({
    status: 202,
    processed: { receipt: null, except: { code: error.code, name: error.name, message: error.what } },
  })
  expect(contractError(traced).message).toBe('count must be positive')
})

test('only a reply that waited for its block names one', async () => {
  const { call, packed, api } = await rawChain()
  const blocksOf = async (id, options) => {
    const { processed } = await call('send_transaction2', {
      transaction: await packed(buy('alice', id)),
      ...options,
    })
    return [processed, ...processed.action_traces].map((trace) => trace.producer_block_id)
  }
  expect(await blocksOf(1, {})).toEqual([null, null])
  const ids = await blocksOf(2, { retry_trx: true })
  expect(ids).toEqual(Array(2).fill(String((await api.get_info()).head_block_id)))
})

test('a transaction runs once, until the tables are reset', async () => {
  const { call, packed, blockchain } = await rawChain()
  const transaction = await packed(shop.open(by('shop'), { price: '1.0000 XPR', stock: 1 }))
  expect((await call('send_transaction', transaction)).status).toBe(202)
  for (const reply of [
    await call('push_transaction', transaction),
    await call('send_transaction2', { transaction }),
  ])
    expect(reply).toMatchObject({
      status: 409,
      message: 'Conflict',
      error: { name: 'tx_duplicate', code: 3040008 },
    })
  blockchain.resetTables()
  expect((await call('send_transaction', transaction)).status).toBe(202)
})

test('a header that a node refuses is refused, and an aborted request does not run', async () => {
  const { call, packed, blockchain, fetch, client } = await rawChain()
  blockchain.addBlocks(200)
  const send = async (header) =>
    (await call('send_transaction', await packed(buy('alice', 1), header))).error?.name
  expect(await send({ expiration: 99 })).toBe('expired_tx_exception')
  expect(await send({ expiration: 3701 })).toBe('tx_exp_too_far_exception')
  expect(await send({ ref_block_prefix: 0 })).toBe('invalid_ref_block_exception')
  expect(await send({ ref_block_num: 7 })).toBe('invalid_ref_block_exception')
  expect(await send({ delay_sec: 1 })).toBe('transaction_exception')
  expect(await send({ transaction_extensions: [{ type: 1, data: '' }] })).toBe(
    'subjective_block_production_exception',
  )
  const body = JSON.stringify(await packed(buy('alice', 1)))
  await failureOf(fetch('/v1/chain/send_transaction', { body, signal: AbortSignal.abort() }))
  expect(await client.table('orders').all()).toEqual([])

  expect(await send({ expiration: 100 })).toBeUndefined()
  expect(await send({ expiration: 3700, actions: [shop_pack(buy('alice', 2))] })).toBeUndefined()
})

test.each([
  [{ signatures: undefined }, 'expected signatures'],
  [{ compression: 2 }, '"none" or "zlib"'],
  [{ compression: 'zlib' }, 'incorrect header check'],
  [{ packed_trx: '00' }, 'packed_trx'],
  [{ compression: 1, packed_trx: deflateSync(Buffer.alloc(2 ** 20 + 1)).toString('hex') }, '1048576 bytes'],
])('a malformed transaction is refused (%#)', async (fields, message) => {
  const { call, packed } = await rawChain()
  const { error } = await call('push_transaction', { ...(await packed(buy('alice', 1))), ...fields })
  expect([error.code, error.details[0].message]).toEqual([3010010, expect.stringContaining(message)])
})

test('blocks follow the clock, and agree with get_info', async () => {
  const { api, blockchain, call } = await rawChain()
  blockchain.addBlocks(10)
  const info = await api.get_info()
  const [head, earlier] = [await api.get_block(info.head_block_id), await api.get_block_info(9)]
  expect(Serializer.objectify(head)).toMatchObject({
    id: String(info.head_block_id),
    block_num: 10,
    timestamp: '1970-01-01T00:00:05.000',
    previous: String(earlier.id),
    ref_block_prefix: Number(info.getTransactionHeader().ref_block_prefix),
  })
  expect(String(earlier.timestamp)).toBe('1970-01-01T00:00:04.500')
  expect(await call('get_block', { block_num_or_id: 11 })).toMatchObject({
    status: 400,
    error: { code: 3100002 },
  })
  expect((await call('get_block', { block_num_or_id: 'head' })).error.code).toBe(3010008)
  expect((await call('get_block_info', {})).error.code).toBe(3200006)
})

test('get_raw_abi packs the deployed ABI, unless the caller has it', async () => {
  const { api, call } = await rawChain()
  const { abi, abi_hash, code_hash } = await api.get_raw_abi('shop')
  expect(ABI.from(abi).equals(shopAbi)).toBe(true)
  expect(await call('get_raw_abi', { account_name: 'shop', abi_hash })).toEqual({
    status: 200,
    account_name: 'shop',
    abi_hash: String(abi_hash),
    code_hash: String(code_hash),
  })
  expect(await call('get_raw_abi', { account_name: 'alice' })).toMatchObject({
    abi: '',
    abi_hash: expect.stringMatching(/^e3b0c442/),
    code_hash: '0'.repeat(64),
  })
  expect((await call('get_raw_abi', { account_name: 'nobody' })).error.code).toBe(3060002)
})

test('no key is enough for a permission that does not exist', async () => {
  const send = await SENDERS.eosjs(await openShop())
  const { json } = await failureOf(send([{ ...buy('alice', 1), authorization: by('alice', 'game') }]))
  expect(json).toMatchObject({ code: 401, error: { name: 'unsatisfied_authorization' } })
})
