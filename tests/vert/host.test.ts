// What a contract learns of its transaction, compared with WharfKit's packing of it.
import { Action, Serializer, Transaction } from '@wharfkit/antelope'
import { expect, test } from 'vitest'
import { by, failureOf, openShop, shop, shopModule } from '../support/vert/shop.ts'

const ROOM = 200
const bytesOf = (object) => [...Serializer.encode({ object }).array]
const padded = (bytes, room = ROOM) => Array.from({ length: room }, (_, i) => bytes[i] ?? 0)
const inspect = (type, index, room = ROOM) => shop.inspect(by('alice'), { type, index, room })
const echo = shop.echo(by('bob'), { text: 'hello' })
const echoBytes = bytesOf(Action.from(shopModule.shop_pack(echo)))

function printed({ processed }) {
  const words = processed.action_traces[0].console.split(' ').map((word) => word.split(',').map(Number))
  const [[expiration], [blockNumber], [prefix], [read], transaction, [actionSize], action] = words
  return { header: [expiration, blockNumber, prefix], read, transaction, actionSize, action }
}

async function inspected(...args) {
  const { transact } = await openShop()
  return printed(await transact([inspect(...args), echo]))
}

test('require_auth2 asks for the very permission', async () => {
  const { transact } = await openShop()
  const signed = (authorization) =>
    transact([shop.signed(authorization, { actor: 'alice', permission: 'active' })])
  expect((await signed([...by('bob'), ...by('alice')])).processed.action_traces).toHaveLength(1)
  for (const authorization of [by('alice', 'owner'), by('bob')])
    expect((await failureOf(signed(authorization))).message).toContain('missing authority of alice/active')
})

test("a contract reads the transaction that has the reply's id, and any of its actions", async () => {
  const { transact } = await openShop()
  const actions = [inspect(1, 1), echo]
  const reply = await transact(actions)
  const seen = printed(reply)
  const [expiration, ref_block_num, ref_block_prefix] = seen.header
  const transaction = Transaction.from({
    expiration,
    ref_block_num,
    ref_block_prefix,
    actions: actions.map(shopModule.shop_pack),
  })
  expect(reply.transaction_id).toBe(String(transaction.id))
  expect(seen).toMatchObject({
    read: bytesOf(transaction).length,
    transaction: padded(bytesOf(transaction)),
    actionSize: echoBytes.length,
    action: padded(echoBytes),
  })
})

test('a contract reads the header that was sent', async () => {
  const { call } = await openShop()
  const transaction = Transaction.from({
    expiration: 1_900_000_000,
    ref_block_num: 65_535,
    ref_block_prefix: 4_000_000_000,
    actions: [{ ...shopModule.shop_pack(inspect(1, 0)), authorization: [] }],
  })
  const packed_trx = Serializer.encode({ object: transaction }).hexString
  const reply = await call('send_read_only_transaction', {
    transaction: { signatures: [], compression: 0, packed_context_free_data: '', packed_trx },
  })
  expect(printed(reply).header).toEqual([1_900_000_000, 65_535, 4_000_000_000])
})

test('with too little room, a transaction is cut, and an action gives only its size', async () => {
  const whole = await inspected(1, 1)
  expect(await inspected(1, 1, 20)).toMatchObject({
    read: 20,
    transaction: whole.transaction.slice(0, 20),
    actionSize: echoBytes.length,
    action: padded([], 20),
  })
  expect(await inspected(1, 1, 0)).toMatchObject({ read: whole.read, actionSize: echoBytes.length })
})

test('an action that is not there is -1, and an unknown kind of action fails', async () => {
  expect([(await inspected(1, 2)).actionSize, (await inspected(0, 0)).actionSize]).toEqual([-1, -1])
  expect((await failureOf(inspected(2, 0))).message).toContain('action is not found')
})
