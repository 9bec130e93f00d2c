import { getEventListeners } from 'node:events'
import { JsonRpc } from '@proton/js'
import { APIClient, APIError, Name } from '@wharfkit/antelope'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { contractError } from '../../src/runtime.ts'
import { abiOf } from '../support/abi/abis.ts'
import { load } from '../support/abi/modules.ts'
import { chainRpc, nameValue, serveChain } from '../support/node/chain.ts'
import { FAULTS, failedCheck, nodeError, serve, serveAbis } from '../support/node/server.ts'

const abi = {
  ...abiOf({
    structs: { row: { id: 'uint8' } },
    tables: { rows: 'row' },
    actions: { ask: 'row' },
    results: { ask: 'uint8' },
  }),
  error_messages: [{ error_code: 7, error_msg: 'sold out' }],
}
const { c_client, c_verify, c_errors } = load(abi, { client: true })

const row = (code, id) => ({
  code,
  table: 'rows',
  scope: nameValue(code),
  primary: BigInt(id),
  secondary: 5n,
  hex: `0${id}`,
})
const ROWS = [row('c', 1), row('c', 2), row('c', 3), row('other', 4)]
const answer = { processed: { action_traces: [{ return_value_hex_data: '2a' }] } }

async function collect(iterable) {
  const items = []
  for await (const item of iterable) items.push(item)
  return items
}

// The first two are the lines of docs/reference/client.md.
const CONNECTIONS = {
  '@proton/js': (url) => {
    const rpc = new JsonRpc([url])
    return (method, params) => rpc.fetch(`/v1/chain/${method}`, params)
  },
  WharfKit: (url) => {
    const api = new APIClient({ url })
    return (method, params) => api.call({ path: `/v1/chain/${method}`, params })
  },
  'a bare fetch': (url) => async (method, params, signal) =>
    (
      await fetch(`${url}/v1/chain/${method}`, { method: 'POST', body: JSON.stringify(params), signal })
    ).json(),
}

describe.each(Object.entries(CONNECTIONS))('over %s', (_name, connect) => {
  test('a client reads tables, scopes and results', async () => {
    const { url } = await serveChain(ROWS, { abi, pageEnd: () => ({ size: 2 }), onRead: () => answer })
    const client = c_client({ rpc: connect(url) })
    expect(await client.table('rows').all()).toEqual([{ id: 1 }, { id: 2 }, { id: 3 }])
    expect(await client.at('other').table('rows').page({ limit: 1 })).toEqual({ rows: [{ id: 4 }] })
    expect(await collect(client.scopes('rows'))).toEqual(['c'])
    expect(await client.read('ask', { id: 1 })).toBe(42)
  })

  test('N_verify reads the ABI', async () => {
    const { url } = await serveAbis({ c: abi, other: { ...abi, tables: [] } })
    expect(await c_verify({ rpc: connect(url) })).toEqual({ changed: [] })
    expect(await c_verify({ rpc: connect(url), account: 'other' })).toEqual({ changed: ['table rows'] })
  })

  test.each([
    ['in an HTTP 200', () => failedCheck(7n)],
    ['in an HTTP 500', () => nodeError(500, 3050004, 'assertion failure with error code: 7')],
  ])("contractError finds the contract's refusal %s", async (_how, onRead) => {
    // @proton/js prints its errors.
    const log = vi.spyOn(console, 'log').mockImplementation(() => {})
    onTestFinished(() => log.mockRestore())
    const { url, calls } = await serveChain([], { onRead })
    const error = await c_client({ rpc: connect(url) })
      .read('ask', { id: 1 })
      .catch((error) => error)
    expect(contractError(error, c_errors)).toEqual({ code: 7n, message: 'sold out' })
    expect(calls).toHaveLength(1)
  })
})

