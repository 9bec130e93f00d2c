// Emulated chains with contracts that are written in WebAssembly's text format.
import { Blockchain } from '@proton/vert'
import { connect } from '../../../src/vert.ts'
import { by, contract } from './assemble.ts'

export * from './assemble.ts'

/** The error that a promise rejects with. */
export const failureOf = (promise) =>
  promise.then(
    () => Promise.reject(new Error('It did not fail.')),
    (error) => error,
  )

/** Returns a builder for each action: `(authorization = the contract's own, data = no bytes)`. */
export function deploy(blockchain, account, actions, options = {}) {
  blockchain.createAccount({ name: account, enableInline: true, ...contract(actions, options) })
  return Object.fromEntries(
    Object.keys(actions).map((name) => [
      name,
      (authorization = by(account), data = '') => ({ account, name, authorization, data }),
    ]),
  )
}

/** A chain with the accounts alice, bob and carol. */
export function newChain(options = {}) {
  const blockchain = new Blockchain()
  blockchain.createAccounts('alice', 'bob', 'carol')
  return {
    ...connect(blockchain, options),
    blockchain,
    deploy: (account, actions, more = {}) => deploy(blockchain, account, actions, more),
  }
}
