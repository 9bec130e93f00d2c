import { isRecord } from '@abi2ts/text'
import type { CallOptions, ClientOptions } from '../client/index.ts'
import { badArgument } from '../client/index-keys.ts'
import { isName } from '../codec/index.ts'
import { type Layout, liveLayout } from '../layout/index.ts'
import { connect } from '../rpc/index.ts'
import { fitting } from './fits.ts'

export interface VerifyOptions extends ClientOptions, CallOptions {}

export interface Verdict {
  /**
   * What the module would now get wrong. Empty while it still fits the chain.
   * @example ['table orders', 'action order.place', 'result price']
   */
  changed: string[]
}

const MAX_ABI_BYTES = 16_777_216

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
