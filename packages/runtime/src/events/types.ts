import type { Codecs } from '../codec/index.ts'
import type { EventError } from './event-error.ts'

export interface RowOptions {
  /** @default the account that the module was generated for */
  account?: string | undefined
}

export interface EventOptions extends RowOptions {
  /** Is handed each action that the ABI lacks or whose data does not fit it. Without it, the first one throws. */
  onError?: ((error: EventError) => void) | undefined
}

/** What every event has. The last four are `undefined` where the source lacks them. */
export interface EventContext {
  account: string
  authorization: { actor: string; permission: string }[]
  /** Of the action's earliest trace in the source. `0n` for a read-only call or a dry run, which changed nothing. */
  globalSequence: bigint | undefined
  transactionId: string | undefined
  blockNum: number | undefined
  /** The block's time in UTC, such as `2024-01-02T03:04:05.500`. */
  time: string | undefined
}

type Decoded<C extends Codecs[string]> = ReturnType<C['decode']>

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
