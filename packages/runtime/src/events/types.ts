import type { Decoded } from '../client/types.ts'
import type { Codecs } from '../codec/index.ts'
import type { EventError } from './event-error.ts'

export interface RowOptions {
  /** @default the account that the module was generated for */
  account?: string | undefined
}

export interface EventOptions extends RowOptions {
  /**
   * Gives one event for each action that ran in this account: as its contract, or because it was notified. The event's
   * `globalSequence` is then the same on every page and in every feed. A source that cannot tell is an error.
   */
  receiver?: string | undefined
  /** Is handed each action that the ABI lacks or whose data does not fit it. Without it, the first one throws. */
  onError?: ((error: EventError) => void) | undefined
}

/** What every event has. What the source lacks is `undefined`. */
export interface EventContext {
  account: string
  authorization: { actor: string; permission: string }[]
  /** Of the run in `receiver`, or else of the action's earliest trace in the source. `0n` for a read-only call. */
  globalSequence: bigint | undefined
  transactionId: string | undefined
  blockNum: number | undefined
  /** The block's time in UTC, such as `2024-01-02T03:04:05.500`. */
  time: string | undefined
  /**
   * No block holds the action yet, as in the reply to a sent transaction or a dry run. It may never happen, and its
   * sequence, block and time are guesses. Always set: the key is optional only for events that you make yourself.
   */
  speculative?: boolean
}

/** An action that was executed, as a union that `name` narrows. */
export type ContractEvent<C extends { actions: Codecs; results: Codecs }> = {
  [A in keyof C['actions']]: EventContext & {
    name: A
    data: Decoded<C['actions'][A]>
  } & (A extends keyof C['results'] ? { result?: Decoded<C['results'][A]> } : unknown)
}[keyof C['actions']]

/** A row from state history, as a union that `table` narrows. */
export type TableDelta<C extends { tables: Codecs }> = {
  [T in keyof C['tables']]: {
    table: T
    /** Spelled as a name, whatever it stands for. */
    scope: string
    primaryKey: bigint
    payer: string
    row: Decoded<C['tables'][T]>
  }
}[keyof C['tables']]
