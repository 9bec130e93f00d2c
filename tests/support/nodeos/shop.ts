import { readFileSync } from 'node:fs'
import { buildShop } from '../../contract/build.ts'
import { by } from '../vert/assemble.ts'

const built = await buildShop()
export const shopAbi = JSON.parse(readFileSync(`${built}.abi`, 'utf8'))

export const pay = (from, to, quantity, memo = '') => ({
  account: 'eosio.token',
  name: 'transfer',
  authorization: by(from),
  data: { from, to, quantity, memo },
})

/**
 * Deploys the AssemblyScript shop, which sells 100 items at 2 XPR, and gives each of `buyers` 100 XPR. Resolves to a
 * function that makes the shop's actions.
 */
export async function deployShop(chain, account, buyers = []) {
  await chain.createAccounts(...buyers)
  await chain.deploy(account, { abi: shopAbi, wasm: readFileSync(`${built}.wasm`) })
  const shop = (name, actor, data) => ({ account, name, authorization: by(actor), data })
  await chain.transact([
    shop('open', account, { price: '2.0000 XPR', stock: 100 }),
    ...buyers.map((buyer) => pay('alice', buyer, '100.0000 XPR')),
  ])
  await chain.settle()
  return shop
}
