import { describe, expect, test } from 'vitest'
import { abiOf } from '#support/abi/abis.ts'
import { load } from '#support/abi/modules.ts'
import { seeded } from '#support/abi/random.ts'
import { hyperion, INDEXERS } from '#support/node/hyperion.ts'
import {
  asClasses,
  BLOCK,
  execute,
  flatReply,
  nestedReply,
  oldTrace,
  stateHistory,
  traceApiBlock,
  traceApiTransaction,
  v1Actions,
  v1Transaction,
} from '#support/node/traces.ts'
import { fixture } from '#support/project/paths.ts'
import { CodecError } from '../errors/index.ts'
import { EventError } from './index.ts'

const token = fixture('eosio.token')
const shop = fixture('shop')
const ABIS = { c: token, fake: token, shop }
const { c_events } = load(token, { codecs: true })
const { shop_events, shop_codecs } = load(shop, { account: 'shop', codecs: true })

function transfer(memo, more = {}) {
  const data = { from: 'alice', to: 'bob', quantity: '1.0000 XPR', memo }
  return { account: 'c', name: 'transfer', data, notifies: ['alice', 'bob'], ...more }
}
const memos = (source, options) => c_events(source, options).map((event) => event.data.memo)

const toBytes = (hex) => Buffer.from(hex, 'hex')

const SOURCES = {
  'a flat reply': flatReply,
  'a nested reply': nestedReply,
  "a WharfKit session's result": (processed) => ({ signatures: [], response: flatReply(processed) }),
  "a link's result": (processed) => ({ signatures: [], processed }),
  "eosjs's read-only result": (processed) => ({ head_block_num: 1, result: processed }),
  'a list of traces': (processed) => processed.action_traces,
  'v1 actions': (processed) => v1Actions(processed),
  'v1 actions of an old node': (processed) => v1Actions(processed, undefined, oldTrace),
  'overlapping pages': (processed) => [v1Actions(processed), hyperion(processed), v1Actions(processed)],
  'a v1 transaction': v1Transaction,
  ...Object.fromEntries(
    INDEXERS.map((version) => [`Hyperion ${version}`, (processed) => hyperion(processed, version)]),
  ),
  "Hyperion in WharfKit's classes": (processed) => asClasses(hyperion(processed)),
  'a transaction of the trace API': traceApiTransaction,
  'a block of the trace API': (processed) => traceApiBlock([processed]),
  'actions of the trace API': (processed) => traceApiTransaction(processed).actions,
  'state history as hex': (processed) => stateHistory(processed),
  'a block of state history': (processed) => [
    'get_blocks_result_v0',
    { traces: [stateHistory(processed, toBytes)] },
  ],
  "state history in WharfKit's classes": (processed) => asClasses(stateHistory(processed, toBytes)),
  'action traces of state history': (processed) => stateHistory(processed)[1].action_traces,
}

describe.each(Object.entries(SOURCES))('%s', (_name, spell) => {
  test('holds each of our actions once, in execution order', () => {
    const forwarded = { receiver: 'bob', notifies: ['carol'], sends: [transfer('by bob')] }
    const processed = execute(ABIS, [
      transfer('first', {
        notifies: ['alice', forwarded],
        sends: [transfer('inline', { sends: [transfer('deep')] })],
      }),
      transfer('fake', { account: 'fake', notifies: ['c', 'bob'] }),
      transfer('twin'),
      transfer('twin', { sends: [transfer('twin')] }),
    ])
    expect(memos(spell(processed))).toEqual(['first', 'inline', 'deep', 'by bob', 'twin', 'twin', 'twin'])
    expect(memos(spell(processed), { account: 'fake' })).toEqual(['fake'])
    expect(c_events(spell(processed))[0]).toMatchObject({
      name: 'transfer',
      account: 'c',
      authorization: [{ actor: 'alice', permission: 'active' }],
      globalSequence: 1000n,
    })
    expect(c_events(spell(processed))[0].data).toStrictEqual(transfer('first').data)
    const received = (receiver) => c_events(spell(processed), { receiver })
    expect(received('carol')).toMatchObject([
      { data: { memo: 'first' }, globalSequence: 1003n, speculative: false },
    ])
    expect(received('bob').map((event) => event.data.memo)).toEqual(memos(spell(processed)))
    expect(received('c')).toEqual(c_events(spell(processed)))
    expect(received('nobody')).toEqual([])
  })
})

