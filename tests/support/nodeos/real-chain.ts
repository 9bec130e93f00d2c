import { ABI, PrivateKey, Serializer } from '@wharfkit/antelope'
import { apiOf, until } from './api.ts'

const by = (actor) => [{ actor, permission: 'active' }]
const system = (name, actor, data) => ({ account: 'eosio', name, authorization: by(actor), data })

/** What tests do with the running chain. One key, made for this run, holds every account. */
export function realChain({ producer, follower, privateKey, version }) {
  const key = PrivateKey.from(privateKey)
  const api = apiOf(producer.url, { key })
  const followerApi = apiOf(follower.url, { key })

  /** Skips those that exist. Each account's own contract may send inline actions in its name. */
  async function createAccounts(...names) {
    const actions = []
    for (const name of names) {
      if (await api.call('get_code_hash', { account_name: name }).catch(() => false)) continue
      const owner = { threshold: 1, keys: [{ key: key.toPublic(), weight: 1 }], accounts: [], waits: [] }
      const accounts = [{ permission: { actor: name, permission: 'eosio.code' }, weight: 1 }]
      const data = { creator: 'eosio', name, owner, active: { ...owner, accounts } }
      actions.push(system('newaccount', 'eosio', data))
    }
    if (actions.length > 0) await api.transact(actions)
  }

  /** Creates the account if need be. Either part may be left out, and `abi` may be packed already. */
  async function deploy(account, { wasm = undefined, abi = undefined }) {
    await createAccounts(account)
    if (wasm) {
      await api
        .transact([system('setcode', account, { account, vmtype: 0, vmversion: 0, code: wasm })])
        .catch((error) => (error.reply?.error.name === 'set_exact_code' ? undefined : Promise.reject(error)))
    }
    if (!abi) return
    const packed = abi instanceof Uint8Array ? abi : Serializer.encode({ object: ABI.from(abi) })
    await api.transact([system('setabi', account, { account, abi: packed })])
  }

  /** Waits until all that was sent so far is irreversible on both nodes. Resolves to that block's number. */
  async function settle() {
    const wanted = (await api.call('get_info')).head_block_num + 1
    for (const node of [api, followerApi])
      await until(
        `block ${wanted}`,
        async () => (await node.call('get_info')).last_irreversible_block_num >= wanted,
      )
    return wanted
  }

  return {
    ...api,
    historyUrl: producer.historyUrl,
    /** The node that does not produce. It serves read-only calls and `retry_trx`, and lags until `settle`. */
    follower: { ...followerApi, historyUrl: follower.historyUrl },
    key,
    version,
    createAccounts,
    deploy,
    settle,
  }
}
