import { isName } from '@abi2ts/runtime/codec'
import { Abi2tsError } from '@abi2ts/runtime/errors'
import { describeValue, isRecord } from '@abi2ts/text'
import { Blockchain } from '@proton/vert'
import { serve } from './api/serve.ts'
import { watchDeployments } from './emulator/deployments.ts'
import { createNode } from './node/node.ts'
import { transact } from './transact.ts'
import type { Chain, ChainOptions, Emulator } from './types.ts'

// This runs on import, because tests deploy their contracts before they call `connect`.
watchDeployments(new Blockchain())

/** Judges by the members, because a blockchain from a fork or from a second copy of the package is of another class. */
function isBlockchain(value: unknown): value is Blockchain {
  if (!isRecord(value)) return false
  const { accounts, store, createAccount } = value
  return (
    isRecord(accounts) && isRecord(store) && 'prefixesIndex' in store && typeof createAccount === 'function'
  )
}

/**
 * Makes an emulated blockchain behave like a node, so that a generated module's builders, events and client work on it.
 *
 * Import `abi2ts/vert` before you deploy a contract, or the emulator drops the action results from its ABI. With a fork
 * of the emulator, call `connect` itself before you deploy.
 *
 * @example
 * const blockchain = new Blockchain()
 * blockchain.createContract('eosio.token', 'target/token.contract')
 * blockchain.createAccounts('alice')
 * const { transact, fetch } = connect(blockchain)
 *
 * const auth = [{ actor: 'eosio.token', permission: 'active' }]
 * await transact([token.create(auth, { issuer: 'alice', maximum_supply: '1000.0000 XPR' })])
 * await token_client({ fetch }).table('stat', 'XPR').first()
 * // { supply: '0.0000 XPR', max_supply: '1000.0000 XPR', issuer: 'alice' }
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
