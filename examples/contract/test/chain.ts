import { TimePoint } from '@greymass/eosio'
import { Blockchain } from '@proton/vert'
import { connect } from 'abi2ts/vert'
import { token, token_client } from '../contracts/token.js'

const blockchain = new Blockchain()
blockchain.createContract('eosio.token', 'assembly/target/token.contract') // the .wasm and the .abi
blockchain.createAccounts('alice', 'bob')

// `transact` runs actions. `fetch` answers as a node would, so the client needs no network.
export const { transact, fetch } = connect(blockchain)
export const client = token_client({ fetch })

export const by = (actor: string) => [{ actor, permission: 'active' }]

/** The emulator's clock stands still until you set it. */
export const setTime = (time: string) => blockchain.setTime(TimePoint.from(time))

/** Empties the tables and gives alice 100 XPR. */
export async function reset() {
  blockchain.resetTables()
  setTime('2030-01-01T00:00:00')
  await transact([
    token.create(by('eosio.token'), { issuer: 'alice', maximum_supply: '1000.0000 XPR' }),
    token.issue(by('alice'), { to: 'alice', quantity: '100.0000 XPR', memo: '' }),
  ])
}
