// The host functions for privileged accounts, which the system contract calls.
import { ABI } from '@wharfkit/antelope'
import { expect, test } from 'vitest'
import { connect } from '../../src/vert.ts'
import { action, hex, KEY, packed, probing, room, transaction } from '../support/vert/probe.ts'
import { by, failureOf } from '../support/vert/wat.ts'

const struct = (name, fields) => ({
  name,
  base: '',
  fields: Object.entries(fields).map(([field, type]) => ({ name: field, type })),
})
const abi = ABI.from({
  structs: [
    struct('keyed', { name: 'name', key: 'public_key' }),
    struct('weighted', { key: 'public_key', weight: 'uint16' }),
    struct('producer', { name: 'name', kind: 'varuint32', threshold: 'uint32', keys: 'weighted[]' }),
  ],
})
const u32 = (...values) => Buffer.from(Uint32Array.from(values).buffer)
const u16 = (...values) => Buffer.from(Uint16Array.from(values).buffer)
/** The packed parameters of a new chain. */
const PARAMETERS = Buffer.concat([
  u32(1048576, 0, 1000, 524288, 12, 500, 20, 100, 200000, 1000, 150000, 100, 3600, 600, 3888000, 524288),
  u16(4, 6),
])

const CALLS = {
  is_privileged: ['alice'],
  set_privileged: ['alice', 1],
  get_resource_limits: ['alice', room(8), room(8), room(8)],
  set_resource_limits: ['alice', 1n, 1n, 1n],
  get_blockchain_parameters_packed: [[room(0)]],
  set_blockchain_parameters_packed: [[PARAMETERS]],
  get_parameters_packed: [[hex('00')], [room(0)]],
  set_parameters_packed: [[hex('00')]],
  get_wasm_parameters_packed: [[room(0)], 0],
  set_wasm_parameters_packed: [[room(48)]],
  set_proposed_producers: [[hex('00')]],
  set_proposed_producers_ex: [0n, [hex('00')]],
  set_finalizers: [0n, [room(0)]],
  preactivate_feature: [room(32)],
  is_feature_active: [0n],
  activate_feature: [0n],
}

test.each(Object.keys(CALLS))('%s is refused to a plain account', async (name) => {
  const error = await failureOf(probing().call(name, ...CALLS[name]))
  expect(error).toMatchObject({
    code: 3050007,
    message: expect.stringContaining('probe does not have permission'),
  })
})

test('a read-only call may read settings, and not write them', async () => {
  const { prepare, fetch } = probing('eosio')
  async function readOnly(name) {
    const { action } = prepare(name, ...CALLS[name])
    const packed_trx = transaction([{ ...action, authorization: [] }]).toString('hex')
    const body = JSON.stringify({
      transaction: { signatures: [], compression: 0, packed_context_free_data: '', packed_trx },
    })
    return (await fetch('http://127.0.0.1/v1/chain/send_read_only_transaction', { body })).text()
  }
  expect(await readOnly('is_privileged')).toContain('"status":"executed"')
  for (const name of Object.keys(CALLS).filter((name) => name.startsWith('set_')))
    expect(await readOnly(name)).toContain(`${name} not allowed in a readonly transaction`)
})

test('eosio and the listed accounts are privileged, until a contract says otherwise', async () => {
  const { call, resultOf, blockchain } = probing('eosio', { privileged: ['bob'] })
  const flags = async () => [
    await resultOf('is_privileged', 'eosio'),
    await resultOf('is_privileged', 'alice'),
    await resultOf('is_privileged', 'bob'),
  ]
  expect(await flags()).toEqual([1, 0, 1])
  await call('set_privileged', 'alice', 1)
  await call('set_privileged', 'bob', 0)
  expect(await flags()).toEqual([1, 1, 0])
  await expect(call('set_privileged', 'nobody', 1)).rejects.toThrow("account 'nobody' does not exist")
  expect(() => connect(blockchain, { privileged: 'bob' })).toThrow(
    'privileged: expected an array of accounts',
  )
  expect(() => connect(blockchain, { privileged: ['Bob'] })).toThrow('privileged[0]: expected a name')
})

