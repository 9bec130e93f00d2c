import type { Node } from './node.ts'
import type { Action, Transaction } from './transaction.ts'

/** One run of an action: in its own contract, or in an account that is notified of it. */
export interface Run {
  ordinal: number
  action: Action
  receiver: string
  /** The run that sent the action or asked for the notification. */
  creator: Run | undefined
  /** The closest ancestor that is no notification. */
  ancestor: Run | undefined
  /** Whether the receiver was privileged as the run began. */
  isPrivileged: boolean
  /** The bytes of RAM that this run has added, by payer. */
  ram: Map<string, number>
  console: string
  returned: Uint8Array
}

/** What the host functions of a run work on. */
export interface RunContext {
  node: Node
  transaction: Transaction
  isReadOnly: boolean
  run: Run
  notify(receiver: string): void
  sendInline(action: Action): void
}

export function hasAuthority({ action }: Run, actor: string): boolean {
  return action.authorization.some((level) => level.actor === actor)
}
