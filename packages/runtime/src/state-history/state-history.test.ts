import { runInNewContext } from 'node:vm'
import { describe, expect, test } from 'vitest'
import { abiOf } from '#support/abi/abis.ts'
import { corpusDir, corpusFiles, corpusJson } from '#support/abi/corpus.ts'
import { load } from '#support/abi/modules.ts'
import { damage, seeded } from '#support/abi/random.ts'
import { eosjs, keyText } from '#support/clients/clients.ts'
import { blockId, blockTime, historyMessages, PROTOCOL } from '#support/node/state-history.ts'
import { bySequence, execute, flatReply } from '#support/node/traces.ts'
import { fixture } from '#support/project/paths.ts'
import { Abi2tsError } from '../errors/index.ts'
import { stateHistory } from './index.ts'

const [token, shop] = [fixture('eosio.token'), fixture('shop')]
const ABIS = { c: token, fake: token, shop }
const { c_events, c_row } = load(token, { codecs: true })
const { shop_events, shop_codecs } = load(shop, { account: 'shop', codecs: true })

const messages = historyMessages()
const history = stateHistory(messages.abiText)
const PLACE = { block_num: 77, block_time: blockTime(77), producer_block_id: blockId(77) }
const blockOf = (transactions, rows) => history.read(messages.block({ number: 77, transactions, rows }))

function transfer(memo, more = {}) {
  const data = { from: 'alice', to: 'bob', quantity: '1.0000 XPR', memo }
  return { account: 'c', name: 'transfer', data, notifies: ['alice', 'bob'], ...more }
}
const memos = (source, options) => c_events(source, options).map((event) => event.data.memo)
const BALANCE = '10270000000000000458505200000000'
const ROW = {
  code: 'c',
  scope: 'bob',
  table: 'accounts',
  primary_key: '5394520',
  payer: 'alice',
  value: BALANCE,
}
const SAMPLE = { number: 77, transactions: [execute(ABIS, [transfer('hi')], 1000, PLACE)], rows: [ROW] }

describe('requests', () => {
  test('ask for everything from a block on, unless told otherwise', () => {
    const sent = (options) => messages.unpackRequest(history.request(options))
    expect(sent({ from: 1000 })).toEqual([
      'get_blocks_request_v0',
      {
        start_block_num: 1000,
        end_block_num: 0xffffffff,
        max_messages_in_flight: 50,
        have_positions: [],
        irreversible_only: false,
        fetch_block: true,
        fetch_traces: true,
        fetch_deltas: true,
      },
    ])
    expect(sent({ from: 5, to: 5, irreversible: true, inFlight: 1 })[1]).toMatchObject({
      end_block_num: 6,
      irreversible_only: true,
      max_messages_in_flight: 1,
    })
    for (const [option, field] of [
      ['time', 'fetch_block'],
      ['traces', 'fetch_traces'],
      ['rows', 'fetch_deltas'],
    ])
      expect(sent({ from: 1, [option]: false })[1]).toEqual({ ...sent({ from: 1 })[1], [field]: false })
  })

  test('acknowledge, and ask for the status', () => {
    expect([history.ack(), history.ack(7), history.requestStatus()].map(messages.unpackRequest)).toEqual([
      ['get_blocks_ack_request_v0', { num_messages: 1 }],
      ['get_blocks_ack_request_v0', { num_messages: 7 }],
      ['get_status_request_v0', {}],
    ])
  })

  test.each([
    [undefined, 'from: expected an integer from 1 to 4294967294, got undefined'],
    [{ from: '5' }, 'from: expected an integer from 1 to 4294967294, got "5"'],
    [{ from: Number.NaN }, 'got NaN'],
    [{ from: 5, to: 4 }, 'to: expected an integer from 5 to 4294967294, got 4'],
    [{ from: 5, inFlight: 0 }, 'inFlight: expected an integer from 1'],
    [{ from: 5, irreversible: 'yes' }, 'irreversible: expected true or false, got "yes"'],
    [{ from: 5, irreversibleOnly: true }, 'request has no option "irreversibleOnly"'],
  ])('%j is refused', (options, message) => {
    expect(() => history.request(options)).toThrow(message)
  })
})