describe('rpc', () => {
  const CALLS = [
    (options) => c_client(options).table('rows').get(1, options),
    (options) =>
      c_client(options)
        .table('rows')
        .page({ ...options, limit: 1 }),
    (options) => collect(c_client(options).scopes('rows', options)),
    (options) => c_client(options).read('ask', { id: 1 }, options),
    c_verify,
  ]

  test('what it throws comes through as it is, after one call', async () => {
    for (const call of CALLS) {
      for (const thrown of [new TypeError('fetch failed'), 'slow down', undefined]) {
        const now = () => {
          throw thrown
        }
        for (const rpc of [vi.fn(now), vi.fn(async () => now())]) {
          await expect(call({ rpc, retries: 5 })).rejects.toBe(thrown)
          expect(rpc).toHaveBeenCalledOnce()
        }
      }
    }
    const { url, calls } = await serve(FAULTS[503])
    await expect(c_verify({ rpc: CONNECTIONS.WharfKit(url) })).rejects.toBeInstanceOf(APIError)
    expect(calls).toHaveLength(1)
  })

  test("a rate limiter's wait is no timeout, and our own connection is not used", async () => {
    vi.useFakeTimers()
    onTestFinished(() => vi.useRealTimers())
    const node = chainRpc(ROWS)
    const rpc = (...args) =>
      new Promise((resolve) => setTimeout(resolve, 3_600_000)).then(() => node.rpc(...args))
    const fetch = vi.fn()
    const first = c_client({ rpc, fetch, timeout: 1 }).table('rows').first()
    expect(vi.getTimerCount()).toBe(1)
    await vi.runAllTimersAsync()
    expect([await first, node.calls.length, fetch.mock.calls]).toEqual([{ id: 1 }, 1, []])
  })

  test.each([
    [undefined],
    [null],
    ['<html>'],
    [[]],
    [{}],
    [{ error: 'quota' }],
    [{ rows: [{ id: 1 }], more: 0 }],
  ])('the reply %j is refused', async (reply) => {
    for (const call of CALLS)
      await expect(call({ rpc: async () => reply })).rejects.toMatchObject({ kind: 'bad-reply' })
  })

  test("a node's error that it resolves with is an RpcError", async () => {
    const rpc = async () => nodeError(400, 3060002, 'no such account')[1]
    await expect(c_verify({ rpc })).rejects.toMatchObject({
      kind: 'unknown-account',
      status: 400,
      code: 3060002,
    })
  })

  test('gets the signal, and an abort ends the wait even if it ignores that', async () => {
    for (const call of CALLS) {
      const controller = new AbortController()
      const rpc = vi.fn(() => new Promise(() => setTimeout(() => controller.abort('enough'))))
      await expect(call({ rpc, signal: controller.signal })).rejects.toBe('enough')
      await expect(call({ rpc, signal: controller.signal })).rejects.toBe('enough')
      expect(rpc.mock.calls.map(([, , signal]) => signal)).toEqual([controller.signal])
    }
  })

  test('leaves no listener on a signal', async () => {
    const { signal } = new AbortController()
    await c_client(chainRpc(ROWS)).table('rows').all({ signal })
    await expect(c_verify({ rpc: () => Promise.reject(5), signal })).rejects.toBe(5)
    expect(getEventListeners(signal, 'abort')).toEqual([])
  })

  test.each([[new JsonRpc(['http://127.0.0.1:1'])], ['http://127.0.0.1:1/secret'], [null]])(
    'that is no function is refused (%#)',
    (rpc) => {
      expect(() => c_client({ rpc })).toThrow(
        /^rpc: expected a function, got (an object|the given URL|null)$/,
      )
    },
  )
})

describe('at', () => {
  test('reads another account, whose name is then the default scope', async () => {
    const { rpc, calls } = chainRpc(ROWS, { onRead: () => answer })
    const client = c_client({ rpc })
    const other = client.at(Name.from('other'))
    expect([await other.table('rows').all(), await other.table('rows', 'c').all()]).toEqual([[{ id: 4 }], []])
    expect(await collect(other.scopes('rows'))).toEqual(['other'])
    expect([await client.table('rows').first(), await other.at('c').table('rows').first()]).toEqual([
      { id: 1 },
      { id: 1 },
    ])
    await other.read('ask', { id: 1 })
    const account = Buffer.from(BigUint64Array.of(nameValue('other')).buffer).toString('hex')
    expect(calls.at(-1).params.transaction.packed_trx).toContain(account)
  })

  test('shares the memory of which node is down, both ways', async () => {
    const [busy, good] = [await serve(FAULTS[503]), await serveChain(ROWS)]
    const client = c_client({ url: [busy.url, good.url] })
    for (const each of [client.at('other'), client, client.at('third')]) await each.table('rows').first()
    expect([busy.calls.length, good.calls.length]).toEqual([1, 3])
  })

  test("keeps the declared tables and the ABI's error texts", async () => {
    const tables = { rows: { indexes: { five: { position: 2, type: 'i64' } } } }
    const { rpc } = chainRpc(ROWS, { onRead: () => failedCheck(7n) })
    const other = load(abi, { client: true, tables }).c_client({ rpc }).at('third').at('other')
    expect(await other.table('rows').by('five').get('5')).toEqual({ id: 4 })
    await expect(other.read('ask', { id: 1 })).rejects.toThrow('(sold out)')
  })

  test.each([[''], [Name.from('')], [undefined], ['Bob'], [5]])('refuses %j', (account) => {
    expect(() => c_client(chainRpc([])).at(account)).toThrow('account: expected an account name')
  })
})
