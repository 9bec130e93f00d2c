// Calls to a node, or to the `fetch` of abi2ts/vert. WharfKit packs and signs, so nothing here depends on abi2ts.
import { randomInt } from 'node:crypto'
import { setTimeout } from 'node:timers/promises'
import { Action, Serializer, Transaction } from '@wharfkit/antelope'

/** Resolves to the first truthy result of `look`. */
export async function until(what, look) {
  for (const end = Date.now() + 120_000; Date.now() < end; await setTimeout(100)) {
    const found = await look()
    if (found) return found
  }
  throw new Error(`waited two minutes for ${what}`)
}

/** Resolves to `{ error }` with the node's error code if the node refuses. Any other failure still rejects. */
export const orCode = (promise) =>
  promise.catch((error) => (error.reply ? { error: error.reply.error.code } : Promise.reject(error)))

/** Without a `key`, transactions go unsigned. */
export function apiOf(url, { key = undefined, fetch = globalThis.fetch } = {}) {
  /** `method` is a call of the chain API, or a path such as `trace_api/get_block`. A refusal rejects with its `reply`. */
  async function call(method, params = {}) {
    const path = method.includes('/') ? method : `chain/${method}`
    const response = await fetch(`${url}/v1/${path}`, { method: 'POST', body: JSON.stringify(params) })
    const reply = await response.json()
    if (response.ok) return reply
    const { code, details } = reply.error
    const message = `${method}: ${code} ${details.map((detail) => detail.message).join('; ')}`
    throw Object.assign(new Error(message), { status: response.status, reply })
  }

  // The system account's ABI is large and never changes, so it is fetched once.
  let systemAbi = null

  async function packedAction(action) {
    const isPacked = typeof action.data === 'string' || action.data instanceof Uint8Array
    if (isPacked) return Action.from(action)
    const abiOf = async (account) => (await call('get_abi', { account_name: account })).abi
    if (action.account !== 'eosio') return Action.from(action, await abiOf(action.account))
    systemAbi ??= await abiOf('eosio')
    return Action.from(action, systemAbi)
  }

  /** The body for `send_transaction`. An action's `data` is hex, bytes, or an object that fits the deployed ABI. */
  async function sign(actions) {
    const info = await call('get_info')
    const blockId = Buffer.from(info.last_irreversible_block_id, 'hex')
    const transaction = Transaction.from({
      expiration: Math.floor(Date.parse(`${info.head_block_time}Z`) / 1000) + 600,
      ref_block_num: blockId.readUInt16BE(2),
      ref_block_prefix: blockId.readUInt32LE(8),
      // This limit is never reached. It only gives equal actions different transaction ids.
      max_net_usage_words: randomInt(2 ** 21, 2 ** 28),
      actions: await Promise.all(actions.map(packedAction)),
    })
    const isSigned = key && actions.some(({ authorization }) => authorization.length > 0)
    return {
      signatures: isSigned ? [String(key.signDigest(transaction.signingDigest(info.chain_id)))] : [],
      compression: 'none',
      packed_context_free_data: '',
      packed_trx: Serializer.encode({ object: transaction }).hexString,
    }
  }

  /** Sends one transaction, and resolves to the reply. `options` are for the calls that take more than it. */
  async function transact(actions, method = 'send_transaction', options = {}) {
    const transaction = await sign(actions)
    return call(method, /^(send|push)_transaction$/.test(method) ? transaction : { transaction, ...options })
  }

  return { url, fetch, call, sign, transact }
}
