import { describe, expect, test } from 'vitest'
import { abiOf } from '#support/abi/abis.ts'
import { load } from '#support/abi/modules.ts'
import { seeded } from '#support/abi/random.ts'
import * as hyperion from '#support/node/hyperion.ts'
import * as node from '#support/node/traces.ts'
import { fixture } from '#support/project/paths.ts'
import { Abi2tsError } from '../errors/index.ts'

// What each feed does that a plain list of traces does not.

const { execute, flatReply, UNSENT } = node
const ABIS = { c: fixture('eosio.token') }
const { c_events } = load(ABIS.c, { codecs: true })

function transfer(memo, more = {}) {
  const data = { from: 'alice', to: 'bob', quantity: '1.0000 XPR', memo }
  return { account: 'c', name: 'transfer', data, notifies: ['alice', 'bob'], ...more }
}
const memos = (source, options) => c_events(source, options).map((event) => event.data.memo)
const sequences = (source, options) => c_events(source, options).map((event) => Number(event.globalSequence))
const guesses = (source) => c_events(source).map((event) => event.speculative)
const FOR_BOB = { receiver: 'bob' }

const friends = ([receiver, ...others]) => (receiver ? [{ receiver, notifies: friends(others) }] : [])
const SENDERS = {
  'has no contract': 'alice',
  'passes the notification on': { receiver: 'alice', notifies: friends(['one', 'two', 'three']) },
  'returns a value': { receiver: 'alice', returns: '01' },
}

describe.each(hyperion.INDEXERS)('as Hyperion %s indexed it', (version) => {
  test.each(Object.entries(SENDERS))('a transfer whose sender %s is one event', (_name, sender) => {
    const entries = hyperion.entriesOf(execute(ABIS, [transfer('', { notifies: [sender, 'bob'] })]), version)
    const page = hyperion.page(entries)
    expect([sequences(page), sequences(page, FOR_BOB)]).toEqual([[1000], [1002]])
    const lesser = [hyperion.withoutReceipts, hyperion.imitatedActions, hyperion.imitatedBlock]
    for (const spell of lesser) expect(memos(spell(entries))).toEqual([''])
  })

  test('equal transfers are two events, though the later ordinal ran first', () => {
    const processed = execute(ABIS, [
      transfer('', { notifies: [], sends: [transfer('twin')] }),
      transfer('twin'),
    ])
    expect(sequences(hyperion.hyperion(processed, version))).toEqual([1000, 1001, 1004])
    expect(sequences(hyperion.hyperion(processed, version), FOR_BOB)).toEqual([1003, 1006])
  })
})

test('a source that hides who was notified is an error with receiver, even with onError', () => {
  const processed = execute(ABIS, [transfer('')])
  const entries = hyperion.entriesOf(processed)
  const imitated = hyperion.imitatedActions(entries)
  for (const [source, cause] of [
    [hyperion.withoutReceipts(entries), 'only from version 3.3.8'],
    [imitated, 'imitation of v1 history'],
    [imitated.actions.map((entry) => entry.action_trace), 'imitation of v1 history'],
    [hyperion.imitatedTransaction(entries, { isOld: true }), 'imitation of v1 history'],
    [{ ...entries[0], inline_filtered: true }, 'max_inline'],
    [{ ...entries[0], receipts: [] }, 'no receiver and no receipts'],
    [{ ...entries[0], receipts: null }, 'no receiver and no receipts'],
  ]) {
    expect(memos(source)).toEqual([''])
    expect(() => c_events(source, { ...FOR_BOB, onError() {} })).toThrow(
      new RegExp(`^a trace of transaction ${processed.id} cannot say who was notified: .*${cause}`),
    )
  }
})

test('with receiver, an action that did not reach it need not fit the ABI', () => {
  const [own] = execute(ABIS, [transfer('')]).action_traces
  expect(c_events({ ...own, act: { ...own.act, name: 'unheard' } }, FOR_BOB)).toEqual([])
})

describe('speculative', () => {
  const [sent, inBlock] = [UNSENT, {}].map((place) => execute(ABIS, [transfer('')], 1000, place))

  test('is true for a reply that names no block, and for each part of it', () => {
    const parts = [flatReply(sent), node.nestedReply(sent), sent, sent.action_traces, sent.action_traces[2]]
    const silent = JSON.parse(JSON.stringify(flatReply(sent)).replaceAll('"producer_block_id":null,', ''))
    for (const source of [...parts, silent, node.v1Actions(sent)]) expect(guesses(source)).toEqual([true])
    for (const source of [flatReply(inBlock), inBlock.action_traces]) expect(guesses(source)).toEqual([false])
  })

  test('is false in the blocks that a node produced itself, which have no producer_block_id', () => {
    const history = { ...node.v1Actions(sent), last_irreversible_block: sent.block_num }
    for (const source of [node.traceApiTransaction(sent), node.traceApiBlock([sent]), history])
      expect(guesses(source)).toEqual([false])
  })

  test('different transactions may have the same sequences', () => {
    for (const place of [UNSENT, {}]) {
      const [a, b] = ['a', 'b'].map((id) =>
        execute(ABIS, [transfer(id), transfer(id)], 1000, { ...place, id }),
      )
      for (const options of [{}, FOR_BOB]) {
        expect(memos([a, b, a].map(flatReply), options)).toEqual(['a', 'a', 'b', 'b'])
        expect(memos([a.action_traces, b.action_traces], options)).toEqual(['a', 'a', 'b', 'b'])
      }
    }
  })

  test('one transaction comes once, and as its block has it', () => {
    const dryRun = flatReply(execute(ABIS, [transfer('')], 998, { ...UNSENT, id: sent.id }))
    const early = flatReply(execute(ABIS, [transfer('')], 900, { ...UNSENT, id: sent.id }))
    const other = flatReply(execute(ABIS, [transfer('')], 950, UNSENT))
    expect(sequences([dryRun, flatReply(sent)], FOR_BOB)).toEqual([1000])
    expect(sequences([early, flatReply(sent)], FOR_BOB)).toEqual([902])
    expect(sequences([early, other, flatReply(sent)], FOR_BOB)).toEqual([902, 952])
    expect(sequences([early, flatReply(inBlock)], FOR_BOB)).toEqual([1002])
    expect(c_events([dryRun, flatReply(sent), hyperion.hyperion(inBlock)], FOR_BOB)).toMatchObject([
      { globalSequence: 1002n, speculative: false },
    ])
  })
})

