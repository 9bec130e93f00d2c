import { isNetworkName } from '@abi2ts/runtime/rpc'
import type { Context } from '../context.ts'
import { stringLiteral } from '../escape.ts'
import { type Code, call, statement } from '../syntax.ts'
import { runtime } from './calls.ts'

/** The call of `noteNetwork` that starts `N_client` and `N_verify`. A module for the default network has none. */
export function networkNote({ module, network }: Context): Code[] {
  if (!isNetworkName(network) || network === 'xpr') return []
  const names = [module.name, network].map(stringLiteral)
  return [statement(call(runtime(module, 'noteNetwork'), ...names, 'options'))]
}