test('a status says which chain it is, and which blocks the node has', () => {
  const status = { head: 90, lastIrreversible: 80, firstTraces: 2 }
  const wanted = { head: 90, lastIrreversible: 80, traces: { from: 2, to: 90 }, rows: undefined }
  const chainId = 'ab'.repeat(32)
  expect(history.readStatus(messages.status({ ...status, chainId }))).toStrictEqual({ chainId, ...wanted })
  expect(history.readStatus(messages.status(status))).toStrictEqual({ chainId: undefined, ...wanted })
  expect(() => history.read(messages.status(status))).toThrow('Pass it to readStatus.')
  expect(() => history.readStatus(messages.block(SAMPLE))).toThrow('Pass it to read.')
})

describe('a block', () => {
  test('says where it is, and shows nothing else in a log', () => {
    const block = history.read(messages.block({ ...SAMPLE, head: 90, lastIrreversible: 80 }))
    expect({ ...block }).toStrictEqual({
      number: 77,
      id: blockId(77),
      previousId: blockId(76),
      lastIrreversible: 80,
      head: 90,
      time: blockTime(77),
    })
    expect(() => c_events({ ...block })).toThrow('Pass the block itself.')
    const bare = history.read(messages.block(SAMPLE, { prev_block: null, block: null }))
    expect([bare.previousId, bare.time, c_events(bare)[0].time]).toEqual([undefined, undefined, undefined])
  })

  test("gives the events of a node's JSON, with and without a receiver", () => {
    const random = seeded(1)
    const some = (depth) =>
      Array.from({ length: random.int(depth ? 0 : 1, Math.max(2 - depth, 0)) }, () =>
        transfer(random.pick(['a', 'a', 'b']), {
          account: random.pick(['c', 'c', 'fake']),
          notifies: [
            random.pick(['alice', 'c']),
            { receiver: 'bob', notifies: random.bool() ? ['carol'] : [], sends: some(depth + 1) },
          ],
          sends: some(depth + 1),
        }),
      )
    for (let i = 0; i < 25; i++) {
      // The sequences pass 2^32 within the block.
      const transactions = [2 ** 32 - 5, 2 ** 32 + 500].map((first) => execute(ABIS, some(0), first, PLACE))
      const block = blockOf(transactions)
      for (const receiver of [undefined, 'c', 'alice', 'carol', 'nobody']) {
        const wanted = c_events(transactions.map(flatReply), { receiver })
        expect(c_events(block, { receiver })).toStrictEqual(wanted)
        expect(c_events(block.traces, { receiver })).toStrictEqual(wanted)
        expect(c_events([block, block], { receiver })).toStrictEqual(wanted)
      }
      expect(block.traces.map(({ receiver, act }) => [receiver, act.account])).toEqual(
        transactions
          .flatMap(({ action_traces }) => action_traces.toSorted(bySequence))
          .map(({ receiver, act }) => [receiver, act.account]),
      )
    }
  })

  test("gives an event the contract's own result", () => {
    const [own, other] = ['1.0000 XPR', '9.0000 XPR'].map(shop_codecs.results.price.encodeHex)
    const notifies = ['alice', { receiver: 'bob', returns: other }]
    const price = { account: 'shop', name: 'price', data: { id: 7 }, returns: own, notifies }
    for (const options of [{}, { receiver: 'bob' }])
      expect(shop_events(blockOf([execute(ABIS, [price])]), options)).toMatchObject([
        { result: '1.0000 XPR' },
      ])
  })

  test('has only what took effect', () => {
    const ran = (memo, first) => execute(ABIS, [transfer(memo)], first)
    const block = blockOf([
      ran('before', 10),
      ...[1, 2, 3, 4].map((status) => ({ ...ran('undone', 20), status })),
      { ...ran('refund', 20), failed: ran('failed', 900) },
      ran('after', 30),
    ])
    expect(memos(block, { receiver: 'bob' })).toEqual(['before', 'refund', 'after'])
    expect(block.traces).toHaveLength(9)
  })

  test('has an action that ran in another account alone, as onerror does', () => {
    const [before, handled] = [10, 13].map((first) => execute(ABIS, [transfer(`${first}`)], first))
    handled.action_traces = [{ ...handled.action_traces[0], receiver: 'sender' }]
    expect(memos(blockOf([before, handled]))).toEqual(['10', '13'])
  })

  test('is read whatever signatures a sender chose', () => {
    const client = 'ab'.repeat(3000)
    const webAuthn = keyText('signatureToString', 2, `${'1f'.repeat(65)}0100b817${client}`)
    expect(memos(blockOf([{ ...SAMPLE.transactions[0], signatures: [webAuthn] }]))).toEqual(['hi'])
  })

  test("has the contracts' rows, for N_row", () => {
    const { rows } = blockOf([], [ROW, { ...ROW, present: false, scope: 'carol' }, { ...ROW, code: 'fake' }])
    const change = { table: 'accounts', primaryKey: 5394520n, payer: 'alice', row: { balance: '1.0000 XPR' } }
    expect(rows.map((row) => [row.present, c_row(row)])).toEqual([
      [true, { ...change, scope: 'bob' }],
      [false, { ...change, scope: 'carol' }],
      [true, undefined],
    ])
    expect(blockOf([]).rows).toEqual([])
  })

  test('stays whole while later ones are read, and its values do not share the message', () => {
    const message = messages.block(SAMPLE)
    const first = history.read(message)
    expect(memos(blockOf([execute(ABIS, [transfer('later')])]))).toEqual(['later'])
    const { traces, rows } = first
    message.fill(0)
    expect([memos(traces), c_row(rows[0]).row]).toEqual([['hi'], { balance: '1.0000 XPR' }])
  })

  test('that the node lacks, or lacks a part of, is an error and never an empty one', () => {
    const without = (replace, number = 77) => history.read(messages.block({ number }, replace))
    expect(() => without({ this_block: null, traces: null })).toThrow('does not have the next block')
    const noTraces = without({ traces: null })
    for (const use of [() => c_events(noTraces, { onError() {} }), () => noTraces.traces])
      expect(use).toThrow('block 77 came without its traces. Either the request had "traces: false", or')
    expect(() => without({ deltas: null }).rows).toThrow('block 77 came without its table deltas')
    const genesis = without({ traces: null, deltas: null }, 1)
    expect([c_events(genesis), genesis.rows]).toEqual([[], []])
  })
})

