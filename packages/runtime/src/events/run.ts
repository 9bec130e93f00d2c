import type { Loose } from './loose.ts'
import type { Setting } from './sources.ts'

/** One run of one of the contract's actions, either in the contract itself or in an account that it notified. */
export interface Run {
  /** The source's own entry. An entry of Hyperion lists several receipts, and so is shared by several runs. */
  trace: Loose
  /** The action, with the keys that a node gives it. */
  act: Loose
  setting: Setting
  /** The id of the transaction. If the source has none, this is a number that tells the transactions apart. */
  transaction: string | number
  /** The account in which the action ran. */
  receiver: string
  /** The global sequence. It is 0 for a read-only call, and `undefined` if the source has none. */
  sequence: number | undefined
  /** Whether the run is in no block yet. */
  isSpeculative: boolean
}

/** The id of a run's transaction, or `undefined` if the source has none. */
export function idOf({ transaction }: Pick<Run, 'transaction'>): string | undefined {
  return typeof transaction === 'string' ? transaction : undefined
}

/** Whether two runs are known to belong to different transactions. */
export function areApart(a: Run, b: Run): boolean {
  return a.transaction !== b.transaction && idOf(a) !== undefined && idOf(b) !== undefined
}
