import type { ClientOptions, FullClient } from '@abi2ts/runtime/client'
import type { Codec } from '@abi2ts/runtime/codec'
import type { ContractEvent, EventOptions, RowOptions, TableDelta } from '@abi2ts/runtime/events'

/**
 * The codecs of a loaded contract, by group and then by name in the ABI. The groups have no prototype, so a name that
 * the ABI lacks gives `undefined`, even `constructor`.
 */
export type LoadedCodecs = Readonly<
  Record<'actions' | 'tables' | 'results' | 'types', Readonly<Record<string, Codec<unknown, unknown>>>>
>

/**
 * What `loadContract` returns: the same things that a generated module exports as `N_codecs`, `N_pack`, `N_events`,
 * `N_row` and `N_client`, but with `unknown` values.
 */
export interface LoadedContract {
  /** `encode` and `decode` for each action, table, result and type. */
  codecs: LoadedCodecs
  /** Returns the same action with its data checked and packed as hex. */
  pack: <Action extends { name: string; data: unknown }>(
    action: Action,
  ) => Omit<Action, 'data'> & { data: string }
  /**
   * Finds and decodes this contract's actions in a transaction's result, a history reply, a block or a list of traces.
   */
  events: (source: object, options?: EventOptions) => ContractEvent<LoadedCodecs>[]
  /** Decodes a `contract_row` of state history. A row of another contract gives `undefined`. */
  row: (contractRow: object, options?: RowOptions) => TableDelta<LoadedCodecs> | undefined
  /** Makes a client that reads this contract's tables and runs its read-only actions. */
  client: (options?: ClientOptions) => FullClient<LoadedCodecs>
}