test('it takes text, any view of bytes, and an ArrayBuffer of any realm', () => {
  const forms = (bytes) => [
    Buffer.concat([Buffer.alloc(3), bytes]).subarray(3),
    Uint8Array.from(bytes).buffer,
    runInNewContext('Uint8Array.from(bytes).buffer', { bytes }),
  ]
  for (const abi of forms(Buffer.from(messages.abiText)))
    for (const message of forms(messages.block(SAMPLE)))
      expect(memos(stateHistory(abi).read(message))).toEqual(['hi'])
  expect(() => history.read(new Blob([]))).toThrow("Set the socket's binaryType to 'arraybuffer'.")
  expect(() => history.read('0100')).toThrow('as a Uint8Array or an ArrayBuffer, got "0100"')
  expect(() => stateHistory(messages.block({ number: 5 }))).toThrow(/its ABI as JSON text, got \d+ bytes/)
  for (const other of [JSON.stringify(token), 'null', undefined, {}])
    expect(() => stateHistory(other)).toThrow('expected the first message of state history')
})

describe("it follows the node's ABI", () => {
  const reversed = (record) => Object.fromEntries(Object.entries(record).reverse())
  const changed = (structs, more = {}) => ({
    ...PROTOCOL,
    structs: { ...PROTOCOL.structs, ...structs },
    ...more,
  })
  const wanted = () => [
    c_events(history.read(messages.block(SAMPLE))),
    history.read(messages.block(SAMPLE)).rows,
  ]

  test('with other tags, more fields, aliases and another order', () => {
    const { action_trace_v1, transaction_trace_v0, get_blocks_result_v0, contract_row_v0 } = PROTOCOL.structs
    const added = { note: 'float64[]', key: 'symbol?' }
    const protocol = changed(
      {
        action_trace_v1: { ...added, ...reversed(action_trace_v1), receiver: 'account' },
        transaction_trace_v0: { ...added, ...transaction_trace_v0 },
        get_blocks_result_v0: { ...reversed(get_blocks_result_v0), ...added },
        contract_row_v0: { ...reversed(contract_row_v0), ...added },
      },
      {
        aliases: { account: 'name' },
        variants: Object.fromEntries(
          Object.entries(PROTOCOL.variants).map(([name, all]) => [name, all.toReversed()]),
        ),
      },
    )
    const other = historyMessages(protocol, { extra: { note: [1.5], key: '4,XPR' } })
    const reader = stateHistory(other.abiText)
    const block = reader.read(other.block(SAMPLE))
    expect([c_events(block), block.rows]).toEqual(wanted())
    expect(other.unpackRequest(reader.ack(2))).toEqual(['get_blocks_ack_request_v0', { num_messages: 2 }])
  })

  test('with traces from before actions had return values', () => {
    const block = history.read(historyMessages(PROTOCOL, { traceVersion: 'action_trace_v0' }).block(SAMPLE))
    expect([c_events(block), block.rows]).toEqual(wanted())
    expect(block.traces[0].return_value).toHaveLength(0)
  })

  const { receiver: _, ...withoutReceiver } = PROTOCOL.structs.action_trace_v1
  const twins = Array.from({ length: 60 }, (_, i) => [`t${i}`, { a: `t${i + 1}`, b: `t${i + 1}` }])
  test.each([
    ['has no field "receiver" here', { action_trace_v1: withoutReceiver }],
    ['has "uint64" here, not "name"', { action: { ...PROTOCOL.structs.action, name: 'uint64' } }],
    ['does not define the type "nowhere"', { account_delta: { account: 'nowhere' } }],
    ['has an empty struct here', { account_delta: { a: 't0' }, ...Object.fromEntries(twins), t60: {} }],
    ['nested deeper than 256 levels', { account_delta: { a: 'account_delta' } }],
  ])('and says so if it %s', (problem, structs) => {
    const reader = stateHistory(JSON.stringify(abiOf(changed(structs))))
    expect(() => reader.read(messages.block(SAMPLE))).toThrow(problem)
  })
})

