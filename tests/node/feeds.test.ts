// One transaction, as each feed of a node reports it.
import { on } from 'node:events'
import { stateHistory } from 'abi2ts/dynamic'
import { contractError } from 'abi2ts/runtime'
import { beforeAll, describe, expect, test } from 'vitest'
import WebSocket from 'ws'
import { load } from '#support/abi/modules.ts'
import { chain, until } from '#support/nodeos/chain.ts'
import { deployShop, pay, shopAbi } from '#support/nodeos/shop.ts'
import { failureOf } from '#support/vert/wat.ts'

const { shop_client, shop_events, shop_row, shop_verify } = load(shopAbi, { account: 'shop', client: true })
const tokenAbi = await chain.call('get_abi', { account_name: 'eosio.token' })
const { eosio_token_events } = load(tokenAbi, { account: 'eosio.token', codecs: true })
const shop = await deployShop(chain, 'shop', ['fred', 'gina'])

/** Two equal transfers, two actions with a result, and an inline transfer. Order `id` is gone afterwards. */
const purchase = (id) => [
  pay('fred', 'shop', '2.0000 XPR', 'é'),
  pay('fred', 'shop', '2.0000 XPR', 'é'),
  shop('buy', 'fred', { buyer: 'fred', id, count: 1 }),
  shop('buy', 'fred', { buyer: 'fred', id: id + 1, count: 1 }),
  shop('refund', 'fred', { id }),
]

/** Checks the events of `purchase(id)`. Each must also match `common`. Returns the shop's receipts of the transfers. */
function expectPurchase(source, id, common) {
  const payment = { from: 'fred', to: 'shop', quantity: '2.0000 XPR', memo: 'é' }
  const refund = { from: 'shop', to: 'fred', quantity: '2.0000 XPR', memo: 'refund' }
  const transfers = [payment, payment, refund].map((data) => ({ name: 'transfer', data, ...common }))
  const bought = (id) => ({
    name: 'buy',
    data: { buyer: 'fred', id: BigInt(id), count: 1 },
    result: '2.0000 XPR',
    ...common,
  })

  expect(eosio_token_events(source)).toMatchObject(transfers)
  expect(shop_events(source)).toMatchObject([
    bought(id),
    bought(id + 1),
    { name: 'refund', data: { id: BigInt(id) } },
  ])
  expect(eosio_token_events(source, { receiver: 'gina' })).toEqual([])
  const receipts = eosio_token_events(source, { receiver: 'shop' })
  expect(receipts).toMatchObject(transfers)
  expect(new Set(receipts.map(({ globalSequence }) => globalSequence)).size).toBe(3)
  return receipts
}

describe('a reply to the sender', () => {
  test.each([
    ['send_transaction', 10],
    ['push_transaction', 20],
    ['send_transaction2', 30],
    ['compute_transaction', 40],
  ])('of %s is speculative', async (method, id) => {
    const reply = await chain.transact(purchase(id), method)
    expectPurchase(reply, id, { speculative: true, transactionId: reply.transaction_id })
  })

  test('of push_transactions has the events of the transactions that ran', async () => {
    const failing = [pay('fred', 'shop', '1.0000 XPR'), shop('refund', 'fred', { id: 999 })]
    const replies = await chain.call('push_transactions', [
      await chain.sign(failing),
      await chain.sign(purchase(50)),
    ])
    expectPurchase(replies, 50, { speculative: true })
  })

  test.each(['send_transaction2', 'compute_transaction'])(
    'of %s has no events if a later action failed',
    async (method) => {
      const reply = await chain.transact(
        [pay('fred', 'shop', '1.0000 XPR'), shop('refund', 'fred', { id: 999 })],
        method,
      )
      expect(reply.processed.action_traces[0].receipt).toBeTruthy()
      expect(eosio_token_events(reply)).toEqual([])
      expect(contractError(reply)?.message).toBe('no such order')
    },
  )

  test("has the contract's message or number when it is refused", async () => {
    const errorOf = async (way) =>
      (await failureOf(chain.transact([shop('fail', 'fred', { way, code: '9007199254740993' })]))).reply
    expect(contractError(await errorOf(1))).toMatchObject({ message: 'sold out' })
    expect(contractError(await errorOf(2))).toMatchObject({ code: 9007199254740993n })
    expect(contractError(await errorOf(4))).toBeUndefined()
  })
})

