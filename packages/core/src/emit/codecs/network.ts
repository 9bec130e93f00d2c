import { isNetworkName } from '@abi2ts/runtime/rpc'
import type { Context } from '../context.ts'
import { stringLiteral } from '../escape.ts'
import { type Code, call, statement } from '../syntax.ts'
import { runtime } from './calls.ts'

/** What a function that connects by its `options` does first. Nothing, in a module for the default network. */
export function networkNote({ module, network }: Context): Code[] {
  if (!isNetworkName(network) || network === 'xpr') return []
  const names = [module.name, network].map(stringLiteral)
  return [statement(call(runtime(module, 'noteNetwork'), ...names, 'options'))]
}
