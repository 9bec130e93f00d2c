import { Blockchain } from '@proton/vert'
import { unpackAbi } from '../../../src/dynamic.ts'
import { connect } from '../../../src/vert.ts'
import { contract } from '../vert/assemble.ts'
import { apiOf } from './api.ts'
import { deployToken } from './boot.ts'

/** A contract that does nothing. It is deployed with a bare ABI, because the emulator takes no ABI without code. */
const IDLE = contract({}).wasm

/** A chain on abi2ts/vert that scenarios can use in place of the real one. It begins with the same token and holders. */
export async function emulatedChain() {
  const blockchain = new Blockchain()
  const api = apiOf('http://127.0.0.1', { fetch: connect(blockchain).fetch })
  const accountOf = (name) =>
    blockchain.accounts[name] ?? blockchain.createAccount({ name, enableInline: true })

  const chain = {
    ...api,
    follower: api,
    createAccounts: async (...names) => names.map(accountOf),
    async deploy(name, { wasm, abi }) {
      const account = accountOf(name)
      account.setContract(abi instanceof Uint8Array ? unpackAbi(abi) : abi, wasm ?? account.wasm ?? IDLE)
    },
    settle: async () => {},
  }
  await chain.createAccounts('eosio')
  await deployToken(chain, 'eosio.token', ['alice', 'bob', 'carol'])
  return chain
}
