// abi2ts/vert must run all code that a node would deploy, and refuse the rest.
import { createHash } from 'node:crypto'
import { Blockchain as Fork } from '@eosnetwork/vert'
import { expect, test } from 'vitest'
import { SIGNATURES } from '../../packages/vert/src/code/signatures.ts'
import { connect } from '../../src/vert.ts'
import { tokenBuild } from '../contract/build.ts'
import { probing, room } from '../support/vert/probe.ts'
import { assemble, by, bytesAt, contract, deploy, failureOf, n, newChain } from '../support/vert/wat.ts'

const APPLY = '(func (export "apply") (param i64 i64 i64))'
const printed = ({ processed }) => processed.action_traces[0].console

async function run(body, options = {}) {
  const { deploy, transact } = newChain()
  return printed(await transact([deploy('c', { go: body }, options).go()]))
}

function runModule(code) {
  const { blockchain, transact } = newChain()
  const wasm = typeof code === 'string' ? assemble(`(module ${code})`) : code
  blockchain.createAccount({ name: 'c', abi: contract({ go: '' }).abi, wasm })
  return transact([{ account: 'c', name: 'go', authorization: by('c'), data: '' }])
}

test.each([
  ['is not exported', '(memory 1)'],
  ['is exported under another name', '(memory (export "heap") 1)'],
  ["is not what has the name 'memory'", '(memory 1) (global (export "memory") i32 (i32.const 0))'],
])('code runs whose memory %s', async (_, memory) => {
  expect(await run('(call $prints (i32.const 8))', { memory, fields: bytesAt(8, 'hi') })).toBe('hi')
})

test('code runs that has no memory, or a start function that calls the host', async () => {
  expect(printed(await runModule(APPLY))).toBe('')
  const fields = `${bytesAt(8, 'first ')} (func $begin (call $prints (i32.const 8))) (start $begin)`
  expect(await run('(call $printi (i64.const 2))', { fields })).toBe('first 2')
})

test('the code hash is that of the code as it was deployed, and is written only where it fits', async () => {
  const { call, blockchain } = probing()
  const { result, after } = await call('get_code_hash', 'probe', 0, [room(43)])
  const hash = createHash('sha256').update(blockchain.accounts.probe.wasm).digest('hex')
  expect([result, after[0].toString('hex')]).toEqual([43, `000100000000000000${hash}0000`])
  expect(await call('get_code_hash', 'probe', 0, room(43), 42)).toMatchObject({
    result: 43,
    after: [room(43)],
  })
})

test.each([
  ['(memory 1)', 527, '1 528'],
  ['(memory 1)', 528, '-1 1'],
  ['(memory 1)', 1000, '-1 1'],
  ['(memory 1 2000)', 528, '-1 1'],
  ['(memory 1 3)', 3, '-1 1'],
  ['(memory 528)', 0, '528 528'],
])('%s grown by %i pages', async (memory, pages, wanted) => {
  const print = (value) => `(call $printi (i64.extend_i32_s ${value}))`
  const body = `${print(`(memory.grow (i32.const ${pages}))`)} (call $prints (i32.const 8)) ${print('(memory.size)')}`
  expect(await run(body, { memory, fields: bytesAt(8, ' ') })).toBe(wanted)
})

const applying = (body) => `(memory 1) (func (export "apply") (param i64 i64 i64) ${body})`

