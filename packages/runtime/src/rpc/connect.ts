import { Abi2tsError } from '../errors/index.ts'
import { throwIfAborted, untilAborted } from './abort.ts'
import { describeUrl } from './endpoint.ts'
import { resultOf, throwIfRefused } from './reply.ts'
import { createRpc, type Rpc, type RpcOptions } from './rpc.ts'

/** Posts `params` to `/v1/chain/<method>`, and resolves to the reply's parsed JSON. */
export type RpcFunction = (
  method: string,
  params: Record<string, unknown>,
  signal: AbortSignal | undefined,
) => Promise<unknown>

// Apart from `RpcOptions`, whose keys are also those of the config file.
export interface ConnectionOptions extends RpcOptions {
  /**
   * The program's own connection, in place of `network`, `url`, `fetch`, `timeout` and `retries`.
   * It is called once for each request, and what it throws comes through as it is.
   * @example (method, params) => api.call({ path: `/v1/chain/${method}`, params })
   */
  rpc?: RpcFunction | undefined
}

/** The caller's connection if there is one, or else our own. */
export function connect(options: ConnectionOptions, maxReplyBytes: number): Rpc {
  const { rpc } = options
  if (rpc === undefined) return createRpc(options, maxReplyBytes)
  if (typeof rpc !== 'function') throw new Abi2tsError(`rpc: expected a function, got ${describeUrl(rpc)}`)

  return async (method, params, read, signal) => {
    throwIfAborted(signal)
    // Few libraries take a signal, so an abort ends the wait even if it cannot end the request.
    const reply = await untilAborted(rpc(method, params as Record<string, unknown>, signal), signal)
    throwIfAborted(signal)
    throwIfRefused('rpc', reply)
    return resultOf('rpc', method, read(Object(reply)))
  }
}
