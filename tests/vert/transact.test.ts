import { readFile } from 'node:fs/promises'
import { setTimeout } from 'node:timers/promises'
import { Blockchain } from '@proton/vert'
import { expect, test } from 'vitest'
import { actionDigest } from '../../packages/vert/src/node/traces.ts'
import { CodecError, contractError, RpcError } from '../../src/runtime.ts'
import { connect } from '../../src/vert.ts'
import { abiOf } from '../support/abi/abis.ts'
import { corpusDir, corpusJson } from '../support/abi/corpus.ts'
import { load } from '../support/abi/modules.ts'
import { seeded } from '../support/abi/random.ts'
import { sample } from '../support/abi/values.ts'
import { fixture } from '../support/project/paths.ts'
import {
  buy,
  by,
  failureOf,
  openShop,
  pay,
  shop,
  shopAbi,
  shopBuild,
  shopModule,
  shopWasm,
} from '../support/vert/shop.ts'

const fail = (way, code = 0) => shop.fail(by('alice'), { way, code })
const relay = (depth, notify = [], actor = 'shop') => shop.relay(by('alice'), { notify, actor, depth })
const tracesOf = ({ processed }) => processed.action_traces

/** All that the emulator stores, read without `chain.fetch`. */
function stateOf({ store }) {
  const indexes = [store.idx64, store.idx128, store.idx256, store.idxDouble]
  const tables = store.prefixes
    .valuesArray()
    .map(({ id, code, scope, table, size }) => [id, code, scope, table, size])
  const trees = [store.store, ...indexes.flatMap((index) => [index.byPrimary, index.bySecondary])]
  return structuredClone({ tables, entries: trees.map((tree) => tree.valuesArray()) })
}

test("traces have a node's ordinals, order and sequences", async () => {
  const { transact } = await openShop()
  const before = tracesOf(await transact([buy('alice', 1)]))[0].receipt.global_sequence
  const result = await transact([shop.refund(by('alice'), { id: 1 }), pay('bob', 'shop', '1.0000 XPR')])
  const rows = tracesOf(result).map((trace) => [
    trace.action_ordinal,
    trace.creator_action_ordinal,
    trace.closest_unnotified_ancestor_action_ordinal,
    trace.receipt.global_sequence - before,
    `${trace.receiver} <- ${trace.act.account}::${trace.act.name}`,
    trace.console,
  ])
  expect(rows).toEqual([
    [1, 0, 0, 1, 'shop <- shop::refund', ''],
    [2, 0, 0, 5, 'eosio.token <- eosio.token::transfer', ''],
    [3, 1, 1, 2, 'eosio.token <- eosio.token::transfer', ''],
    [4, 3, 3, 3, 'shop <- eosio.token::transfer', ''],
    [5, 3, 3, 4, 'alice <- eosio.token::transfer', ''],
    [6, 2, 2, 6, 'bob <- eosio.token::transfer', ''],
    [7, 2, 2, 7, 'shop <- eosio.token::transfer', 'credited bob'],
  ])
  expect(tracesOf(result)[6].act).toEqual(tracesOf(result)[1].act)
  expect(JSON.parse(JSON.stringify(result))).toEqual(result)
})

test('a trace has its data and result both packed and as JSON, and the block of the emulator', async () => {
  const { transact, blockchain } = await openShop()
  blockchain.addBlocks(3)
  const action = buy('alice', 2n ** 40n, 2)
  const result = await transact([action])
  expect(tracesOf(result)).toMatchObject([
    {
      act: {
        data: { buyer: 'alice', id: '1099511627776', count: 2 },
        hex_data: shopModule.shop_pack(action).data,
      },
      return_value_hex_data: '409c0000000000000458505200000000',
      return_value_data: '4.0000 XPR',
      trx_id: result.transaction_id,
      block_num: 3,
      block_time: '1970-01-01T00:00:01.500',
      receipt: { receiver: 'shop', recv_sequence: 4, auth_sequence: [['alice', 8]] },
    },
  ])
})

