import { isRecord } from '@abi2ts/text'
import type { CallOptions, ClientOptions } from '../client/index.ts'
import { badArgument } from '../client/index-keys.ts'
import { isName } from '../codec/index.ts'
import { type Layout, liveLayout } from '../layout/index.ts'
import { connect } from '../rpc/index.ts'
import { fitting } from './fits.ts'

/** The options of `N_verify`: those of the client, and a `signal`. */
export interface VerifyOptions extends ClientOptions, CallOptions {}

/** What `N_verify` found. */
export interface Verdict {
  /**
   * The tables, actions and results that the module would now get wrong. It is empty if the module still fits the
   * chain.
   * @example ['table accounts', 'action transfer', 'result balance']
   */
  changed: string[]
}

const MAX_ABI_BYTES = 16_777_216

/**
 * Only generated code calls this: it is a module's `N_verify`. It fetches the live ABI, and compares it with `own`, the
 * types that the module was generated from.
 */
export async function verifyLayout(
  defaultAccount: string,
  own: Layout,
  options: VerifyOptions = {},
): Promise<Verdict> {
  const { account = defaultAccount, signal } = options
  if (!isName(account)) throw badArgument('account', 'an account name', account)
  const live = await connect(options, MAX_ABI_BYTES)('get_abi', { account_name: account }, readLayout, signal)

  const changed = (['table', 'action', 'result'] as const).flatMap((noun) => {
    const entries = live[`${noun}s`]
    const fits = fitting(own.types, live.types, noun !== 'action')
    const isSound = (name: string, type: string): boolean =>
      Object.hasOwn(entries, name) && fits(type, entries[name]!)
    return Object.entries(own[`${noun}s`]).flatMap(([name, type]) =>
      isSound(name, type) ? [] : `${noun} ${name}`,
    )
  })
  return { changed }
}

function readLayout({ account_name: account, abi }: Record<string, unknown>): Layout | undefined {
  // An account whose contract was removed has no `abi`, and nothing of the module fits it.
  return isRecord(abi) ? liveLayout(abi) : typeof account === 'string' ? liveLayout({}) : undefined
}
