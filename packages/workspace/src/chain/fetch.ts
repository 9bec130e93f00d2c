import { type Abi, AbiError, checkDepth, LIMITS, parseAbi } from '@abi2ts/core'
import { isName, NAME_RULE } from '@abi2ts/runtime/codec'
import { Abi2tsError, RpcError } from '@abi2ts/runtime/errors'
import { createRpc, describeUrl, type Rpc, type RpcOptions, resolveEndpoints } from '@abi2ts/runtime/rpc'
import { describeValue, quote } from '@abi2ts/text'
import type { Environment } from '../io/environment.ts'
import { connect } from './connect.ts'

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
    const given = String(account).includes('://') ? describeUrl(account) : describeValue(account)
    throw new Abi2tsError(`${given} is not an account name: a name is ${NAME_RULE}.`)
  }
  const [first] = resolveEndpoints(options)
  const where = options.url === undefined ? (options.network ?? 'xpr') : first!.origin
  const connection = options.fetch ? undefined : await connect(options.env ?? process.env)
  const rpc = createRpc({ ...options, fetch: options.fetch ?? connection?.fetch }, LIMITS.documentBytes)
  try {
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
    if (!(error instanceof RpcError)) throw error
    if (await hasDamagedAbi(rpc, account, error, options.signal)) {
      const message = `account ${quote(account)} exists on ${where}, but its ABI is damaged: the stored bytes do not unpack. Its owner must set the ABI again.`
      throw new RpcError('refused', message, { ...error, cause: error })
    }
    if (error.kind !== 'unknown-account') throw error
    const message = `account ${quote(account)} does not exist on ${where}. Check the name and the network.`
    throw new RpcError(error.kind, message, { ...error, cause: error })
  } finally {
    await connection?.close()
  }
}

/**
 * Whether `get_abi` failed on bytes that do not unpack. Leap 5 gives that the code of an unknown account,
 * and older nodes that of the fault. `get_raw_abi` does not unpack, so it tells.
 */
async function hasDamagedAbi(
  rpc: Rpc,
  account: string,
  error: RpcError,
  signal: AbortSignal | undefined,
): Promise<boolean> {
  const isLookUp = error.kind === 'unknown-account'
  if (isLookUp ? error.detail?.includes('unknown key') : error.kind !== 'refused') return false
  try {
    const stored = await rpc('get_raw_abi', { account_name: account }, (reply) => reply, signal)
    if (typeof stored.abi !== 'string' || stored.abi === '') return false
    if (!isLookUp) parseAbi(stored)
    return isLookUp
  } catch (fault) {
    if (fault instanceof RpcError) return false
    if (fault instanceof AbiError) return true
    throw fault
  }
}
