import type { Loose } from './loose.ts'
import type { Setting } from './sources.ts'

/** One run of one of the contract's actions: in the contract itself, or in an account that it notified. */
export interface Run {
  /** The source's own entry. One of Hyperion's stands for several runs. */
  trace: Loose
  act: Loose
  setting: Setting
  /** The transaction's id, or a number that stands in for it. */
  transaction: string | number
  receiver: string
  /** 0 for a read-only call. */
  sequence: number | undefined
  isSpeculative: boolean
}

export function idOf({ transaction }: Pick<Run, 'transaction'>): string | undefined {
  return typeof transaction === 'string' ? transaction : undefined
}

/** Whether two runs are known to be of different transactions. */
export function areApart(a: Run, b: Run): boolean {
  return a.transaction !== b.transaction && idOf(a) !== undefined && idOf(b) !== undefined
}
