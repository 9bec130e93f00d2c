// What a node checks in a transaction's header. These checks apply only to a transaction that is sent through `fetch`,
// because `transact` makes a header of its own.
import type { Store } from '../emulator/store.ts'
import { NodeFault } from '../node/fault.ts'
import type { Node } from '../node/node.ts'
import { parametersOf } from '../node/parameters.ts'
import { timeText } from '../node/traces.ts'
import { idOf, type Transaction } from '../node/transaction.ts'
import { refersToBlock } from './blocks.ts'

/**
 * The ids of the accepted transactions. They are kept by store, so that `resetTables` forgets them along with what they
 * wrote.
 */
const accepted = new WeakMap<Store, Set<string>>()

/**
 * Refuses an expired or repeated transaction. Leap 5.0.3, producer_plugin.cpp: a node does this before it begins a
 * trace, so these two failures are HTTP errors even where others come back as a trace.
 */
export function checkFresh({ blockchain }: Node, transaction: Transaction): void {
  const id = idOf(transaction)
  const [expiration, now] = [transaction.expiration * 1000, blockchain.timestamp.toMilliseconds()]
  if (expiration < now) {
    throw new NodeFault(
      'expired_tx_exception',
      `expired transaction ${id}, expiration ${timeText(expiration)}, block time ${timeText(now)}`,
    )
  }
  if (accepted.get(blockchain.store)?.has(id))
    throw new NodeFault('tx_duplicate', `duplicate transaction ${id}`)
}

/** The checks of Leap 5.0.3, transaction_context.cpp (extensions) and controller.cpp (expiration, reference block). */
export function checkHeader(node: Node, transaction: Transaction): void {
  if (transaction.extensions > 0) {
    throw new NodeFault(
      'subjective_block_production_exception',
      'no transaction extensions supported yet for input transactions',
    )
  }
  const [expiration, now] = [transaction.expiration * 1000, node.blockchain.timestamp.toMilliseconds()]
  const lifetime = parametersOf(node).max_transaction_lifetime
  if (expiration > now + lifetime * 1000) {
    throw new NodeFault(
      'tx_exp_too_far_exception',
      `Transaction expiration is too far in the future: ${timeText(expiration)} is over ${lifetime} seconds after the emulator's time, ${timeText(now)}. Set that with blockchain.setTime.`,
    )
  }
  if (!refersToBlock(node, transaction)) {
    throw new NodeFault(
      'invalid_ref_block_exception',
      "Transaction's reference block did not match. Is this transaction from a different fork?",
    )
  }
}

export function noteAccepted({ blockchain: { store }, ledger }: Node, id: string): void {
  accepted.set(store, (accepted.get(store) ?? new Set<string>()).add(id))
  ledger.transactions++
}
