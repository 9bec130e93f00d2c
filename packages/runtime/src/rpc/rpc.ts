import { RpcError, type RpcErrorKind } from '../errors/index.ts'
import { sleep, throwIfAborted } from './abort.ts'
import type { Endpoint } from './endpoint.ts'
import { type EndpointOptions, resolveEndpoints } from './networks.ts'
import { resultOf } from './reply.ts'
import { type Advice, type Fetch, request } from './request.ts'

/** Which nodes to ask, and how patiently. */
export interface RpcOptions extends EndpointOptions {
  /**
   * Another `fetch`, such as that of `node-fetch`. A wrapper must pass on all of its second argument.
   * @default globalThis.fetch
   */
  fetch?: Fetch | undefined
  /**
   * Milliseconds that one request may take.
   * @default 10000
   */
  timeout?: number | undefined
  /**
   * How often to try each endpoint again after a timeout or another temporary failure. The other endpoints are tried
   * first. A `Retry-After` of up to 30 seconds is waited for, and an endpoint that asks for longer is not tried again.
   * @default 2
   */
  retries?: number | undefined
}

/** Calls `/v1/chain/<method>`. `read` returns the result, or `undefined` for a reply of the wrong shape. */
export type Rpc = <T>(
  method: string,
  params: object,
  read: (reply: Record<string, unknown>) => T | undefined,
  signal?: AbortSignal,
) => Promise<T>

/** After these failures the next endpoint is tried, and this one again later. */
const TEMPORARY: readonly RpcErrorKind[] = ['connection', 'timeout', 'busy']
/** After these failures the next endpoint is tried, and this one not again. Any other failure ends the call. */
const LOCAL: readonly RpcErrorKind[] = ['bad-reply', 'unsupported']

/** The longest `Retry-After` that a call waits for, in milliseconds. */
const MAX_WAIT = 30_000

/** One try of one endpoint, which is not due before the time `at`. */
interface Turn extends Advice {
  endpoint: Endpoint
  retry: number
  at: number
}

/** A connection that tries each endpoint in turn. Each call starts at the endpoint that answered last. */
export function createRpc(options: RpcOptions, maxReplyBytes: number): Rpc {
  const { fetch = (url, init) => globalThis.fetch(url, init), timeout = 10_000, retries = 2 } = options
  const transport = { fetch, timeout, maxReplyBytes }
  const endpoints = resolveEndpoints(options)
  let preferred = endpoints[0]!

  return async (method, params, read, signal) => {
    const failures = new Map<Endpoint, RpcError>()
    const turns = [...new Set([preferred, ...endpoints])].map(
      (endpoint): Turn => ({ endpoint, retry: 0, at: 0 }),
    )
    while (turns.length > 0) {
      const turn = turns.sort((a, b) => a.at - b.at).shift()!
      const { endpoint, retry, at } = turn
      // The bound also holds if the system's clock is set back meanwhile.
      if (at > Date.now()) await sleep(Math.min(at - Date.now(), MAX_WAIT), signal)
      throwIfAborted(signal)
      try {
        const reply = await request(transport, endpoint, method, params, signal, turn)
        const result = resultOf(endpoint.origin, method, read(reply))
        preferred = endpoint
        return result
      } catch (error) {
        if (!(error instanceof RpcError && [...TEMPORARY, ...LOCAL].includes(error.kind))) throw error
        failures.set(endpoint, error)
        const wait = Math.max(turn.retryAfter ?? 0, Math.min(200 * 2 ** retry, 5000))
        if (wait > MAX_WAIT) error.message += ` (it asks for a wait of ${Math.ceil(wait / 1000)} s)`
        else if (retry < retries && TEMPORARY.includes(error.kind))
          turns.push({ endpoint, retry: retry + 1, at: Date.now() + wait })
      }
    }
    throw combine([...failures.values()])
  }
}

function combine(failures: RpcError[]): RpcError {
  const last = failures.at(-1)!
  if (failures.length === 1) return last
  const message = ['every endpoint failed:', ...failures.map((failure) => failure.message)].join('\n  ')
  return new RpcError(last.kind, message, last)
}