test.each([
  [`(import "env" "eosio_quit" (func)) ${APPLY}`, 'it imports env.eosio_quit, which no node has'],
  [`(import "env" "constructor" (func)) ${APPLY}`, 'it imports env.constructor, which no node has'],
  [`(import "wasi" "abort" (func)) ${APPLY}`, 'it imports wasi.abort, which no node has'],
  [
    `(import "env" "abort" (func (param i32 i32 i32 i32))) ${APPLY}`,
    'it imports abort as (i32, i32, i32, i32) -> (), which nodes have as () -> ()',
  ],
  [`(import "env" "memory" (memory 1)) ${APPLY}`, 'the import env.memory is no function'],
  ['(memory 1)', 'it does not export apply as (i64, i64, i64) -> ()'],
  ['(func (export "apply") (param i64 i64))', 'it does not export apply as'],
  [`(memory 529) ${APPLY}`, 'its memory starts at 529 pages, and the limit is 528'],
  [
    applying('(drop (i32.extend8_s (i32.const 1)))'),
    'it uses sign extension, and nodes run only WebAssembly 1.0',
  ],
  [applying('(memory.fill (i32.const 0) (i32.const 0) (i32.const 1))'), 'bulk memory'],
  [applying('(drop (i32.trunc_sat_f32_s (f32.const 1)))'), 'saturating conversions'],
  [applying('(drop (ref.null func))'), 'the instruction 0xd0'],
  [applying('(local v128)'), 'a local that is no number'],
  [applying('(i32.const 1) (block (param i32) (drop))'), 'multiple values'],
  [`(func (result i32 i32) (i32.const 1) (i32.const 2)) ${APPLY}`, 'multiple values'],
  [Buffer.from('<html>'), 'expected magic word'],
])('a node would not deploy %s', async (code, why) => {
  const error = await failureOf(runModule(code))
  expect(error.code).toBe(3070003)
  expect(error.message).toMatch(/^c::go: a node would refuse to deploy this code: /)
  expect(error.message).toContain(why)
})

test('operands that look like later instructions are not taken for them', async () => {
  const body = `(drop (f64.const -0x1.cc0c0c0c0c0fcp+973)) (drop (f32.const -0x1.8181f8p+122))
    (drop (i64.const -9223372036854775616)) (drop (i32.load offset=252 (i32.const 192)))
    (block (block (br_table 0 1 0 (i32.const 0)))) (call_indirect (i32.const 0))`
  const fields = '(table 1 funcref) (elem (i32.const 0) $say) (func $say (call $printi (i64.const 7)))'
  expect(await run(body, { fields })).toBe('7')
})

test('a host function that is not emulated says so, and stops only the actions that call it', async () => {
  const missing = []
  const { call } = probing('eosio')
  for (const [name, signature] of SIGNATURES) {
    const error = await call(name, ...[...signature.split('>')[0]].map(() => 0)).catch((thrown) => thrown)
    expect(error.message ?? '').not.toMatch(/not implemented/i)
    if (error.detail?.startsWith(`@proton/vert lacks the host function ${name}`)) missing.push(name)
  }
  expect(missing.filter((name) => !/^(bls|db_idx_long_double)_/.test(name)).sort()).toEqual([
    'get_permission_last_used',
    'preactivate_feature',
    'send_context_free_inline',
    'send_deferred',
    'set_finalizers',
    'verify_rsa_sha256_sig',
  ])
  expect(
    await run('(if (i32.const 0) (then (call $send_context_free_inline (i32.const 0) (i32.const 0))))'),
  ).toBe('')
})

test("a fork's Blockchain runs contracts that are still loading, and keeps the results of their ABIs", async () => {
  const blockchain = new (class extends Fork {})()
  const token = blockchain.createContract('eosio.token', tokenBuild)
  const { transact, fetch } = connect(blockchain)
  const create = { issuer: 'eosio.token', maximum_supply: '5.0000 XPR' }
  await transact([{ account: 'eosio.token', name: 'create', authorization: by('eosio.token'), data: create }])
  await token.actions.issue(['eosio.token', '2.0000 XPR', '']).send()
  const body = JSON.stringify({ code: 'eosio.token', scope: 'XPR', table: 'stat', json: true })
  const { rows } = await (await fetch('http://127.0.0.1/v1/chain/get_table_rows', { body })).json()
  expect(rows).toMatchObject([{ supply: '2.0000 XPR' }])
  expect(Object.keys(blockchain.accounts)).toEqual(['eosio.token'])

  const abi = { action_results: [{ name: 'go', result_type: 'uint8' }] }
  const actions = { go: '(call $set_action_return_value (i32.const 8) (i32.const 1))' }
  const { go } = deploy(blockchain, 'c', actions, { abi, fields: bytesAt(8, [42]) })
  expect((await transact([go()])).processed.action_traces[0].return_value_data).toBe(42)
})

test("an account with a fork's flag is privileged", async () => {
  const blockchain = new Fork()
  const code = contract({ go: `(call $printi (i64.extend_i32_s (call $is_privileged ${n('c')})))` })
  blockchain.createAccount({ name: 'c', privileged: true, ...code })
  const go = { account: 'c', name: 'go', authorization: by('c'), data: '' }
  expect(printed(await connect(blockchain).transact([go]))).toBe('1')
})
