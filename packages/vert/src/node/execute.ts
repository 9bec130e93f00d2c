import { mendFloatIndex } from '../emulator/float-index.ts'
import { checkpoint } from '../emulator/store.ts'
import { applyRun } from '../host/apply.ts'
import type { TransactResult } from '../types.ts'
import { admitTransaction } from './admit.ts'
import { NodeFault } from './fault.ts'
import type { Node } from './node.ts'
import { parametersOf } from './parameters.ts'
import type { Run } from './run.ts'
import { resultOf } from './traces.ts'
import type { Action, Transaction } from './transaction.ts'

/**
 * Runs a transaction's actions in the order in which a node does. If one fails, all that the transaction wrote is
 * undone.
 */
export function execute(node: Node, transaction: Transaction, isReadOnly: boolean): TransactResult {
  const { blockchain, settings } = node
  const executed: Run[] = []
  let ordinal = 0

  function schedule(action: Action, receiver: string, creator?: Run, ancestor?: Run): Run {
    return {
      ordinal: ++ordinal,
      action,
      receiver,
      creator,
      ancestor,
      isPrivileged: false,
      ram: new Map(),
      console: '',
      returned: new Uint8Array(),
    }
  }

  // Leap 5.0.3, apply_context.cpp (`exec`): an action runs first, then its notifications, and then the inline actions
  // that any of those runs sent.
  function perform(first: Run, depth: number): void {
    const notified = [first]
    const inline: Run[] = []
    for (const run of notified) {
      applyRun({
        node,
        transaction,
        isReadOnly,
        run,
        notify(receiver) {
          if (notified.every((other) => other.receiver !== receiver))
            notified.push(schedule(first.action, receiver, run, first))
        },
        sendInline(action) {
          inline.push(schedule(action, action.account, run, first))
        },
      })
      executed.push(run)
    }
    const maxDepth = parametersOf(node).max_inline_action_depth
    if (inline.length > 0 && depth >= maxDepth) {
      throw new NodeFault(
        'transaction_exception',
        `max inline action depth per transaction reached: maxInlineDepth is ${maxDepth}`,
      )
    }
    for (const run of inline) perform(run, depth + 1)
  }

  blockchain.clearConsole()
  admitTransaction(blockchain, transaction, isReadOnly)
  mendFloatIndex(blockchain.store)
  const rollBacks = [checkpoint(blockchain.store), settings.checkpoint()]
  try {
    for (const run of transaction.actions.map((action) => schedule(action, action.account))) perform(run, 0)
    return resultOf(node, transaction, executed, isReadOnly)
  } catch (error) {
    for (const rollBack of rollBacks) rollBack()
    throw error
  }
}