test('an event says where it happened, as far as the source does', () => {
  const processed = execute(ABIS, [transfer('')], 2 ** 40)
  const place = (source) => {
    const [{ globalSequence, transactionId, blockNum, time }] = c_events(source)
    return [globalSequence, transactionId, blockNum, time]
  }
  const whole = [2n ** 40n, processed.id, BLOCK.block_num, BLOCK.block_time]
  const block = {
    this_block: { block_num: 77 },
    block: { timestamp: BLOCK.block_time },
    traces: [stateHistory(processed)],
  }
  const traceApi = [traceApiTransaction(processed), traceApiBlock([processed], { isOld: true })]
  for (const source of [
    flatReply(processed),
    hyperion(processed),
    processed.action_traces[0],
    block,
    ...traceApi,
  ])
    expect(place(source)).toEqual(whole)
  expect(place(stateHistory(processed))).toEqual([whole[0], whole[1], undefined, undefined])
  expect(place({ act: processed.action_traces[0].act })).toEqual([undefined, undefined, undefined, undefined])
})

/** A random transaction whose transfers often equal each other, and their memos in execution order. */
function randomTransaction(random, firstSequence) {
  const action = (depth) =>
    transfer(random.pick(['a', 'a', 'b']), {
      account: random.pick(['c', 'c', 'fake']),
      notifies: [
        'alice',
        { receiver: 'bob', notifies: random.bool() ? ['carol'] : [], sends: some(depth + 1) },
      ],
      sends: some(depth + 1),
    })
  const some = (depth) =>
    Array.from({ length: random.int(depth ? 0 : 1, Math.max(2 - depth, 0)) }, () => action(depth))
  const actions = some(0)
  const wanted = execute(ABIS, actions)
    .action_traces.filter((trace) => trace.receiver === 'c')
    .sort((a, b) => a.receipt.global_sequence - b.receipt.global_sequence)
  return {
    processed: execute(ABIS, actions, firstSequence),
    wanted: wanted.map((trace) => trace.act.data.memo),
  }
}

test("an account's history, which holds only notifications, gives each action once", () => {
  const random = seeded(1)
  for (let i = 0; i < 60; i++) {
    const { processed, wanted } = randomTransaction(random, 1000)
    for (const receivers of [['bob'], ['alice', 'carol'], ['c', 'carol']]) {
      const keep = (trace) => receivers.includes(trace.receiver)
      expect(memos(v1Actions(processed, keep))).toEqual(wanted)
      expect(memos(v1Actions(processed, keep, oldTrace))).toEqual(wanted)
      expect(
        memos(stateHistory({ ...processed, action_traces: processed.action_traces.filter(keep) })),
      ).toEqual(wanted)
    }
  }
})

test('a read-only call, which has no sequences, is in execution order too', () => {
  const random = seeded(2)
  for (let i = 0; i < 60; i++) {
    const { processed, wanted } = randomTransaction(random, 0)
    for (const spell of [flatReply, nestedReply, stateHistory])
      expect(memos(spell(processed))).toEqual(wanted)
    for (const event of c_events(processed)) expect(event.globalSequence).toBe(0n)
  }
})

test('transactions in any order come out in execution order', () => {
  const [first, second] = ['first', 'second'].map((memo, i) => execute(ABIS, [transfer(memo)], 10 + 10 * i))
  expect(memos([flatReply(second), hyperion(first)])).toEqual(['first', 'second'])
})

test('a failed transaction yields nothing, not even the actions that ran before the fault', () => {
  const good = execute(ABIS, [transfer('good')], 10)
  const ran = execute(ABIS, [transfer('undone'), transfer('refused', { notifies: [] })])
  const except = { code: 3050003 }
  const traces = ran.action_traces.map((trace) =>
    trace.act.data.memo === 'refused' ? { ...trace, receipt: null, except } : trace,
  )
  const failed = { ...ran, receipt: null, except, action_traces: traces }
  const sources = [
    flatReply(failed),
    traces,
    stateHistory(failed)[1].action_traces,
    ...[1, 2, 3, 4].map((status) => stateHistory(ran, undefined, status)),
    { transaction_id: '00'.repeat(32), processed: { error: '3050003 eosio_assert_message_exception' } },
    ...['hard_fail', 'delayed', 'expired'].map((status) => flatReply({ ...ran, receipt: { status } })),
    v1Transaction({ ...ran, receipt: { status: 'hard_fail' } }),
    { executed: false, trx_id: ran.id },
  ]
  for (const source of sources) {
    expect(memos(source)).toEqual([])
    expect(memos([source, stateHistory(good)[1].action_traces])).toEqual(['good'])
  }
})

