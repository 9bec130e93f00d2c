import { createRequire } from 'node:module'
import { compileFunction } from 'node:vm'
import * as proton from '@proton/js'
import { APIClient, PrivateKey, SignedTransaction } from '@wharfkit/antelope'
import { AbstractWalletPlugin, Session } from '@wharfkit/session'
import * as eosjs from 'eosjs'
import { buildSync } from 'esbuild'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { contractError } from '../../src/runtime.ts'
import { abiOf } from '../support/abi/abis.ts'
import { load } from '../support/abi/modules.ts'
import { failedCheck, nodeError, serveNode } from '../support/node/server.ts'

// @proton/link is CommonJS in a package of type "module", so only a bundler can load it.
const require = createRequire(import.meta.url)
const linkEntry = require.resolve('@proton/link').replace(/js$/, 'm.js')
const [bundle] = buildSync({
  entryPoints: [linkEntry],
  bundle: true,
  platform: 'node',
  mainFields: ['module', 'main'],
  write: false,
}).outputFiles
const link = { exports: {} }
compileFunction(bundle.text, ['module', 'exports', 'require'])(link, link.exports, createRequire(linkEntry))
const { Link } = link.exports

const BIG = 2n ** 63n + 1n
const plainAbi = abiOf({ structs: { buy: {} }, actions: { buy: 'buy' }, results: { buy: 'uint8' } })
const abi = {
  ...plainAbi,
  error_messages: [
    { error_code: 7, error_msg: 'too "late"\u001b' },
    { error_code: String(BIG), error_msg: 'too big' },
    { error_code: 2 ** 60, error_msg: 'has lost digits' },
  ],
}
const { c_client, c_errors } = load(abi, { client: true })

const chainId = 'ab'.repeat(32)
const signature = PrivateKey.generate('K1').signMessage('00')
const header = { expiration: '2030-01-01T00:00:00', ref_block_num: 1, ref_block_prefix: 1 }
const action = {
  account: 'c',
  name: 'buy',
  authorization: [{ actor: 'alice', permission: 'active' }],
  data: {},
}
const packed = { signatures: [], serializedTransaction: new Uint8Array(16) }

class StubWallet extends AbstractWalletPlugin {
  id = 'stub'
  sign = async () => ({ signatures: [signature] })
}

const SENDERS = {
  abi2ts: (url) => load(plainAbi, { client: true }).c_client({ url, retries: 0 }).read('buy', {}),
  eosjs: (url) => new eosjs.JsonRpc(url, { fetch }).push_transaction(packed),
  '@proton/js': (url) => new proton.JsonRpc([url]).push_transaction(packed),
  'WharfKit APIClient': (url) =>
    new APIClient({ url, fetch }).v1.chain.send_transaction(SignedTransaction.from(header)),
  'WharfKit Session': (url) =>
    new Session(
      { chain: { id: chainId, url }, permissionLevel: 'alice@active', walletPlugin: new StubWallet() },
      { fetch, abis: [{ account: 'c', abi: plainAbi }] },
    ).transact({ transaction: { ...header, actions: [action] } }),
  '@proton/link'(url) {
    const wallet = {
      sa: 'alice',
      sp: 'active',
      sig: String(signature),
      rbn: '1',
      rid: '1',
      ex: header.expiration,
    }
    const onRequest = (request) => Object.assign(wallet, { req: request.encode() })
    const service = { create: () => ({ url, wait: async () => wallet, cancel() {} }) }
    const options = {
      chains: [{ chainId, nodeUrl: url }],
      transport: { onRequest },
      service,
      scheme: 'proton',
    }
    return new Link(options).transact({ action })
  },
}

async function failingNode(reply) {
  const fail = () => reply
  const get_abi = () => ({ account_name: 'c', abi: plainAbi })
  return (
    await serveNode({
      get_abi,
      push_transaction: fail,
      send_transaction: fail,
      send_read_only_transaction: fail,
    })
  ).url
}

