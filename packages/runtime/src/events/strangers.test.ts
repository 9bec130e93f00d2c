// Data that a stranger chooses, and wrappers that a program chooses.
import { describe, expect, test } from 'vitest'
import { abiOf } from '#support/abi/abis.ts'
import { corpusDir, corpusFiles, corpusJson } from '#support/abi/corpus.ts'
import { load } from '#support/abi/modules.ts'
import { seeded } from '#support/abi/random.ts'
import * as hyperion from '#support/node/hyperion.ts'
import { blockId, historyMessages } from '#support/node/state-history.ts'
import * as node from '#support/node/traces.ts'
import { fixture } from '#support/project/paths.ts'
import { stateHistory } from '../state-history/index.ts'
import { EventError } from './index.ts'

const { execute, flatReply, BLOCK_ID } = node
const ABIS = { c: fixture('eosio.token') }
const { c_events, c_codecs } = load(ABIS.c, { codecs: true })
const messages = historyMessages()
const asBlock = (processed) =>
  stateHistory(messages.abiText).read(messages.block({ number: 77, transactions: [processed] }))

const DATA = { from: 'alice', to: 'bob', quantity: '1.0000 XPR', memo: '' }
const transfer = (more) => ({
  account: 'c',
  name: 'transfer',
  data: DATA,
  notifies: ['alice', 'bob'],
  ...more,
})
const memos = (source, options) => c_events(source, options).map((event) => event.data.memo)
const FEEDS = {
  flatReply,
  v1: node.v1Actions,
  traceApi: node.traceApiTransaction,
  ship: node.stateHistory,
  asBlock,
}

describe('memos that a token contract accepts', () => {
  const beforeMemo = c_codecs.actions.transfer.encodeHex(DATA).slice(0, -2)
  const SPELLINGS = [
    ['82006869', 'hi'],
    ['82808080706869', 'hi'],
    ['828080808080006869', 'hi'],
    [`808080808002${'61'.repeat(16)}`, 'a'.repeat(16)],
    ['02c328', '\ufffd('],
    ['03610062', 'a\0b'],
    ['026869ffffffff', 'hi'],
  ]
  // The JSON that a node writes beside such bytes is wrong, or is only their hex again.
  const processed = execute(
    ABIS,
    SPELLINGS.map(([memo]) => transfer({ hex: beforeMemo + memo, data: { ...DATA, memo: 'misread' } })),
  )
  const wanted = SPELLINGS.map(([, memo]) => memo)

  test.each(Object.entries(FEEDS))('are read as it reads them, in %s', (_name, spell) => {
    for (const options of [{}, { receiver: 'bob' }]) expect(memos(spell(processed), options)).toEqual(wanted)
  })

  test('are read from the hex in data, where a feed could not decode them', () => {
    const traces = processed.action_traces.map(({ act: { hex_data, ...act }, ...trace }) => ({
      ...trace,
      act: { ...act, data: hex_data.toUpperCase() },
    }))
    expect(memos(traces, { receiver: 'bob' })).toEqual(wanted)
  })

  test('are read where Hyperion 3.3.6 has indexed the whole action as its data', () => {
    const [entry] = hyperion.entriesOf(execute(ABIS, [transfer({ data: { ...DATA, memo: 'hi' } })]), '3.3')
    const served = (data) => hyperion.hyperionTransaction([{ ...entry, act: { ...entry.act, data } }], '3.3')
    expect(memos(served(entry.act), { receiver: 'bob' })).toEqual(['hi'])
    for (const other of [{ account: 'other' }, { name: 'issue' }])
      expect(() => memos(served({ ...entry.act, ...other }))).toThrow(EventError)
  })

  test.skipIf(!corpusDir)("are read so in a real node's three feeds", () => {
    const recorded = corpusJson('node/long-lengths.json')
    const { bytes } = corpusFiles('node').find(({ file }) => file === 'state-history.abi.json')
    const block = stateHistory(bytes).read(Buffer.from(recorded.state_history, 'base64'))
    const options = { account: 'eosio.token', receiver: 'exchange' }
    for (const source of [recorded.send_transaction, recorded.trace_api_get_block, block])
      expect(memos(source, options)).toEqual(['plain', 'u1', 'u1', 'u1u1u1u1', '\ufffd', 'u1'])
    expect(c_events(block, options)).toStrictEqual(c_events(recorded.trace_api_get_block, options))
  })
})