test.skipIf(!corpusDir)("an action's digest is a real node's", () => {
  const [trace] = tracesOf(corpusJson('responses/traces/wharfkit__antelope__return-value.json').json)
  const action = { ...trace.act, data: Buffer.from(trace.act.hex_data, 'hex') }
  expect(actionDigest(action, Buffer.from(trace.return_value_hex_data, 'hex'))).toBe(trace.receipt.act_digest)
})

test('each run starts with fresh memory, knows its sender, and notifies an account once', async () => {
  const { transact } = await openShop()
  const traces = tracesOf(await transact([relay(1, ['bob', 'shop', 'bob'])]))
  expect(traces.map((trace) => [trace.receiver, trace.console])).toEqual([
    ['shop', '1  false 84'],
    ['bob', ''],
    ['shop', '1 shop true 84'],
    ['bob', ''],
  ])
})

test('a failure undoes rows, indexes, tables and scopes of every action before it', async () => {
  const { transact, blockchain, client } = await openShop()
  await transact([buy('alice', 1), buy('bob', 2), buy('bob', 3)])
  const before = stateOf(blockchain)
  const note = { owner: 'bob', tags: [], id: 1, pinned: true, price: '1.0000 XPR' }
  const error = await failureOf(
    transact([
      pay('alice', 'carol', '1.0000 XPR'),
      shop.addnote(by('bob'), note),
      shop.addref(by('bob'), { id: 1, hash: 'ab'.repeat(32), payer: 'bob' }),
      shop.give(by('bob'), { id: 2, to: 'alice' }),
      ...[1, 2].map((id) => shop.refund(by('alice'), { id })),
      shop.refund(by('bob'), { id: 3 }),
      buy('alice', 4),
      buy('alice', 5, 99),
    ]),
  )
  expect(error).toBeInstanceOf(RpcError)
  expect(error).toMatchObject({ kind: 'refused', code: 3050003 })
  expect(error.message).toBe('shop::buy: assertion failure with message: not enough credit')
  expect(stateOf(blockchain)).toEqual(before)

  await transact([shop.refund(by('alice'), { id: 1 }), shop.refund(by('bob'), { id: 2 })])
  expect(await client.table('orders').by('buyer').all()).toMatchObject([{ id: 3n }])
})

test('contractError reads each assertion, and no other failure', async () => {
  const { transact, blockchain } = await openShop()
  const errors = []
  for (const action of [fail(0), fail(1), fail(2, 2n ** 63n), fail(2, 10n ** 19n), fail(4)])
    errors.push(await failureOf(transact([action])))
  const [worded, numbered] = [{ message: 'sold out' }, { code: 2n ** 63n }]
  expect(errors.map((error) => contractError(error))).toEqual([
    worded,
    worded,
    numbered,
    undefined,
    undefined,
  ])
  expect(errors.slice(3).map((error) => error.message)).toEqual([
    'shop::fail: eosio_assert_code called with reserved error code: 10000000000000000000',
    'shop::fail: unreachable',
  ])
  expect(blockchain.console).toBe('failing')
})

test('eosio_exit ends an action well', async () => {
  const { transact } = await openShop()
  expect(tracesOf(await transact([fail(3)]))).toMatchObject([{ console: 'failing' }])
})