describe("a transaction's status", () => {
  const withStatus = (status) => ({ ...execute(ABIS, [transfer('refund')]), receipt: { status } })
  const SPELLINGS = [flatReply, node.v1Transaction, node.traceApiTransaction]

  test("soft_fail has the onerror handler's actions, and not those that failed", () => {
    const failed_dtrx_trace = { ...execute(ABIS, [transfer('failed')], 900), except: { code: 3050003 } }
    for (const spell of SPELLINGS)
      expect(memos(spell({ ...withStatus('soft_fail'), failed_dtrx_trace }))).toEqual(['refund'])
  })

  test.each(['TRANSACTIONSTATUS_EXECUTED', 'Executed', '', 5])('%j is an error that names it', (status) => {
    for (const source of [
      ...SPELLINGS.map((spell) => spell(withStatus(status))),
      node.stateHistory(withStatus(), undefined, status),
    ])
      expect(() => c_events(source)).toThrow(`unknown status ${JSON.stringify(status)}`)
  })

  test("Firehose's 1 for executed is not taken for state history's soft_fail", () => {
    expect(() => c_events(withStatus(1))).toThrow('unknown status 1')
  })
})

test('an extension that Hyperion writes as null is absent, unless it is an optional', () => {
  const structs = { a: { x: 'uint8', y: 'name$', z: 'b[]$', o: 'uint8?$' }, b: { o: 'uint8?$', s: 'a$' } }
  const events = load(abiOf({ structs, actions: { a: 'a', b: 'b' } }), { codecs: true }).c_events
  const dataOf = (name, data) => events({ act: { account: 'c', name, data } })[0].data
  expect(dataOf('a', { x: 1, y: null, z: null, o: null })).toStrictEqual({ x: 1 })
  expect(dataOf('a', { x: 1, y: 'bob', z: null, o: null })).toStrictEqual({ x: 1, y: 'bob' })
  expect(dataOf('b', { o: null, s: null })).toStrictEqual({ o: null })
  expect(() => dataOf('a', { x: 1, y: null, z: [] })).toThrow('a.y: expected a value')
})

describe('a source that is not sound', () => {
  const processed = execute(ABIS, [transfer('')])
  const [entry] = hyperion.entriesOf(processed)
  const nested = Array.from({ length: 10_000 }).reduce(
    (inner) => ({ ...entry, inline_traces: [inner] }),
    entry,
  )
  const loop = []
  loop.push(loop)

  test.each([
    ['got undefined', undefined],
    ['got an object with the keys "simple_actions"', { simple_actions: [] }],
    ['the keys "code, error"', { code: 500, error: {} }],
    ['only once it is broadcast', { signatures: [], serializedTransaction: '' }],
    ['the keys "traces". Decode the traces', { traces: 'abcd' }],
    ['the keys "account, name, data"', { actions: [{ account: 'c', name: 'transfer', data: {} }] }],
    ['the keys "block_num, transactions"', { block_num: 5, transactions: [] }],
    ['got 5', [{ processed: 5 }]],
    ['nested deeper than 256 levels', nested],
    ['nested deeper than 256 levels', loop],
    ['has a receipt with no receiver: null', { ...entry, receipts: [null] }],
    [
      'global_sequence that is not a safe integer',
      { ...entry, receipts: [{ receiver: 'c', global_sequence: 'x' }] },
    ],
    ['only with fetch_traces', ['get_blocks_result_v0', { this_block: { block_num: 5 }, traces: null }]],
    ['only with fetch_traces', { this_block: { block_num: 5 } }],
  ])('%s, with or without onError', (message, source) => {
    expect(() => c_events(source, { onError() {} })).toThrow(message)
    expect(() => c_events(source)).toThrow(Abi2tsError)
  })

  test('state history with no block to send has no events', () => {
    expect(c_events({ head: { block_num: 5 }, this_block: null, traces: null })).toEqual([])
  })

  test('damage anywhere gives events or an error of ours', () => {
    const random = seeded(3)
    const spellings = [
      flatReply,
      node.v1Actions,
      node.stateHistory,
      node.traceApiTransaction,
      hyperion.hyperion,
    ]
    const JUNK = [null, undefined, 5, -1, '', 'x', true, [], [null], {}, { toString: 1 }, [{ toString: 1 }]]
    const placesIn = (value) =>
      Object.entries(value).flatMap(([key, part]) => [
        [value, key],
        ...(Object(part) === part ? placesIn(part) : []),
      ])
    for (let i = 0; i < 2000; i++) {
      const source = structuredClone(random.pick(spellings)(processed))
      const [holder, key] = random.pick(placesIn(source))
      holder[key] = random.pick(JUNK)
      try {
        expect(c_events(source, random.pick([{}, FOR_BOB]))).toBeInstanceOf(Array)
      } catch (error) {
        expect(error, `${key}: ${error.stack}`).toBeInstanceOf(Abi2tsError)
      }
    }
  })
})
