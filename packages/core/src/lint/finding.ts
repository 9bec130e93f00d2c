import type { Place } from '../diagnostics.ts'
import type { AbiReader } from './readers.ts'
import type { LintRule } from './rules.ts'

/** Something in an ABI that nodes or clients refuse or get wrong. */
export interface Finding extends Place {
  rule: LintRule
  /** @example 'struct order.price' */
  path: string
  /** The cause, and what each reader does about it. */
  message: string
  /** The way out. */
  remedy: string
  /** Who cannot use the ABI at all. */
  refusedBy: AbiReader[]
  /** Who loads the ABI, but fails on the data that holds this place or gets it wrong. */
  mangledBy: AbiReader[]
  /**
   * The tables, actions and results that hold this place. Also every table if nodes refuse the ABI, and every
   * action if eosjs does.
   * @example ['table orders', 'action order.place']
   */
  affects: string[]
}