describe('a message that is not sound', () => {
  const message = messages.block(SAMPLE)

  test('is an error wherever it is cut, and if it goes on', () => {
    for (let end = 0; end < message.length; end++)
      expect(() => history.read(message.subarray(0, end))).toThrow(
        /^cannot read the state history message at result.*: data ends early/,
      )
    expect(() => history.read(Buffer.concat([message, Buffer.of(0)]))).toThrow('at result: 1 byte left over')
    expect(() => history.read(messages.block(SAMPLE, { traces: '0000' }))).toThrow(
      'at traces: 1 byte left over',
    )
    expect(() => history.read(messages.block(SAMPLE, { traces: '0105' }))).toThrow(
      'cannot read the state history message at traces[0]: the variant has no member 5',
    )
    expect(() => history.read(messages.block(SAMPLE, { deltas: '01' })).rows).toThrow('at deltas: data ends')
  })

  test('gives values or an error of ours, whatever the damage', () => {
    const random = seeded(2)
    let refused = 0
    for (let i = 0; i < 3000; i++) {
      try {
        const block = history.read(damage(message, random))
        c_events(block, random.pick([{}, { receiver: 'bob' }]))
        c_events(block.traces)
        block.rows.forEach((row) => void c_row(row))
      } catch (error) {
        if (!(error instanceof Abi2tsError)) throw error
        refused++
      }
    }
    expect(refused).toBeGreaterThan(2000)
    expect(memos(history.read(message))).toEqual(['hi'])
  })
})

describe.skipIf(!corpusDir).each(['state-history', 'state-history-leap5'])('the recorded %s', (name) => {
  const recorded = () => {
    const { bytes } = corpusFiles('node').find(({ file }) => file === `${name}.abi.json`)
    const { messages, deposits } = corpusJson(`node/${name}.busy.json`)
    const packed = messages.map((message) => Buffer.from(message, 'base64'))
    return { abi: JSON.parse(bytes), packed, deposits, blocks: packed.map(stateHistory(bytes).read) }
  }

  test('has the deposits that were sent', () => {
    const { blocks, deposits } = recorded()
    const events = c_events(blocks, { account: 'eosio.token', receiver: 'exchange' })
    expect(events.map(({ data }) => data).filter(({ to }) => to === 'exchange')).toMatchObject(deposits)
  })

  test('has the events and rows that eosjs finds', () => {
    const { abi, packed, blocks } = recorded()
    const { unpack } = eosjs(abi)
    for (const [i, block] of blocks.entries()) {
      const [, result] = unpack('result', packed[i].toString('hex'))
      const decoded = {
        this_block: result.this_block,
        block: unpack('block_header', result.block),
        traces: unpack('transaction_trace[]', result.traces),
      }
      for (const account of ['eosio.token', 'fake.token'])
        for (const receiver of [undefined, 'exchange'])
          expect(c_events(block, { account, receiver })).toStrictEqual(
            c_events(decoded, { account, receiver }),
          )
      const rows = unpack('table_delta[]', result.deltas)
        .flatMap(([, { name, rows }]) => (name === 'contract_row' ? rows : []))
        .map(({ present, data }) => ({ present, ...unpack('contract_row', data)[1] }))
      const spelled = ({ primary_key, value, ...row }) => ({
        ...row,
        primary_key: `${primary_key}`,
        value: Buffer.from(value).toString('hex').toUpperCase(),
      })
      expect(block.rows.map(spelled)).toEqual(rows)
    }
  })
})
