// What is checked of a transaction, and of an inline action, before any of it runs.
import type { Definitions } from '@abi2ts/runtime/layout'
import type { Account, Blockchain } from '@proton/vert'
import { typeIn } from '../abi/contract-abi.ts'
import { abiOf, accountOf } from '../emulator/deployments.ts'
import type { PermissionLevel } from '../types.ts'
import { authorizes, permissionOf, textOf } from './authority.ts'
import { NodeFault } from './fault.ts'
import type { Node } from './node.ts'
import type { Action, Transaction } from './transaction.ts'

function refusal(message: string): NodeFault {
  return new NodeFault('transaction_exception', message)
}

export function existingAccount(blockchain: Blockchain, name: string, role: string): Account {
  const account = accountOf(blockchain, name)
  if (account) return account
  throw refusal(`${role} '${name}' does not exist`)
}

/** A node would run an unknown action and let it do nothing. No wallet can send one, so in a test it is a mistake. */
export function actionTypeOf(
  blockchain: Blockchain,
  account: string,
  name: string,
): { types: Definitions; type: string } {
  const layout = abiOf(existingAccount(blockchain, account, "action's code account"))?.layout
  if (!layout) throw new NodeFault('action_not_found_exception', `account '${account}' has no contract`)
  const type = typeIn(layout.actions, name)
  if (type !== undefined) return { types: layout.types, type }
  throw new NodeFault('action_not_found_exception', `the ABI of '${account}' has no action '${name}'`)
}

export function admitTransaction(
  blockchain: Blockchain,
  transaction: Transaction,
  isReadOnly: boolean,
): void {
  const { actions, contextFreeActions, delay } = transaction
  if (contextFreeActions.length > 0)
    throw new NodeFault('not_emulated', '@proton/vert cannot run context-free actions')
  if (delay > 0) throw refusal('transaction cannot be delayed')
  if (actions.length === 0) throw new NodeFault('tx_no_action', 'transaction must have at least one action')
  for (const { account, name, authorization } of actions) {
    actionTypeOf(blockchain, account, name)
    if (isReadOnly && authorization.length > 0)
      throw refusal(`read-only action '${name}' cannot have authorizations`)
    for (const level of authorization) checkLevel(blockchain, level)
  }
  if (!isReadOnly && actions.every(({ authorization }) => authorization.length === 0))
    throw new NodeFault('tx_no_auths', 'transaction must have at least one authorization')
}

/** `sender` must hold each of the action's authorities through `eosio.code`, unless it is `undefined`. */
export function admitInline(node: Node, action: Action, sender: string | undefined): void {
  existingAccount(node.blockchain, action.account, "inline action's code account")
  for (const level of action.authorization) {
    checkLevel(node.blockchain, level)
    if (sender === undefined) continue
    const proof = { permissions: [{ actor: sender, permission: 'eosio.code' }], keys: [], delaySeconds: 0 }
    if (authorizes(node, proof, [level])) continue
    throw new NodeFault(
      'unsatisfied_authorization',
      `the inline action ${action.account}::${action.name} declares authority ${textOf(level)}, which ${sender}@eosio.code does not satisfy`,
    )
  }
}

function checkLevel(blockchain: Blockchain, level: PermissionLevel): void {
  existingAccount(blockchain, level.actor, "action's authorizing actor")
  if (!permissionOf(blockchain, level))
    throw refusal(`action's authorizations include a non-existent permission: ${textOf(level)}`)
}
