import { Abi2tsError } from '@abi2ts/runtime/errors'
import { describeValue } from '@abi2ts/text'
import { Blockchain } from '@proton/vert'
import { serve } from './api/serve.ts'
import { watchDeployments } from './emulator/deployments.ts'
import { createNode } from './node/node.ts'
import { transact } from './transact.ts'
import type { Chain, ChainOptions, Emulator } from './types.ts'

// On import, because contracts are deployed before `connect` is called.
watchDeployments()

/**
 * Lets builders, events and clients work on an emulated chain.
 *
 * @example
 * const chain = connect(blockchain)
 * shop_events(await chain.transact([shop.buy(auth, { id: 7n })]))
 * await shop_client({ fetch: chain.fetch }).table('orders').get(7n)
 */
export function connect(blockchain: Emulator, options: ChainOptions = {}): Chain {
  if (!(blockchain instanceof Blockchain)) {
    throw new Abi2tsError(
      `connect: expected a Blockchain of @proton/vert, got ${describeValue(blockchain)}. If it is one, two copies of that package are installed.`,
    )
  }
  const { maxInlineDepth = 4, maxReturnBytes = 256 } = options
  const limits = { maxInlineDepth, maxReturnBytes }
  for (const [name, value] of Object.entries(limits)) {
    if (!Number.isInteger(value) || value < 0)
      throw new Abi2tsError(`${name}: expected a whole number, got ${describeValue(value)}`)
  }
  const node = createNode(blockchain, limits)
  return {
    transact: (actions) => node.inTurn(() => transact(node, actions)),
    fetch: (input, init) => serve(node, input, init),
  }
}