test.each([
  [[{ ...buy('alice', 1), authorization: by('bob') }], 'shop::buy: missing authority of alice'],
  [[{ ...buy('alice', 1), authorization: [] }], 'transaction must have at least one authorization'],
  [[buy('nobody', 1)], "action's authorizing actor 'nobody' does not exist"],
  [[{ ...buy('alice', 1), authorization: by('alice', 'spend') }], 'non-existent permission: alice@spend'],
  [[{ ...buy('alice', 1), account: 'constructor' }], "action's code account 'constructor' does not exist"],
  [[{ ...buy('alice', 1), account: 'bob' }], "account 'bob' has no contract"],
  [[{ ...buy('alice', 1), name: 'sell', data: '' }], "the ABI of 'shop' has no action 'sell'"],
  [[], 'transaction must have at least one action'],
  [[relay(0, ['nobody'])], "shop::relay, notified to nobody: notified account 'nobody' does not exist"],
  [[relay(1, [], 'alice')], 'declares authority alice@active, which shop@eosio.code does not satisfy'],
  [[relay(5)], 'max inline action depth per transaction reached'],
  [[shop.echo(by('alice'), { text: 'a'.repeat(255) })], 'must be less or equal to 256 bytes'],
  [
    [shop.addref(by('bob'), { id: 1, hash: '00'.repeat(32), payer: 'alice' })],
    'has not authorized the action: alice',
  ],
  [
    [pay('alice', 'carol', '9.0000 XPR'), pay('carol', 'shop', '1.0000 XPR', 'bill me')],
    'within a notify context: carol',
  ],
  [buy('alice', 1), 'transact: expected an array of actions, got an object'],
  [[Promise.resolve()], 'actions[0].account: expected a name, got undefined'],
  [
    [{ ...buy('alice', 1), authorization: ['alice@active'] }],
    'actions[0].authorization[0].actor: expected a name',
  ],
  [[buy('alice', 1, -1)], 'buy.count: expected'],
])('transaction %# is refused', async (actions, message) => {
  const { transact, blockchain } = await openShop()
  const before = stateOf(blockchain)
  const error = await failureOf(transact(actions))
  expect(error.message).toContain(message)
  expect(contractError(error)).toBeUndefined()
  expect(stateOf(blockchain)).toEqual(before)
})

test("limits are met at their edge, and can be set to another chain's", async () => {
  const echo = (length) => shop.echo(by('alice'), { text: 'a'.repeat(length) })
  const { transact, blockchain } = await openShop()
  expect(tracesOf(await transact([relay(4), echo(254)]))).toHaveLength(6)
  const roomy = connect(blockchain, { maxInlineDepth: 10, maxReturnBytes: 1024 })
  expect(tracesOf(await roomy.transact([relay(10), echo(1000)]))).toHaveLength(12)
  expect(() => connect(blockchain, { maxInlineDepth: -1 })).toThrow('maxInlineDepth: expected a whole number')
  expect(() => connect({})).toThrow('expected a Blockchain of @proton/vert or of a fork of it, got an object')
})

test("an inline action may use an account's authority once that names the contract", async () => {
  const { transact, blockchain } = await openShop()
  const active = (name) => blockchain.accounts[name].permissions[1].required_auth
  active('alice').accounts.push(
    active('shop').accounts.find(({ permission }) => `${permission}` === 'shop@active'),
  )
  expect(tracesOf(await transact([relay(1, [], 'alice')]))[1].act.authorization).toEqual(by('alice'))
})

test("a contract's searches among equal secondary keys end where a node's do", async () => {
  const { transact, client } = await openShop()
  await transact([...[1, 2, 3, 4, 5, 6, 7].map((id) => buy('alice', id)), buy('bob', 8)])
  expect(await client.read('seek', { buyer: 'alice' })).toBe('1 8 1')
})

test('a float index is in order for the contract, and keeps a key that the emulator takes for NaN', async () => {
  const { transact, client, blockchain } = await openShop()
  await transact([5, 2, 4, 1, 3].map((count) => buy('alice', count, count)))
  const index = blockchain.store.idxDouble
  const last = index.byPrimary.valuesArray().at(-1)
  // No purchase gives an order this weight, so the key is written into the index directly, in the emulator's byte order.
  const weight = 1 - 2 ** -53
  const secondaryKey = Buffer.from(Float64Array.of(weight).buffer).readDoubleBE()
  expect(secondaryKey).toBeNaN()
  index.set(last, Object.assign(last.clone(), { secondaryKey }))
  expect(index.bySecondary.valuesArray().map(({ primaryKey }) => Number(primaryKey))).toEqual([1, 2, 3, 4, 5])

  const before = stateOf(blockchain)
  await failureOf(transact([shop.give(by('alice'), { id: 5, to: 'bob' }), fail(0)]))
  expect(stateOf(blockchain)).toEqual(before)
  expect(await client.table('orders').by('weight').get(weight)).toMatchObject({ id: 5n })
})

