// biome-ignore-all lint/suspicious/noTemplateCurlyInString: a node's error formats use this syntax
import { createHash } from 'node:crypto'
import { createServer } from 'node:http'
import { ABI, Serializer } from '@wharfkit/antelope'
import { onTestFinished } from 'vitest'

/**
 * A loopback server for one test. `handle` gets `{ method, params, body, count, request, response }` and returns
 * a JSON body, or `[status, body]`, or nothing if it has dealt with `response` itself.
 */
export async function serve(handle) {
  const calls = []
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString()
    const call = {
      method: request.url.split('?')[0].split('/').at(-1),
      path: request.url,
      params: parseJson(body || '{}'),
    }
    calls.push(call)
    const result = await handle({ ...call, body, count: calls.length, request, response })
    if (result === undefined) return
    const [status, reply] = Array.isArray(result) ? result : [200, result]
    response.writeHead(status, { 'access-control-allow-origin': '*' })
    response.end(typeof reply === 'string' ? reply : JSON.stringify(reply))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const close = () => {
    server.closeAllConnections()
    return new Promise((resolve) => server.close(() => resolve()))
  }
  onTestFinished(close)
  return { url: `http://127.0.0.1:${server.address().port}`, calls, server, close }
}

function parseJson(text) {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** The URL of a server of ours that has stopped. */
export async function deadUrl() {
  const { url, close } = await serve(() => ({}))
  await close()
  return url
}

const EXCEPTIONS = {
  3010000: ['chain_type_exception', 'chain type exception'],
  3010001: ['name_type_exception', 'Invalid name'],
  3015004: ['invalid_type_inside_abi', 'The type defined in the ABI is invalid'],
  3050003: ['eosio_assert_message_exception', 'eosio_assert_message assertion failure'],
  3050004: ['eosio_assert_code_exception', 'eosio_assert_code assertion failure'],
  3060002: ['account_query_exception', 'Account Query Exception'],
  3060003: ['contract_table_query_exception', 'Contract Table Query Exception'],
  3080004: [
    'tx_cpu_usage_exceeded',
    'Transaction exceeded the current CPU usage limit imposed on the transaction',
  ],
  3200006: ['invalid_http_request', 'invalid http request'],
}
const STATUS_TEXTS = { 400: 'Invalid Request', 404: 'Not Found', 503: 'Busy' }
const exception = (code) => EXCEPTIONS[code] ?? ['exception', 'unspecified']

export function nodeError(status, code, message) {
  const [name, what] = exception(code)
  const details = [{ message, file: 'chain_plugin.cpp', line_number: 1, method: 'handle' }]
  const outer = STATUS_TEXTS[status] ?? 'Internal Service Error'
  return [status, { code: status, message: outer, error: { code, name, what, details } }]
}

/** A node's reply for an action that failed. It comes with HTTP 200, and the error is inside the trace. */
export function failedTrace(code, format, data) {
  const [name, message] = exception(code)
  const context = { level: 'error', file: 'cf_system.cpp', line: 1, method: 'handle' }
  const stack = [
    { context, format, data },
    { context, format: 'pending console output: ${console}', data: { console: '' } },
  ]
  const except = { code, name, message, stack }
  const id = '00'.repeat(32)
  return { transaction_id: id, processed: { id, receipt: null, action_traces: [{ except }], except } }
}

/** A node's reply when a contract's `check` fails. The `reason` is its message, or its code as a bigint. */
export function failedCheck(reason) {
  if (typeof reason === 'string')
    return failedTrace(3050003, 'assertion failure with message: ${s}', { s: reason })
  const error_code = reason > 0xffffffffn ? String(reason) : Number(reason)
  return failedTrace(3050004, 'assertion failure with error code: ${error_code}', { error_code })
}

/** Like `serve`, but refuses the requests that a node would. `methods` has a handler for each API method. */
export function serveNode(methods) {
  return serve((call) => {
    const { headers, socket } = call.request
    if (headers.host !== `127.0.0.1:${socket.localPort}`) {
      const error = { code: 0, name: '', what: '', details: [] }
      return [400, { code: 400, message: 'Disallowed HTTP HOST header in the request', error }]
    }
    if (!methods[call.method] || call.path !== `/v1/chain/${call.method}`)
      return nodeError(404, 0, 'Unknown Endpoint')
    if (!call.body || !call.params)
      return nodeError(400, 3200006, 'Unable to parse valid input from POST body')
    return methods[call.method](call)
  })
}

/**
 * Serves `get_abi` and `get_raw_abi` as Leap 5 does, from a map of accounts that the test may change.
 * `null` is an account with no contract, bytes are what `setabi` stored, and a function is a handler.
 */
export function serveAbis(accounts) {
  const lookUp = (reply) => (call) => {
    const { account_name } = call.params
    const abi = accounts[account_name]
    if (typeof abi === 'function') return abi(call)
    const failure = (cause) => nodeError(400, 3060002, `unable to retrieve account abi (${cause})`)
    if (abi === undefined) return failure(`unknown key (eosio::chain::name): ${account_name}`)
    try {
      return { account_name, ...reply(abi) }
    } catch (error) {
      return failure(error.message)
    }
  }
  return serveNode({
    get_abi: lookUp((abi) => {
      if (!(abi instanceof Uint8Array)) return abi === null ? {} : { abi }
      return abi.length > 4 ? { abi: Serializer.decode({ data: abi, type: ABI }) } : {}
    }),
    get_raw_abi: lookUp((abi) => {
      const isPacked = abi === null || abi instanceof Uint8Array
      const bytes = Buffer.from(isPacked ? (abi ?? []) : Serializer.encode({ object: ABI.from(abi) }).array)
      const abi_hash = createHash('sha256').update(bytes).digest('hex')
      return { code_hash: '00'.repeat(32), abi_hash, abi: bytes.toString('base64') }
    }),
  })
}

/** Ways for a node to fail, as handlers. */
export const FAULTS = {
  reset: ({ request }) => void request.socket.destroy(),
  429: () => [429, 'slow down'],
  503: () => nodeError(503, 0, 'busy'),
  'half a body': ({ response }) => {
    response.writeHead(200, { 'content-length': 500 })
    response.write('{"account_name":"shop","abi":{"vers', () => response.destroy())
  },
  'half a body, cleanly ended': () => [200, '{"account_name":"shop","abi":{"vers'],
}
