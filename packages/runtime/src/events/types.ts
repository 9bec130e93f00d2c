import type { Decoded } from '../client/types.ts'
import type { Codecs } from '../codec/index.ts'
import type { EventError } from './event-error.ts'

/** The options of `N_row`. */
export interface RowOptions {
  /**
   * The account on which the contract is deployed.
   * @default the account that the module was generated for
   */
  account?: string | undefined
}

/** The options of `N_events`. */
export interface EventOptions extends RowOptions {
  /**
   * Gives one event for each action that ran in this account, either because it is the contract or because it was
   * notified. The event's `globalSequence` is then the same on every page and in every feed, so it can be the key of a
   * deposit. `N_events` throws if the source cannot tell who was notified.
   * @example token_events(block, { receiver: 'exchange' })
   */
  receiver?: string | undefined
  /**
   * Is called for each action that the ABI lacks or whose data does not fit the ABI, and the other events are still
   * returned. Without it, the first such action throws. Pass it in any program that follows a feed: some contracts
   * accept actions that their ABI does not describe, and anyone can send those.
   * @example token_events(block, { onError: (error) => console.warn(error.message) })
   */
  onError?: ((error: EventError) => void) | undefined
}

// This is a type alias, because a program with `declaration: true` can write out an alias that the package does not
// export, but not such an interface.
/** What every event has. A value that the source lacks is `undefined`. */
export type EventContext = {
  /** The account of the contract. */
  account: string
  /** The permissions with which the action was sent. */
  authorization: { actor: string; permission: string }[]
  /**
   * The chain's running number for the run in `receiver`. Without that option, it is the number of the action's
   * earliest trace in the source. It is `0n` for a read-only call.
   */
  globalSequence: bigint | undefined
  /** The id of the transaction, in lower-case hex. */
  transactionId: string | undefined
  /** The number of the block. */
  blockNum: number | undefined
  /**
   * The id of the block, in lower-case hex. Unlike the number, it tells a block from the one that replaced it in a
   * fork. The key is absent if the source has no id, as in the reply to a sent transaction.
   */
  blockId?: string | undefined
  /** The block's time in UTC, such as `2024-01-02T03:04:05.500`. */
  time: string | undefined
  /**
   * It is `true` if no block holds the action yet, as in the reply to a sent transaction or a dry run. The action may
   * then never happen, and its sequence, block and time are guesses. `N_events` always sets this key. It is optional
   * only for events that you make yourself.
   */
  speculative?: boolean
}

/**
 * An action that was executed. Checking `name` narrows `data` and `result` to those of that action. A generated module
 * exports this type for its contract as `N_Event`.
 * @example if (event.name === 'transfer') console.log(event.data.quantity)
 */
export type ContractEvent<C extends { actions: Codecs; results: Codecs }> = {
  [A in keyof C['actions']]: EventContext & {
    /** The name of the action. */
    name: A
    /** The decoded data of the action. */
    data: Decoded<C['actions'][A]>
  } & (A extends keyof C['results']
      ? {
          /** What the contract returned. The key is absent if the source does not hold the result. */
          result?: Decoded<C['results'][A]>
        }
      : unknown)
}[keyof C['actions']]

/**
 * A table row from state history. Checking `table` narrows `row` to that table's type. A generated module exports this
 * type for its contract as `N_Row`.
 * @example if (change?.table === 'accounts') console.log(change.scope, change.row.balance)
 */
export type TableDelta<C extends { tables: Codecs }> = {
  [T in keyof C['tables']]: {
    /** The name of the table. */
    table: T
    /** The scope, spelled as a name even if the contract uses a number or a symbol code. */
    scope: string
    /** The row's primary key as an unsigned integer. */
    primaryKey: bigint
    /** The account that pays for the row's RAM. */
    payer: string
    /** The decoded row. */
    row: Decoded<C['tables'][T]>
  }
}[keyof C['tables']]
