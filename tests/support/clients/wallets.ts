import { SigningRequest } from '@proton/signing-request/lib/proton-signing-request.m.js'
import { ABI, Serializer } from '@wharfkit/antelope'
import { Session } from '@wharfkit/session'
import { parseAbi } from '../../../packages/core/src/index.ts'

// Real sessions with a stub wallet. Each takes one action or several, and resolves to the hex that it is asked to sign.

const CHAIN = '11'.repeat(32)
export const SIGNER = { actor: 'alice', permission: 'active' }
const HEADER = {
  expiration: '2030-01-01T00:00:00',
  ref_block_num: 1,
  ref_block_prefix: 1,
  max_net_usage_words: 0,
  max_cpu_usage_ms: 0,
  delay_sec: 0,
  context_free_actions: [],
  transaction_extensions: [],
}

export function packed(source) {
  const abi = parseAbi(source)
  // WharfKit would fill in an empty version.
  return Serializer.encode({ object: Object.assign(ABI.from(abi), { version: abi.version }) }).array
}

const hexOf = ({ actions }) => actions.map(({ data }) => data.hexString).join(' ')

export async function wharfkitSession(abi, actions) {
  let signed = ''
  const walletPlugin = {
    id: 'stub',
    metadata: {},
    config: {},
    async sign({ transaction }) {
      signed = hexOf(transaction)
      return { signatures: [] }
    },
  }
  const reply = {
    account_name: 'c',
    code_hash: CHAIN,
    abi_hash: CHAIN,
    abi: Buffer.from(packed(abi)).toString('base64'),
  }
  const session = new Session(
    { chain: { id: CHAIN, url: 'http://127.0.0.1:9' }, permissionLevel: SIGNER, walletPlugin },
    { fetch: async () => Response.json(reply) },
  )
  await session.transact({ transaction: { ...HEADER, actions: [actions].flat() } }, { broadcast: false })
  return signed
}

export async function protonRequest(abi, actions) {
  const abiProvider = { getAbi: async () => structuredClone(parseAbi(abi)) }
  const request = await SigningRequest.create(
    { chainId: CHAIN, transaction: { ...HEADER, actions: [actions].flat() } },
    { abiProvider },
  )
  return hexOf(request.resolve(await request.fetchAbis(abiProvider), SIGNER).transaction)
}
