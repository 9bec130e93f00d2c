import { type Abi, AbiError, checkDepth, LIMITS, parseAbi } from '@abi2ts/core'
import { isName, NAME_RULE } from '@abi2ts/runtime/codec'
import { Abi2tsError, RpcError } from '@abi2ts/runtime/errors'
import { createRpc, describeUrl, type Rpc, type RpcOptions, resolveEndpoints } from '@abi2ts/runtime/rpc'
import { describeValue, quote } from '@abi2ts/text'
import type { Environment } from '../io/environment.ts'
import { connect } from './connect.ts'

/** Which node `fetchAbi` asks, how long it waits, and how to cancel it. */
export interface FetchAbiOptions extends RpcOptions {
  /** Cancels the request, and any retries. */
  signal?: AbortSignal | undefined
  /**
   * The environment variables from which `HTTPS_PROXY`, `HTTP_PROXY` and `NO_PROXY` are read. They are not used if
   * you pass your own `fetch`.
   * @default process.env
   */
  env?: Environment | undefined
}

/**
 * Fetches the ABI of a deployed contract. It asks XPR Network unless you pass a `network` or a `url`. If one node
 * does not answer, it tries the next.
 * @throws An `RpcError`. Its `kind` is `'unknown-account'` if the account does not exist, and `'no-contract'` if the
 * account has no ABI.
 * @example
 * const abi = await fetchAbi('eosio.token', { network: 'xpr-testnet' })
 * const { code } = generate(abi, { account: 'eosio.token', name: 'token' })
 */
export async function fetchAbi(account: string, options: FetchAbiOptions = {}): Promise<Abi> {
  return parseAbi(await fetchAbiReply(account, options), { file: account })
}

/** Like `fetchAbi`, but returns the ABI unparsed, in the form of a `get_abi` reply. */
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
 * Whether `get_abi` failed because the stored ABI does not unpack. A chain stores whatever bytes `setabi` is given.
 *
 * Leap 5.0.3, chain_plugin.cpp: `get_abi` turns every fault into `account_query_exception`, which is also its error
 * for an unknown account. Older nodes report the fault itself. `get_raw_abi` returns the bytes without unpacking
 * them, so its answer tells the two cases apart.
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