test('a failure undoes what was set', async () => {
  const { prepare, transact, deploy, resultOf, call } = probing('eosio')
  const { fail } = deploy('c', { fail: '(unreachable)' })
  await call('set_privileged', 'bob', 1)
  for (const args of [
    ['alice', 1],
    ['bob', 0],
  ]) {
    const { action } = prepare('set_privileged', ...args)
    await failureOf(transact([action, action, fail()]))
  }
  expect([await resultOf('is_privileged', 'alice'), await resultOf('is_privileged', 'bob')]).toEqual([0, 1])
})

test('resource limits are none at first, and are kept', async () => {
  const { call } = probing('eosio')
  const limits = async () =>
    (await call('get_resource_limits', ...CALLS.get_resource_limits)).after.map((bytes) =>
      bytes.readBigInt64LE(),
    )
  expect(await limits()).toEqual([-1n, -1n, -1n])
  await call('set_resource_limits', 'alice', 8192n, -1n, 2n ** 62n)
  expect(await limits()).toEqual([8192n, -1n, 2n ** 62n])
  await expect(call('set_resource_limits', 'alice', 0n, -2n, 0n)).rejects.toThrow('expected [-1,INT64_MAX]')
})

test("the parameters are a new chain's, with the connection's options", async () => {
  const { call, resultOf } = probing('eosio')
  expect(await call('get_blockchain_parameters_packed', [room(68)])).toMatchObject({
    result: 68,
    after: [PARAMETERS],
  })
  expect(await resultOf('get_blockchain_parameters_packed', [room(0)])).toBe(68)
  expect(await resultOf('get_blockchain_parameters_packed', [room(67)])).toBe(0)

  const roomy = probing('eosio', { maxInlineDepth: 10, maxReturnBytes: 1024 })
  const { after } = await roomy.call('get_parameters_packed', [hex('02110f')], [room(9)])
  expect(after[1]).toEqual(Buffer.concat([hex('0211'), u32(1024), hex('0f'), u16(10)]))
})

test('parameters that a contract sets are in force', async () => {
  const { call, deploy, transact } = probing('eosio')
  const { big, grow } = deploy('c', {
    big: '(call $set_action_return_value (i32.const 0) (i32.const 300))',
    grow: '(call $printi (i64.extend_i32_s (memory.grow (i32.const 600))))',
  })
  const inline = [packed(action('alice', 'hello', [], room(100)))]
  const grown = async () => (await transact([grow()])).processed.action_traces[0].console

  await failureOf(transact([big()]))
  await call('set_parameters_packed', [Buffer.concat([hex('0111'), u32(300)])])
  await call('send_inline', inline)
  await call('set_blockchain_parameters_packed', [
    Buffer.concat([PARAMETERS.subarray(0, 60), u32(100), u16(4, 6)]),
  ])
  await expect(call('send_inline', inline)).rejects.toThrow('inline action too big')
  await transact([big()])

  expect(await grown()).toBe('-1')
  const [limits] = (await call('get_wasm_parameters_packed', [room(48)], 0)).after
  expect([limits.readUInt32LE(40), limits.readUInt32LE(44)]).toEqual([528, 251])
  limits.writeUInt32LE(601, 40)
  await call('set_wasm_parameters_packed', [limits])
  expect(await grown()).toBe('1')
})

