import { type Abi, checkDepth, LIMITS, parseAbi } from '@abi2ts/core'
import { isName, NAME_RULE } from '@abi2ts/runtime/codec'
import { Abi2tsError, RpcError } from '@abi2ts/runtime/errors'
import { createRpc, type Fetch, type RpcOptions, resolveEndpoints } from '@abi2ts/runtime/rpc'
import { describeValue, quote } from '@abi2ts/text'
import type { Environment } from '../io/environment.ts'
import { reasonOf } from '../io/errors.ts'

export interface FetchAbiOptions extends RpcOptions {
  signal?: AbortSignal | undefined
  /**
   * Where `HTTPS_PROXY`, `HTTP_PROXY` and `NO_PROXY` are read from, unless `fetch` is given.
   * @default process.env
   */
  env?: Environment | undefined
}

/**
 * Fetches a contract's ABI from a node, falling over to the network's next endpoint.
 * Throws an `RpcError` whose `kind` tells an unknown account, a missing contract and a network fault apart.
 */
export async function fetchAbi(account: string, options: FetchAbiOptions = {}): Promise<Abi> {
  return parseAbi(await fetchAbiReply(account, options), { file: account })
}

/** The same, as the `get_abi` reply. */
export async function fetchAbiReply(
  account: string,
  options: FetchAbiOptions,
): Promise<{ account_name: string; abi: unknown }> {
  if (!isName(account) || account === '') {
    throw new Abi2tsError(`${describeValue(account)} is not an account name: a name is ${NAME_RULE}.`)
  }
  const [first] = resolveEndpoints(options)
  const where = options.url === undefined ? (options.network ?? 'xpr') : new URL(first!).origin
  const connection = options.fetch ? undefined : await connect(options.env ?? process.env)
  try {
    const rpc = createRpc({ ...options, fetch: options.fetch ?? connection?.fetch }, LIMITS.documentBytes)
    const isReply = (reply: Record<string, unknown>): boolean => 'account_name' in reply || 'abi' in reply
    const { abi } = await rpc(
      'get_abi',
      { account_name: account },
      (reply) => (isReply(reply) ? reply : undefined),
      options.signal,
    )
    checkDepth(abi, account)
    if (abi != null) return { account_name: account, abi }
    throw new RpcError(
      'no-contract',
      `account ${quote(account)} exists on ${where}, but has no contract (no ABI).`,
    )
  } catch (error) {
    if (!(error instanceof RpcError) || error.kind !== 'unknown-account') throw error
    const message = `account ${quote(account)} does not exist on ${where}. Check the name and the network.`
    throw new RpcError(error.kind, message, { ...error, cause: error })
  } finally {
    await connection?.close()
  }
}

async function connect(env: Environment): Promise<{ fetch: Fetch; close(): Promise<void> }> {
  const { EnvHttpProxyAgent, fetch } = await import('undici')
  // As for curl, a proxy may be given without its scheme.
  const proxy = (url = ''): string => (url === '' || url.includes('://') ? url : `http://${url}`)
  try {
    const dispatcher = new EnvHttpProxyAgent({
      httpProxy: proxy(env.http_proxy ?? env.HTTP_PROXY),
      httpsProxy: proxy(env.https_proxy ?? env.HTTPS_PROXY),
      noProxy: env.no_proxy ?? env.NO_PROXY ?? '',
    })
    return {
      fetch: (url, init) => fetch(url, { ...init, dispatcher }) as ReturnType<Fetch>,
      close: () => dispatcher.destroy(),
    }
  } catch (cause) {
    throw new Abi2tsError(`HTTP_PROXY or HTTPS_PROXY is not a usable proxy URL: ${reasonOf(cause)}.`, {
      cause,
    })
  }
}