const SHAPES = {
  'HTTP 500': (reason) =>
    typeof reason === 'string'
      ? nodeError(500, 3050003, `assertion failure with message: ${reason}`)
      : nodeError(500, 3050004, `assertion failure with error code: ${reason}`),
  'HTTP 200': failedCheck,
}

// @proton/js logs what it throws.
beforeEach(() => void vi.spyOn(console, 'log').mockImplementation(() => {}))
afterEach(() => void vi.restoreAllMocks())

describe.each(Object.entries(SENDERS))('%s', (_name, send) => {
  // WharfKit resolves with a failure that came as HTTP 200.
  const outcome = async (reply) => send(await failingNode(reply)).catch((error) => error)

  test.each(Object.entries(SHAPES))('%s gives the message or the code', async (_shape, replyOf) => {
    const message = `say "no"\nto $& assertion failure with error code: 5 ${'x'.repeat(600)}`
    expect(contractError(await outcome(replyOf(message)))).toStrictEqual({ message, code: undefined })
    const numbered = await outcome(replyOf(BIG))
    expect(contractError(numbered)).toStrictEqual({ message: undefined, code: BIG })
    expect(contractError(numbered, c_errors)).toStrictEqual({ message: 'too big', code: BIG })
  })

  test("a failure that is not the contract's gives nothing", async () => {
    const error = await outcome(nodeError(401, 3090004, 'missing authority of alice'))
    expect([error.message + JSON.stringify(error), contractError(error)]).toEqual([
      expect.stringContaining('missing authority'),
      undefined,
    ])
  })
})

test.each(Object.entries(SHAPES))(
  "read gives a numbered error in %s the ABI's text",
  async (_shape, replyOf) => {
    const failure = async (code) =>
      c_client({ url: await failingNode(replyOf(code)) })
        .read('buy', {})
        .catch((error) => error)
    const error = await failure(7n)
    expect(error).toMatchObject({
      kind: 'refused',
      code: 3050004,
      message: 'assertion failure with error code: 7 (too "late"\\u001b)',
    })
    expect(contractError(new Error('wrapped', { cause: error }))).toEqual({
      code: 7n,
      message: 'too "late"\u001b',
    })
    expect(contractError(await failure(8n))).toEqual({ code: 8n })
  },
)

test('a part of a reply or of an error is enough', () => {
  const { processed } = failedCheck('too late')
  const [, { error }] = SHAPES['HTTP 500']('too late')
  const log = (text) => `3050003 eosio_assert_message_exception: eosio_assert_message assertion failure
assertion failure with message: ${text}
    ${JSON.stringify({ s: text })}
    nodeos  cf_system.cpp:14 eosio_assert
pending console output: none
    {"console":""}
`
  const pushed = { processed: { error: log('too late') } }
  for (const part of [
    processed,
    processed.except,
    processed.action_traces[0],
    error,
    pushed,
    pushed.processed,
  ])
    expect(contractError(part)).toEqual({ message: 'too late' })
  expect(contractError({ processed: { error: log('two\nlines') } })).toEqual({ message: 'two\nlines' })
  expect(contractError(failedCheck(7n).processed, c_errors)).toEqual({ code: 7n, message: c_errors[7] })
})

test('N_errors has the exact codes, and only where the ABI has any', () => {
  expect(Object.keys(c_errors)).toEqual(['7', String(BIG)])
  expect(load(plainAbi, { client: true })).not.toHaveProperty('c_errors')
})

test('anything else gives nothing', () => {
  const loop = new Error('loop')
  loop.cause = loop
  const quoting = new Error('memo was "assertion failure with message: x"')
  for (const value of [
    undefined,
    null,
    5,
    '',
    {},
    loop,
    quoting,
    { json: null },
    { response: { processed: { except: null } } },
  ])
    expect(contractError(value)).toBeUndefined()
})