describe('a read-only call', () => {
  const client = shop_client({ url: chain.follower.url })

  test("gives the action's result, or the contract's error", async () => {
    expect(await client.read('quote', { count: 3 })).toBe('6.0000 XPR')
    expect(contractError(await failureOf(client.read('quote', { count: 0 })))?.message).toBe(
      'count must be positive',
    )
    await expect(
      client.read('addref', { id: 1n, hash: '00'.repeat(32), payer: 'shop' }),
    ).rejects.toMatchObject({ kind: 'refused', code: 3160005 })
  })

  test('is not served by a producer, so the client goes on to the next node', async () => {
    await expect(shop_client({ url: chain.url }).read('quote', { count: 1 })).rejects.toMatchObject({
      kind: 'unsupported',
    })
    expect(await shop_client({ url: [chain.url, chain.follower.url] }).read('quote', { count: 1 })).toBe(
      '2.0000 XPR',
    )
  })

  test('has an event with the sequence 0', async () => {
    const action = { ...shop('quote', 'shop', { count: 2 }), authorization: [] }
    const reply = await chain.follower.transact([action], 'send_read_only_transaction')
    expect(shop_events(reply)).toMatchObject([
      { name: 'quote', result: '4.0000 XPR', globalSequence: 0n, speculative: true },
    ])
  })
})

describe('a transaction in a block', () => {
  const ID = 60
  const sent = {}

  // With `retry_trx`, a node answers when the transaction's block is irreversible.
  beforeAll(async () => {
    await chain.settle()
    sent.reply = await chain.follower.transact(purchase(ID), 'send_transaction2', { retry_trx: true })
    await chain.settle()
    const block = await chain.call('get_block_info', { block_num: sent.reply.processed.block_num })
    sent.place = {
      speculative: false,
      transactionId: sent.reply.transaction_id,
      blockNum: block.block_num,
      blockId: block.id,
      time: block.timestamp,
    }
  })

  /** Every feed gives a receipt the same sequence, which is what lets a program credit a deposit once. */
  function expectSent(source, place = sent.place) {
    const sequences = (events) => events.map(({ globalSequence }) => globalSequence)
    expect(sequences(expectPurchase(source, ID, place))).toEqual(
      sequences(eosio_token_events(sent.reply, { receiver: 'shop' })),
    )
  }

  test('is not speculative in a reply that waited for the block', () => expectSent(sent.reply))

  describe.each([
    ['producer', chain],
    ['follower', chain.follower],
  ])('on the %s', (_, node) => {
    test("is in the trace API's block", async () => {
      expectSent(await node.call('trace_api/get_block', { block_num: sent.place.blockNum }))
    })

    test("is the trace API's transaction", async () => {
      const id = sent.place.transactionId
      const trace = await until('the trace', () =>
        node.call('trace_api/get_transaction_trace', { id }).catch(() => false),
      )
      // A node does not know a block's id while it produces that block.
      const { blockId, ...place } = sent.place
      expectSent(trace, place)
      expect(shop_events(trace)[0].blockId).toBe(node === chain ? undefined : blockId)
    })

    test('is in state history, with the rows that it changed', async () => {
      const { blockNum } = sent.place
      const blocks = await blocksOf(node.historyUrl, blockNum - 1, blockNum + 1)
      expect(blocks.map(({ number }) => number)).toEqual([blockNum - 1, blockNum, blockNum + 1])
      expect(blocks[2].previousId).toBe(sent.place.blockId)
      expectSent(blocks[1])
      expectSent(blocks)

      const changes = blocks[1].rows.flatMap((row) => shop_row(row) ?? [])
      expect(changes.map(({ table }) => table).sort()).toEqual(['credits', 'orders', 'settings'])
      const order = await shop_client({ url: node.url })
        .table('orders')
        .get(ID + 1)
      expect(changes.find(({ table }) => table === 'orders')).toEqual({
        table: 'orders',
        scope: 'shop',
        primaryKey: BigInt(ID + 1),
        payer: 'fred',
        row: order,
      })
    })
  })

  test('leaves an erased row in state history as not present', async () => {
    const { processed } = await chain.follower.transact(
      [shop('refund', 'fred', { id: ID + 1 })],
      'send_transaction2',
      { retry_trx: true },
    )
    const [block] = await blocksOf(chain.follower.historyUrl, processed.block_num, processed.block_num)
    const erased = block.rows.filter(({ present }) => !present).map((row) => shop_row(row))
    expect(erased).toMatchObject([{ table: 'orders', row: { id: BigInt(ID + 1) } }])
  })
})

test('verify finds the deployed ABI to be the one of the module, and that of another account not', async () => {
  expect((await shop_verify({ url: chain.url })).changed).toEqual([])
  expect((await shop_verify({ url: chain.url, account: 'eosio.token' })).changed).toContain('table orders')
})

/** Allows one message in flight, so each block after the first also proves the acknowledgement. */
async function blocksOf(url, from, to) {
  const socket = new WebSocket(url)
  try {
    const messages = on(socket, 'message')
    const next = async () => (await messages.next()).value[0]
    const history = stateHistory(await next())
    socket.send(history.request({ from, to, irreversible: true, inFlight: 1 }))
    const blocks = []
    while (blocks.length <= to - from) {
      blocks.push(history.read(await next()))
      socket.send(history.ack())
    }
    return blocks
  } finally {
    socket.terminate()
  }
}
