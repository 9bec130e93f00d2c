// What is checked of a transaction, and of an inline action, before any of it runs.
import type { Definitions } from '@abi2ts/runtime/layout'
import type { Account, Blockchain } from '@proton/vert'
import { typeIn } from '../abi/contract-abi.ts'
import { abiOf, accountOf } from '../emulator/deployments.ts'
import type { PermissionLevel } from '../types.ts'
import { NodeFault } from './fault.ts'
import type { Action, Transaction } from './transaction.ts'

/** A new chain's `max_authority_depth`. */
const MAX_AUTHORITY_DEPTH = 6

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
export function admitInline(blockchain: Blockchain, action: Action, sender: string | undefined): void {
  existingAccount(blockchain, action.account, "inline action's code account")
  for (const level of action.authorization) {
    checkLevel(blockchain, level)
    if (sender === undefined || isSatisfied(blockchain, level, sender, 0)) continue
    throw new NodeFault(
      'unsatisfied_authorization',
      `the inline action ${action.account}::${action.name} declares authority ${level.actor}@${level.permission}, which ${sender}@eosio.code does not satisfy`,
    )
  }
}

function permissionOf(
  blockchain: Blockchain,
  { actor, permission }: PermissionLevel,
): Account['permissions'][number] | undefined {
  return accountOf(blockchain, actor)?.permissions.find((entry) => String(entry.perm_name) === permission)
}

function checkLevel(blockchain: Blockchain, level: PermissionLevel): void {
  existingAccount(blockchain, level.actor, "action's authorizing actor")
  if (!permissionOf(blockchain, level))
    throw refusal(
      `action's authorizations include a non-existent permission: ${level.actor}@${level.permission}`,
    )
}

function isSatisfied(blockchain: Blockchain, level: PermissionLevel, sender: string, depth: number): boolean {
  if (level.actor === sender && level.permission === 'eosio.code') return true
  const authority = permissionOf(blockchain, level)?.required_auth
  if (!authority || depth === MAX_AUTHORITY_DEPTH) return false
  let total = 0
  for (const { permission, weight } of authority.accounts) {
    const member = { actor: String(permission.actor), permission: String(permission.permission) }
    if (isSatisfied(blockchain, member, sender, depth + 1)) total += weight.toNumber()
  }
  return total >= authority.threshold.toNumber()
}