test('concurrent calls run one after another, each with its own id', async () => {
  const { transact, blockchain, client } = await openShop()
  const other = connect(blockchain)
  const payment = pay('alice', 'shop', '1.0000 XPR')
  const [first, failed, second, credit] = await Promise.all([
    transact([payment]),
    failureOf(transact([payment, fail(0)])),
    other.transact([payment]),
    client.table('credits').get('alice'),
  ])
  expect([failed.code, credit.balance]).toEqual([3050003, '52.0000 XPR'])
  expect(first.transaction_id).not.toBe(second.transaction_id)
  const sequences = [first, second].flatMap(tracesOf).map(({ receipt }) => receipt.global_sequence)
  expect(sequences).toEqual(sequences.map((_, i) => sequences[0] + i))
})

test('a contract that is still loading is awaited, also where it is only notified', async () => {
  const { blockchain } = await openShop()
  const wasm = setTimeout(50).then(() => readFile(`${shopBuild}.wasm`))
  blockchain.createAccount({ name: 'late', abi: shopAbi, wasm })
  const result = await connect(blockchain).transact([pay('alice', 'late', '1.0000 XPR')])
  expect(tracesOf(result).at(-1)).toMatchObject({ receiver: 'late', console: 'credited alice' })
})

test("the emulator's own calls share the state, and resetTables clears it", async () => {
  const { transact, blockchain, client } = await openShop()
  await transact([buy('alice', 1)])
  expect(blockchain.accounts.shop.tables.orders().getTableRows()).toMatchObject([{ id: 1, buyer: 'alice' }])
  blockchain.resetTables()
  expect(await client.table('orders').all()).toEqual([])
  await transact([shop.open(by('shop'), { price: '1 XPR', stock: 1 })])
  expect(await client.table('settings').all()).toEqual([{ price: '1 XPR', stock: 1 }])
})

/** The shop ignores actions that are not its own, so it can stand behind any ABI. */
function deployed(abi) {
  const blockchain = new Blockchain()
  blockchain.createAccount({ name: 'c', abi, wasm: shopWasm })
  return { ...connect(blockchain), ...load(abi, { codecs: true }) }
}

test("values that the emulator's serializer changes or refuses are packed as the codecs pack them", async () => {
  const fields = {
    pair: 'uint16[2]',
    pick: 'either',
    bits: 'bitset',
    zero: 'float64',
    at: 'time_point',
    tags: 'string[]$',
    toString: 'uint8?$',
  }
  const abi = abiOf({
    structs: { odd: fields },
    variants: { either: ['string', 'name'] },
    actions: { odd: 'odd' },
  })
  const { transact, c, c_pack } = deployed(abi)
  const data = {
    pair: [1, 2],
    pick: ['name', 'alice'],
    bits: '101',
    zero: -0,
    at: '2024-01-02T03:04:05.000006Z',
  }
  const action = c.odd(by('c'), data)
  const hex = c_pack(action).data
  const traces = tracesOf(
    await transact([action, c_pack(action), { ...action, data: Buffer.from(hex, 'hex') }]),
  )
  expect(traces.map(({ act }) => act.hex_data)).toEqual([hex, hex, hex])

  const error = await failureOf(transact([c.odd(by('c'), { ...data, pick: ['name', 'Alice'] })]))
  expect(error).toBeInstanceOf(CodecError)
  expect(error.path).toBe('odd.pick')
  expect(tracesOf(await transact([{ ...action, data: '01' }]))[0].act.data).toBe('01')
})

test.each(['shop', 'builtins', 'recursive', 'extensions', 'nesting'])(
  'random actions of the ABI %s are packed as the codecs pack them',
  async (name) => {
    const source = fixture(name)
    const abi = {
      ...source,
      actions: source.structs.map((struct, i) => ({
        name: `any${'abcdefghijklmnopqrstuvwxyz'[i]}`,
        type: struct.name,
      })),
    }
    const { transact, c, c_pack } = deployed(abi)
    const random = seeded(13)
    const actions = Array.from({ length: 60 }, () => random.pick(abi.actions)).map((action) =>
      c[action.name](by('c'), sample(abi, action.type, random, { omit: true })),
    )
    const packed = tracesOf(await transact(actions)).map(({ act }) => act.hex_data)
    expect(packed).toEqual(actions.map((action) => c_pack(action).data))
  },
)
