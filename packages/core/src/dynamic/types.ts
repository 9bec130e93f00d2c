import type { ClientOptions, FullClient } from '@abi2ts/runtime/client'
import type { Codec } from '@abi2ts/runtime/codec'
import type { ContractEvent, EventOptions, RowOptions, TableDelta } from '@abi2ts/runtime/events'

/** By ABI name. The groups inherit nothing, so a name that the ABI lacks gives `undefined`, even `constructor`. */
export type LoadedCodecs = Readonly<
  Record<'actions' | 'tables' | 'results' | 'types', Readonly<Record<string, Codec<unknown, unknown>>>>
>

/** What a generated module exports as `N_codecs`, `N_pack`, `N_events`, `N_row` and `N_client`. */
export interface LoadedContract {
  /** `encode` and `decode` for each action, table, result and type. */
  codecs: LoadedCodecs
  /** The same action with its data checked and packed as hex. */
  pack: <Action extends { name: string; data: unknown }>(
    action: Action,
  ) => Omit<Action, 'data'> & { data: string }
  /** This contract's actions in a transaction's result, a history reply or traces. */
  events: (source: object, options?: EventOptions) => ContractEvent<LoadedCodecs>[]
  /** Decodes a `contract_row` of state history. Another contract's gives `undefined`. */
  row: (contractRow: object, options?: RowOptions) => TableDelta<LoadedCodecs> | undefined
  /** Reads this contract's tables and runs its read-only actions. */
  client: (options?: ClientOptions) => FullClient<LoadedCodecs>
}
