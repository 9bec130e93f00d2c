import { createServer } from 'node:http'
import { onTestFinished } from 'vitest'

/**
 * A loopback server for one test. `handle` gets `{ method, params, count, request, response }` and returns
 * a JSON body, or `[status, body]`, or nothing if it has dealt with `response` itself.
 */
export async function serve(handle) {
  const calls = []
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString()
    const call = {
      method: request.url.split('/').at(-1),
      path: request.url,
      params: JSON.parse(body || '{}'),
    }
    calls.push(call)
    const result = await handle({ ...call, count: calls.length, request, response })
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

/** The URL of a server of ours that has stopped. */
export async function deadUrl() {
  const { url, close } = await serve(() => ({}))
  await close()
  return url
}

export function nodeError(status, code, message) {
  return [
    status,
    { code: status, message: 'Error', error: { code, name: 'x', what: 'x', details: [{ message }] } },
  ]
}

/** Serves `get_abi` from a map of accounts that the test may change. `null` is an account with no contract. */
export function serveAbis(accounts) {
  return serve((call) => {
    const { account_name } = call.params
    const abi = accounts[account_name]
    if (typeof abi === 'function') return abi(call)
    if (abi === undefined) return nodeError(400, 3060002, 'unable to retrieve account abi')
    return abi === null ? { account_name } : { account_name, abi }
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
