import { RpcError, type RpcErrorKind } from '../errors/index.ts'
import { throwIfAborted, untilAborted } from './abort.ts'
import type { Endpoint } from './endpoint.ts'
import { type EndpointOptions, resolveEndpoints } from './networks.ts'
import { resultOf } from './reply.ts'
import { type Fetch, request } from './request.ts'

export interface RpcOptions extends EndpointOptions {
  /** @default globalThis.fetch */
  fetch?: Fetch | undefined
  /**
   * Milliseconds that one request may take.
   * @default 10000
   */
  timeout?: number | undefined
  /**
   * How often the endpoints are tried again after passing faults.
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

/** Faults that may pass: the next endpoint is tried, and this one again later. */
const PASSING: readonly RpcErrorKind[] = ['connection', 'timeout', 'busy']
/** Faults of one endpoint: the next is tried, and this one not again. */
const LOCAL: readonly RpcErrorKind[] = ['bad-reply', 'unsupported']

export function createRpc(options: RpcOptions, maxReplyBytes: number): Rpc {
  const { fetch = (url, init) => globalThis.fetch(url, init), timeout = 10_000, retries = 2 } = options
  const endpoints = resolveEndpoints(options)
  let preferred = endpoints[0]!

  return async (method, params, read, signal) => {
    const failures = new Map<Endpoint, RpcError>()
    const candidates = new Set([preferred, ...endpoints])
    for (let round = 0; ; round++) {
      for (const endpoint of candidates) {
        throwIfAborted(signal)
        try {
          const reply = await request({ fetch, timeout, maxReplyBytes }, endpoint, method, params, signal)
          const result = resultOf(endpoint.origin, method, read(reply))
          preferred = endpoint
          return result
        } catch (error) {
          if (!(error instanceof RpcError)) throw error
          if (LOCAL.includes(error.kind)) candidates.delete(endpoint)
          else if (!PASSING.includes(error.kind)) throw error
          failures.set(endpoint, error)
        }
      }
      if (!(round < retries && candidates.size > 0)) throw combine([...failures.values()])
      let timer: ReturnType<typeof setTimeout> | undefined
      const pause = new Promise((resolve) => {
        timer = setTimeout(resolve, Math.min(200 * 2 ** round, 5000))
      })
      await untilAborted(pause, signal)
      clearTimeout(timer)
    }
  }
}

function combine(failures: RpcError[]): RpcError {
  const last = failures.at(-1)!
  if (failures.length === 1) return last
  const message = ['every endpoint failed:', ...failures.map((failure) => failure.message)].join('\n  ')
  return new RpcError(last.kind, message, last)
}