test.each([
  ...['bool', 'int8', 'uint64', 'int128', 'float32', 'float64', 'float128', 'name', 'checksum160'],
  ...['time_point', 'time_point_sec', 'block_timestamp_type', 'varuint32', 'varint32', 'bool?'],
  ...['symbol', 'symbol_code', 'asset', 'extended_asset'],
])('any bytes are a %s, and the same one in every feed', (type) => {
  const abi = abiOf({ structs: { take: { value: type } }, actions: { take: 'take' } })
  const events = load(abi, { codecs: true }).c_events
  const random = seeded(25)
  const byte = () => random.pick([0, 0x7f, 0x80, 0xff, random.int(0, 255)])
  const actions = Array.from({ length: 40 }, () => {
    const hex = Buffer.from([...Array.from({ length: 24 }, byte), 0]).toString('hex')
    return { account: 'c', name: 'take', data: {}, hex }
  })
  const processed = execute({ c: abi }, actions)
  const [wanted, ...others] = Object.values(FEEDS).map((spell) =>
    events(spell(processed)).map(({ data }) => data),
  )
  expect(wanted).toHaveLength(40)
  for (const values of others) expect(values).toEqual(wanted)
})

test.each([undefined, null, ''])('with %j as hex_data, data is used', (hex_data) => {
  const [{ act, ...trace }] = execute(ABIS, [transfer({ data: { ...DATA, memo: 'hi' } })]).action_traces
  for (const data of [act.data, act.hex_data])
    expect(memos({ ...trace, act: { ...act, data, hex_data } })).toEqual(['hi'])
})

test('an action with no bytes is an event if its type takes none, and an EventError otherwise', () => {
  const abi = abiOf({ structs: { none: {}, one: { x: 'uint8' } }, actions: { none: 'none', one: 'one' } })
  const events = load(abi, { codecs: true }).c_events
  for (const act of [
    { data: '', hex_data: '' },
    { data: {}, hex_data: '' },
    { data: '' },
    { hex_data: '' },
  ]) {
    expect(events({ act: { account: 'c', name: 'none', ...act } })[0].data).toEqual({})
    expect(() => events({ act: { account: 'c', name: 'one', ...act } })).toThrow(EventError)
  }
})

test.each(Object.entries(FEEDS))(
  'an action that the ABI lacks costs no other event, in %s',
  (_name, spell) => {
    const names = ['', 'constructor', 'a.b']
    const odd = names.map((name) => ({ account: 'c', name, data: {}, hex: 'ff' }))
    const source = spell(execute(ABIS, [...odd, transfer()]))
    const errors = []
    expect(memos(source, { onError: (error) => errors.push(error.action) })).toEqual([''])
    expect(errors).toEqual(names)
    expect(memos(source, { receiver: 'bob' })).toEqual([''])
  },
)

test("eosio's own actions are read as the node reads them, and its others as a contract does", () => {
  const abi = abiOf({ structs: { set: { code: 'bytes' } }, actions: { setabi: 'set', other: 'set' } })
  const events = load(abi, { codecs: true }).c_events
  // A node ends a length after five bytes. A contract takes the sixth too.
  const codeOf = (account, name) => [
    ...events({ act: { account, name, data: '8280808080000102' } }, { account })[0].data.code,
  ]
  expect([codeOf('eosio', 'setabi'), codeOf('eosio', 'other'), codeOf('app', 'setabi')]).toEqual([
    [0, 1],
    [1, 2],
    [1, 2],
  ])
})