test.each([
  ['set_blockchain_parameters_packed', [[room(68)]], 'target_block_net_usage_pct must be from 10'],
  ['set_blockchain_parameters_packed', [[room(67)]], 'data ends early'],
  ['set_parameters_packed', [[hex('01100000')]], 'max_authority_depth must be at least 1'],
  ['set_parameters_packed', [[hex('02100100100100')]], 'duplicate id provided: 16'],
  ['get_parameters_packed', [[hex('0112')], [room(9)]], 'provided id 18 should be less than 18'],
  ['get_parameters_packed', [[hex('0100')], [room(9)]], 'buffer size is smaller than 10'],
  ['set_wasm_parameters_packed', [[room(48)]], 'max_section_elements cannot be less than 4'],
  ['set_wasm_parameters_packed', [[u32(1)]], 'Unknown version: 1'],
  ['set_proposed_producers', [[hex('00')]], 'producer schedule cannot be empty'],
  ['set_proposed_producers_ex', [2n, [hex('00')]], 'unknown format'],
  ...[
    [['nobody', 1, [KEY]], 'nonexisting account: nobody'],
    [['bob', 0, [KEY]], 'threshold of 0 for bob'],
    [['bob', 2, [KEY]], 'unsatisfiable authority for bob'],
    [['bob', 1, [KEY, KEY]], 'duplicated key for bob'],
  ].map(([[name, threshold, keys], why]) => {
    const producer = { name, kind: 0, threshold, keys: keys.map((key) => ({ key, weight: 1 })) }
    return ['set_proposed_producers_ex', [1n, [packed([producer], 'producer[]', abi)]], why]
  }),
])('%s refuses case %#', async (name, args, why) => {
  await expect(probing('eosio').call(name, ...args)).rejects.toThrow(why)
})

test('proposed producers are active from the next block', async () => {
  const { call, resultOf, blockchain } = probing('eosio')
  const propose = (...names) =>
    resultOf('set_proposed_producers', [
      packed(
        names.map((name) => ({ name, key: KEY })),
        'keyed[]',
        abi,
      ),
    ])
  async function active() {
    const { result, after } = await call('get_active_producers', [room(64)])
    return after[0].subarray(0, result)
  }
  const names = (...list) => packed(list, 'name[]').subarray(1)

  expect([await propose('bob', 'alice'), await propose('bob', 'alice')]).toEqual([1n, -1n])
  expect(await active()).toEqual(names('eosio'))
  blockchain.addBlocks(1)
  expect(await active()).toEqual(names('bob', 'alice'))
  expect([await propose('bob', 'alice'), await propose('carol')]).toEqual([-1n, 2n])
  await expect(propose('bob', 'bob')).rejects.toThrow('includes a producer twice')
})

test('a contract learns of features by their digests, and finds no deferred transaction', async () => {
  const { resultOf, blockchain } = probing()
  blockchain.addBlocks(3)
  const GET_SENDER = hex('f0af56d2c5a48d60a4a5b5c903edfb7db3a736a94ed589d0b797df33ff9d3e1d')
  expect([
    await resultOf('is_feature_activated', GET_SENDER),
    await resultOf('is_feature_activated', room(32)),
  ]).toEqual([1, 0])
  expect([await resultOf('publication_time'), await resultOf('cancel_deferred', room(16))]).toEqual([
    1_500_000n,
    0,
  ])
})

test('send_deferred fails, and names the feature with which it does nothing', async () => {
  const { call, blockchain } = probing()
  const send = () =>
    call('send_deferred', room(16), 'probe', [transaction([action('bob', 'hello', by('probe'))])], 0)
  const [digest] = (await failureOf(send())).message.match(/[\da-f]{64}/)
  blockchain.protocolFeatures = [digest]
  expect((await send()).reply.processed.action_traces).toHaveLength(1)
})

test('an inline action must be smaller than 512 KiB', async () => {
  const { call } = probing()
  // In the packed action, 20 bytes come before the data.
  const send = (size) => call('send_inline', [packed(action('alice', 'hello', [], room(size - 20)))])
  expect((await send(524_287)).reply.processed.action_traces).toHaveLength(2)
  for (const size of [524_288, 600_000]) expect((await failureOf(send(size))).code).toBe(3050009)
})
