import { packAbi } from '@abi2ts/core/dynamic'
import { toHex } from '@abi2ts/runtime/codec'
import { sha256 } from '@noble/hashes/sha2.js'
import type { Account } from '@proton/vert'
import { base64 } from '@scure/base'
import { abiOf, hasPartialAbi } from '../emulator/deployments.ts'
import { NodeFault } from '../node/fault.ts'
import type { Node } from '../node/node.ts'
import { accountParam, type Params, textParam } from './params.ts'

export function getAbi({ blockchain }: Node, params: Params): object {
  const account = accountParam(blockchain, params, 'account_name')
  return { account_name: String(account.name), abi: documentOf(account) }
}

export function getRawAbi({ blockchain }: Node, params: Params): object {
  const account = accountParam(blockchain, params, 'account_name')
  const document = documentOf(account)
  const packed = document ? packAbi(document) : new Uint8Array()
  const hash = toHex(sha256(packed))
  return {
    account_name: String(account.name),
    code_hash: toHex(account.wasm ? sha256(account.wasm) : new Uint8Array(32)),
    abi_hash: hash,
    abi: textParam(params, 'abi_hash').toLowerCase() === hash ? undefined : base64.encode(packed),
  }
}

function documentOf(account: Account): object | undefined {
  if (!hasPartialAbi(account)) return abiOf(account)?.document
  throw new NodeFault(
    'not_emulated',
    `@proton/vert has dropped the results from the ABI of '${account.name}'. Import abi2ts/vert (with a fork of the emulator, call connect) before deploying the contract, and give the ABI as text or a plain object.`,
  )
}