describe('an action with the fields account, name and authorization', () => {
  const fields = { account: 'name', name: 'name', authorization: 'name[]' }
  const abi = abiOf({
    structs: { exec: { ...fields, data: 'bytes' }, nest: { ...fields, data: 'nest?' }, bare: fields },
    actions: { exec: 'exec', nest: 'nest', bare: 'bare' },
  })
  const { c_events: events, c_codecs: codecs } = load(abi, { codecs: true })
  const named = (account, data) => ({ account, name: 'go', authorization: [], data })
  const entry = (name, data) => ({
    ...hyperion.entriesOf(execute(ABIS, [transfer()]))[0],
    act: { account: 'c', name, authorization: [], data },
  })

  test.each([
    ['exec', codecs.actions.exec.encodeHex(named('forged', ''))],
    ['exec', codecs.actions.exec.encodeHex(named('', ''))],
    ['nest', named('forged', null)],
  ])("is an EventError where Hyperion gives %s's own data field in its place", (name, inner) => {
    const errors = []
    const page = hyperion.page([entry(name, inner)])
    expect(events(page, { onError: (error) => errors.push(error) })).toEqual([])
    expect(errors).toMatchObject([{ name: 'EventError', action: name, trace: page.actions[0] }])
    expect(errors[0].message).toContain('Hyperion replaces the data of an action that has the fields')
  })

  test('is an EventError where that field is empty or missing', () => {
    expect(() => events(entry('exec', ''))).toThrow(EventError)
    expect(() => events(entry('bare', undefined))).toThrow(EventError)
  })

  test('is an event where the data is whole, and in other feeds', () => {
    const data = named('real', 'ab')
    for (const name of ['exec', 'bare']) expect(events(entry(name, data))[0].data.account).toBe('real')
    const processed = execute({ c: abi }, [{ account: 'c', name: 'exec', data }])
    for (const spell of Object.values(FEEDS)) expect(events(spell(processed))[0].data.account).toBe('real')
  })
})

describe("a program's own wrapper", () => {
  const processed = execute(ABIS, [transfer()])
  const LISTS = [
    processed.action_traces,
    hyperion.entriesOf(processed),
    node.traceApiTransaction(processed).actions,
    [node.stateHistory(processed)],
  ]

  test.each([
    { status: 1 },
    { status: 200 },
    { status: 'ok' },
    { status: 'expired' },
    { receipt: null },
    { receipt: { status: 'paid' } },
    { except: ['spam'] },
    { number: 3, timestamp: 1700000000 },
    { action: 'sync', account: 'c', receiver: 'bob' },
    { this_block: null },
  ])('with %j changes nothing', (keys) => {
    for (const list of LISTS) {
      expect(memos(list)).toEqual([''])
      for (const key of ['actions', 'traces', 'response'])
        expect(c_events({ ...keys, [key]: list })).toStrictEqual(c_events(list))
    }
  })

  test('may have an id and a status, and is still no transaction', () => {
    for (const actions of LISTS) expect(memos({ id: 'job-7', status: 2, actions })).toEqual([''])
    expect(memos({ id: processed.id, status: 2, actions: processed.action_traces })).toEqual([''])
    expect(memos({ ...node.traceApiTransaction(processed), status: 'hard_fail' })).toEqual([])
  })

  test('does not hide a failure, even if the id of the transaction is shortened or missing', () => {
    const { actions } = node.traceApiTransaction(processed)
    for (const status of ['hard_fail', 'delayed', 'expired']) {
      expect(memos({ id: 'ab12', status, actions })).toEqual([])
      expect(memos({ number: 7, transactions: [{ id: 'ab12', status, actions }] })).toEqual([])
    }
    expect(memos({ id: 'ab12', status: 'executed', actions })).toEqual([''])
    for (const list of LISTS) expect(memos({ status: 'hard_fail', actions: list })).toEqual([])
  })
})

test('an event has the id of its block wherever the feed holds it', () => {
  const [inBlock, produced] = [{}, node.UNSENT].map((place) => execute(ABIS, [transfer()], 1000, place))
  const entries = hyperion.entriesOf(inBlock)
  const decoded = {
    this_block: { block_num: 77, block_id: BLOCK_ID.toUpperCase() },
    traces: [node.stateHistory(inBlock)],
  }
  for (const source of [
    flatReply(inBlock),
    inBlock.action_traces[0],
    node.v1Actions(inBlock),
    node.v1Transaction(inBlock),
    node.traceApiTransaction(inBlock),
    node.traceApiBlock([produced]),
    node.traceApiBlock([inBlock], { isOld: true }),
    hyperion.page(entries),
    hyperion.imitatedBlock(entries),
    decoded,
    node.asClasses(decoded),
  ])
    expect(c_events(source)[0].blockId).toBe(BLOCK_ID)
  expect(c_events(asBlock(inBlock))[0].blockId).toBe(blockId(77))
  for (const source of [
    flatReply(produced),
    node.traceApiTransaction(produced),
    node.stateHistory(inBlock),
    hyperion.imitatedTransaction(entries),
  ])
    expect(c_events(source)[0]).not.toHaveProperty('blockId')
})
