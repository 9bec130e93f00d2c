import { createRequire } from 'node:module'
import { nameValue } from './chain.ts'

const require = createRequire(import.meta.url)

/** Applies a packed action to a contract in the emulator, and returns the bytes of the table's rows. */
export async function runInVert({ abi, wasm }, action, table) {
  const { Blockchain } = require('@proton/vert')
  // The emulator takes the classes of its own client library.
  const { Transaction } = createRequire(require.resolve('@proton/vert'))('@greymass/eosio')
  const chain = new Blockchain()
  chain.createAccount({ name: action.account, abi, wasm })
  chain.createAccounts(...action.authorization.map(({ actor }) => actor))
  await chain.applyTransaction(
    Transaction.from({ expiration: 0, ref_block_num: 0, ref_block_prefix: 0, actions: [action] }),
  )

  const stored = chain.store.findTable(nameValue(action.account), nameValue(action.account), nameValue(table))
  const rows = []
  for (let row = stored.lowerbound(0n); row; row = stored.next(row.primaryKey)) rows.push(row.value)
  return rows
}
