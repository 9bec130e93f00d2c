// Turns a chain of one block into one like today's public chains: every protocol feature, and a token.
import { readFileSync } from 'node:fs'
import { tokenBuild } from '../../contract/build.ts'
import { by, contract, DATA } from '../vert/assemble.ts'

/** The system account's contract. It runs for native actions too, so it has room for the largest `setcode`. */
const SYSTEM = contract(
  {
    activate: `(call $preactivate_feature (i32.const ${DATA}))`,
    setpriv: `(call $set_privileged (i64.load (i32.const ${DATA})) (i32.const 1))`,
  },
  { memory: '(memory 9)' },
)

export async function activateFeatures(chain) {
  // A feature is listed after those that it depends on.
  const features = await chain.call('producer/get_supported_protocol_features')
  const digestsOf = (isWanted) =>
    features
      .filter(({ specification }) => isWanted(specification[0].value))
      .map(({ feature_digest }) => feature_digest)

  await chain.call('producer/schedule_protocol_feature_activations', {
    protocol_features_to_activate: digestsOf((name) => name === 'PREACTIVATE_FEATURE'),
  })
  // The current block has begun without the feature, so the feature is active only from the block after it.
  await chain.settle()
  await chain.settle()
  // The account keeps its built-in ABI, which describes the native actions.
  await chain.deploy('eosio', { wasm: SYSTEM.wasm })
  await chain.transact(
    digestsOf((name) => !['PREACTIVATE_FEATURE', 'SAVANNA'].includes(name)).map((data) => ({
      account: 'eosio',
      name: 'activate',
      authorization: by('eosio'),
      data,
    })),
  )
  await chain.settle()
}

/** Deploys the standard token. With 4 decimals, `holders` each get 1,000,000 XPR. */
export async function deployToken(chain, account, holders) {
  const abi = JSON.parse(readFileSync(`${tokenBuild}.abi`, 'utf8'))
  await chain.createAccounts(...holders)
  await chain.deploy(account, { abi, wasm: readFileSync(`${tokenBuild}.wasm`) })
  const action = (name, data) => ({ account, name, authorization: by(account), data })
  const all = '1000000000.0000 XPR'
  await chain.transact([
    action('create', { issuer: account, maximum_supply: all }),
    action('issue', { to: account, quantity: all, memo: '' }),
    ...holders.map((to) => action('transfer', { from: account, to, quantity: '1000000.0000 XPR', memo: '' })),
  ])
}