test('packed data wins over JSON, unless it is only that JSON again', () => {
  const [{ act, ...trace }] = execute(ABIS, [transfer('packed')]).action_traces
  const data = { ...act.data, memo: 'json' }
  expect(memos({ ...trace, act: { ...act, data } })).toEqual(['packed'])
  expect(memos({ ...trace, act: { ...act, data: act.hex_data, hex_data: undefined } })).toEqual(['packed'])
  const hex_data = Buffer.from(JSON.stringify(data)).toString('hex')
  expect(memos({ ...trace, act: { ...act, data, hex_data } })).toEqual(['json'])
})

test("a result is the contract's own, never that of an account it notified", () => {
  const [own, other] = ['1.0000 XPR', '9.0000 XPR'].map(shop_codecs.results.price.encodeHex)
  const notifies = [{ receiver: 'bob', returns: other }]
  const processed = execute(ABIS, [
    { account: 'shop', name: 'price', data: { id: 7 }, returns: own, notifies },
  ])
  for (const options of [{}, { receiver: 'bob' }]) {
    for (const spell of [flatReply, stateHistory, traceApiTransaction])
      expect(shop_events(spell(processed), options)).toMatchObject([
        { data: { id: 7n }, result: '1.0000 XPR' },
      ])
    for (const source of [processed.action_traces[1], hyperion(processed)])
      expect(shop_events(source, options)[0]).not.toHaveProperty('result')
  }
})

describe("Hyperion's system actions", () => {
  const structs = {
    buyram: { quant: 'asset' },
    newaccount: { name: 'name' },
    updateauth: { auth: 'authority' },
    authority: { keys: 'name[]', accounts: 'name[]', waits: 'name[]' },
  }
  const actions = { buyram: 'buyram', newaccount: 'newaccount', updateauth: 'updateauth' }
  const { eosio_events } = load(abiOf({ structs, actions }), { account: 'eosio', codecs: true })
  const entry = (name, data, global_sequence) => ({
    act: { account: 'eosio', name, data },
    trx_id: 'abc',
    global_sequence,
  })
  const [float, unknown] = [entry('buyram', { quant: 1.5 }, 1), entry('toString', {}, 3)]
  const reply = {
    actions: [
      float,
      entry('newaccount', { newact: 'bob' }, 2),
      unknown,
      entry('updateauth', { auth: { keys: ['k'] } }, 4),
    ],
  }

  test('one that does not fit throws with the action, the transaction and the path', () => {
    expect(() => eosio_events(reply)).toThrow(
      'action "buyram" in transaction abc: buyram.quant: expected an asset such as "1.0000 XPR", got 1.5',
    )
    expect(() => eosio_events(unknown)).toThrow(
      'action "toString" in transaction abc: toString: the ABI has no such action',
    )
  })

  test('onError is handed those instead, and the others are restored', () => {
    const errors = []
    const events = eosio_events(reply, { onError: (error) => errors.push(error) })
    expect(events.map((event) => event.data)).toEqual([
      { name: 'bob' },
      { auth: { keys: ['k'], accounts: [], waits: [] } },
    ])
    expect(errors).toMatchObject([
      { action: 'buyram', transactionId: 'abc', path: 'buyram.quant', trace: float },
      { action: 'toString', trace: unknown },
    ])
    expect(errors.every((error) => error instanceof EventError && error instanceof CodecError)).toBe(true)
  })
})

test('a mistyped account is an error, not a quiet day', () => {
  expect(() => c_events([], { account: 'Token' })).toThrow('account: expected an account name, got "Token"')
  for (const receiver of ['Bob', '', 'bob.', null])
    expect(() => c_events([], { receiver })).toThrow('receiver: expected an account name')
})
