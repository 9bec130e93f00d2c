// What a node checks in a transaction, and in an inline action, before any of it runs.
import type { Definitions } from '@abi2ts/runtime/layout'
import type { Account, Blockchain } from '@proton/vert'
import { typeIn } from '../abi/contract-abi.ts'
import { abiOf, accountOf } from '../emulator/deployments.ts'
import type { PermissionLevel } from '../types.ts'
import { authorizes, permissionOf, textOf } from './authority.ts'
import { type FaultName, NodeFault } from './fault.ts'
import type { Node } from './node.ts'
import type { Action, Transaction } from './transaction.ts'

function refusal(message: string): NodeFault {
  return new NodeFault('transaction_exception', message)
}

/** `role` says in the message what the account is needed for, and `fault` is what a node reports in that place. */
export function existingAccount(
  blockchain: Blockchain,
  name: string,
  role: string,
  fault: FaultName,
): Account {
  const account = accountOf(blockchain, name)
  if (account) return account
  throw new NodeFault(fault, `${role} '${name}' does not exist`)
}

/**
 * Finds the type of an action's data. A node would hand an action that the ABI lacks to the contract, which usually
 * ignores it. No wallet can send such an action, so in a test it is a mistake, and it is refused here.
 */
export function actionTypeOf(
  blockchain: Blockchain,
  account: string,
  name: string,
): { types: Definitions; type: string } {
  const contract = existingAccount(blockchain, account, "action's code account", 'transaction_exception')
  const layout = abiOf(contract)?.layout
  if (!layout) throw new NodeFault('action_not_found_exception', `account '${account}' has no contract`)
  const type = typeIn(layout.actions, name)
  if (type !== undefined) return { types: layout.types, type }
  throw new NodeFault('action_not_found_exception', `the ABI of '${account}' has no action '${name}'`)
}

/** The checks of Leap 5.0.3, transaction_context.cpp. */
export function admitTransaction(
  blockchain: Blockchain,
  transaction: Transaction,
  isReadOnly: boolean,
): void {
  const { actions, contextFreeActions, delay } = transaction
  if (contextFreeActions.length > 0)
    throw new NodeFault('not_emulated', '@proton/vert cannot run context-free actions')
  if (delay > 0) throw refusal('transaction cannot be delayed')
  // A node has no check of its own for an empty transaction. It only finds that nobody has authorized it.
  if (actions.length === 0 && !isReadOnly)
    throw new NodeFault('tx_no_auths', 'transaction must have at least one action')
  for (const { account, name, authorization } of actions) {
    actionTypeOf(blockchain, account, name)
    if (isReadOnly && authorization.length > 0)
      throw refusal(`read-only action '${name}' cannot have authorizations`)
    for (const level of authorization) checkLevel(blockchain, level, 'transaction_exception')
  }
  if (!isReadOnly && actions.every(({ authorization }) => authorization.length === 0))
    throw new NodeFault('tx_no_auths', 'transaction must have at least one authorization')
}

/**
 * The `eosio.code` permission of `sender` must satisfy each of the action's authorities. `sender` is `undefined` where
 * a node skips that check. Leap 5.0.3, apply_context.cpp (`execute_inline`): an unknown account or permission has
 * another error code here than in a transaction.
 */
export function admitInline(node: Node, action: Action, sender: string | undefined): void {
  existingAccount(
    node.blockchain,
    action.account,
    "inline action's code account",
    'action_validate_exception',
  )
  for (const level of action.authorization) checkLevel(node.blockchain, level, 'action_validate_exception')
  if (sender === undefined) return
  const proof = { permissions: [{ actor: sender, permission: 'eosio.code' }], keys: [], delaySeconds: 0 }
  for (const level of action.authorization) {
    if (authorizes(node, proof, [level])) continue
    throw new NodeFault(
      'unsatisfied_authorization',
      `the inline action ${action.account}::${action.name} declares authority ${textOf(level)}, which ${sender}@eosio.code does not satisfy`,
    )
  }
}

function checkLevel(blockchain: Blockchain, level: PermissionLevel, fault: FaultName): void {
  existingAccount(blockchain, level.actor, "action's authorizing actor", fault)
  if (!permissionOf(blockchain, level))
    throw new NodeFault(fault, `action's authorizations include a non-existent permission: ${textOf(level)}`)
}
