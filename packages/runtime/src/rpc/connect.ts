import { Abi2tsError } from '../errors/index.ts'
import { throwIfAborted, untilAborted } from './abort.ts'
import { describeUrl } from './endpoint.ts'
import { resultOf, throwIfRefused } from './reply.ts'
import { createRpc, type Rpc, type RpcOptions } from './rpc.ts'

/** A program's own connection: it posts `params` to `/v1/chain/<method>`, and resolves to the reply's parsed JSON. */
export type RpcFunction = (
  method: string,
  params: Record<string, unknown>,
  signal: AbortSignal | undefined,
) => Promise<unknown>

// `rpc` is not one of the `RpcOptions`, because those are also keys of the config file.
/** How a client reaches the chain. */
export interface ConnectionOptions extends RpcOptions {
  /**
   * The program's own connection, in place of `network`, `url`, `fetch`, `timeout` and `retries`.
   * It is called once for each request, and what it throws comes through as it is.
   * @example (method, params) => api.call({ path: `/v1/chain/${method}`, params })
   */
  rpc?: RpcFunction | undefined
}

/** Makes calls through the program's `rpc` function if it gave one, and else through `fetch`. */
export function connect(options: ConnectionOptions, maxReplyBytes: number): Rpc {
  const { rpc } = options
  if (rpc === undefined) return createRpc(options, maxReplyBytes)
  if (typeof rpc !== 'function') throw new Abi2tsError(`rpc: expected a function, got ${describeUrl(rpc)}`)

  return async (method, params, read, signal) => {
    throwIfAborted(signal)
    // Few libraries take a signal, so an abort ends the wait even if it cannot end the request.
    const reply = await untilAborted(rpc(method, params as Record<string, unknown>, signal), signal)
    throwIfRefused('rpc', reply)
    return resultOf('rpc', method, read(Object(reply)))
  }
}
