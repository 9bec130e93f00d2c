import type { Place } from '../diagnostics.ts'
import type { AbiReader } from './readers.ts'
import type { LintRule } from './rules.ts'

/** Something in an ABI that nodes or clients refuse or get wrong. */
export interface Finding extends Place {
  /** The rule that the ABI breaks. */
  rule: LintRule
  /**
   * The definition that breaks it.
   * @example 'struct transfer.quantity'
   */
  path: string
  /** The cause, and what each reader does about it. */
  message: string
  /** What to change in the ABI or the contract. */
  remedy: string
  /** Who cannot use the ABI at all. */
  refusedBy: AbiReader[]
  /** Who loads the ABI, but fails on the data that holds this place or gets it wrong. */
  mangledBy: AbiReader[]
  /**
   * The tables, actions and results whose data holds this place. If nodes refuse the ABI, every table is listed, and if
   * eosjs does, every action.
   * @example ['table accounts', 'action transfer']
   */
  affects: string[]
}
