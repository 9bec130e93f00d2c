import { readFileSync } from 'node:fs'
import { Blockchain } from '@proton/vert'
import { connect } from '../../../src/vert.ts'
import { buildShop, tokenBuild } from '../../contract/build.ts'
import { load } from '../abi/modules.ts'
import { by } from './wat.ts'

export { by, failureOf } from './wat.ts'

export const shopBuild = await buildShop()
export const shopAbi = JSON.parse(readFileSync(`${shopBuild}.abi`, 'utf8'))
export const shopWasm = readFileSync(`${shopBuild}.wasm`)
export const tokenAbi = JSON.parse(readFileSync(`${tokenBuild}.abi`, 'utf8'))

const tables = {
  orders: {
    key: 'uint64',
    indexes: {
      buyer: { position: 2, type: 'name' },
      total: { position: 3, type: 'i128' },
      weight: { position: 4, type: 'float64' },
    },
  },
  refs: {
    indexes: {
      number: { position: 2, type: 'sha256' },
      hash: { position: 3, type: 'sha256' },
      bigEndian: { position: 4, type: 'sha256' },
    },
  },
}

export const shopModule = load(shopAbi, { account: 'shop', client: true, tables })
export const tokenModule = load(tokenAbi, { account: 'eosio.token', client: true })
export const { shop } = shopModule
export const { eosio_token: token } = tokenModule

export const pay = (from, to, quantity, memo = '') => token.transfer(by(from), { from, to, quantity, memo })

export const buy = (buyer, id, count = 1) => shop.buy(by(buyer), { buyer, id, count })

/** A chain on which the shop sells 100 items at 2 XPR. Alice and Bob each have 100 XPR, and 50 as credit. */
export async function openShop(options = {}) {
  const blockchain = new Blockchain()
  blockchain.createContract('shop', shopBuild)
  blockchain.createContract('eosio.token', tokenBuild)
  blockchain.createAccounts('alice', 'bob', 'carol')
  const chain = connect(blockchain, options)
  await chain.transact([
    token.create(by('eosio.token'), { issuer: 'alice', maximum_supply: '1000.0000 XPR' }),
    token.issue(by('alice'), { to: 'alice', quantity: '300.0000 XPR', memo: '' }),
    pay('alice', 'bob', '150.0000 XPR'),
    shop.open(by('shop'), { price: '2.0000 XPR', stock: 100 }),
    pay('alice', 'shop', '50.0000 XPR'),
    pay('bob', 'shop', '50.0000 XPR'),
  ])
  const { fetch } = chain
  return {
    ...chain,
    blockchain,
    client: shopModule.shop_client({ fetch }),
    tokenClient: tokenModule.eosio_token_client({ fetch }),
    /** Resolves to the reply's body, with its HTTP status. */
    async call(method, params) {
      const response = await fetch(`http://127.0.0.1/v1/chain/${method}`, { body: JSON.stringify(params) })
      return { status: response.status, ...(await response.json()) }
    },
  }
}
