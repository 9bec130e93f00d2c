import { abiOf, hasPartialAbi } from '../emulator/deployments.ts'
import { NodeFault } from '../node/fault.ts'
import type { Node } from '../node/node.ts'
import { accountParam, type Params } from './params.ts'

export function getAbi({ blockchain }: Node, params: Params): object {
  const account = accountParam(blockchain, params, 'account_name')
  const name = String(account.name)
  if (hasPartialAbi(account)) {
    throw new NodeFault(
      'not_emulated',
      `@proton/vert has dropped the results from the ABI of '${name}'. Import abi2ts/vert before deploying the contract, and give the ABI as text or a plain object.`,
    )
  }
  return { account_name: name, abi: abiOf(account)?.document }
}
