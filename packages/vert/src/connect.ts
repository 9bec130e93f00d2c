import { isName } from '@abi2ts/runtime/codec'
import { Abi2tsError } from '@abi2ts/runtime/errors'
import { describeValue, isRecord } from '@abi2ts/text'
import { Blockchain } from '@proton/vert'
import { serve } from './api/serve.ts'
import { watchDeployments } from './emulator/deployments.ts'
import { createNode } from './node/node.ts'
import { transact } from './transact.ts'
import type { Chain, ChainOptions, Emulator } from './types.ts'

// On import, because contracts are deployed before `connect` is called.
watchDeployments(new Blockchain())

/** A fork's, and that of a second copy of the package, is of another class with the same members. */
function isBlockchain(value: unknown): value is Blockchain {
  if (!isRecord(value)) return false
  const { accounts, store, createAccount } = value
  return (
    isRecord(accounts) && isRecord(store) && 'prefixesIndex' in store && typeof createAccount === 'function'
  )
}

/**
 * Lets builders, events and clients work on an emulated chain.
 *
 * @example
 * const chain = connect(blockchain)
 * shop_events(await chain.transact([shop.buy(auth, { id: 7n })]))
 * await shop_client({ fetch: chain.fetch }).table('orders').get(7n)
 */
export function connect(blockchain: Emulator, options: ChainOptions = {}): Chain {
  if (!isBlockchain(blockchain)) {
    throw new Abi2tsError(
      `connect: expected a Blockchain of @proton/vert or of a fork of it, got ${describeValue(blockchain)}`,
    )
  }
  const { maxInlineDepth = 4, maxReturnBytes = 256, privileged = [] } = options
  const limits = { maxInlineDepth, maxReturnBytes }
  for (const [name, value] of Object.entries(limits)) {
    if (!Number.isInteger(value) || value < 0)
      throw new Abi2tsError(`${name}: expected a whole number, got ${describeValue(value)}`)
  }
  if (!Array.isArray(privileged))
    throw new Abi2tsError(`privileged: expected an array of accounts, got ${describeValue(privileged)}`)
  for (const [i, name] of privileged.entries()) {
    if (!isName(name)) throw new Abi2tsError(`privileged[${i}]: expected a name, got ${describeValue(name)}`)
  }
  watchDeployments(blockchain)
  const node = createNode(blockchain, { ...limits, privileged: [...privileged] })
  return {
    transact: (actions) => node.inTurn(() => transact(node, actions)),
    fetch: (input, init) => serve(node, input, init),
  }
}
