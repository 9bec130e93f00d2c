import type { ContractFacts } from './facts.ts'

/** What a module holds. The CLI's flags, the config and the plugin share these. */
export interface ModuleOptions {
  /**
   * Use the types of `@rockerone/abi2ts` 0.2.
   * @default false
   */
  compat?: boolean | undefined
  /**
   * Add `N_codecs` and `N_pack`, which import `abi2ts/runtime`.
   * @default false
   */
  codecs?: boolean | undefined
  /**
   * Add `N_client`, and the codecs that it needs.
   * @default false
   */
  client?: boolean | undefined
  /**
   * Make the builders check literals when compiled, and every value when run. Implies `codecs`.
   * @default false
   */
  exact?: boolean | undefined
  /**
   * Add `N_schemas`: Standard Schema and JSON Schema for each action and type. Implies `codecs`.
   * @default false
   */
  schemas?: boolean | undefined
  /**
   * Fail on warnings.
   * @default false
   */
  strict?: boolean | undefined
}

/** The options of `generate`. */
export interface GenerateOptions extends ModuleOptions, ContractFacts {
  /**
   * The account that the contract is deployed on.
   * @default the `account_name` of a node's reply, else the name of `file`
   * @example 'eosio.token'
   */
  account?: string | undefined
  /**
   * What the exports are named after.
   * @default the account
   */
  name?: string | undefined
  /**
   * The network that the contract is on. If it is a known network other than `xpr`, `N_client` and `N_verify` warn when
   * they are called without saying which network to read.
   * @example 'xpr-testnet'
   */
  network?: string | undefined
  /** The name that diagnostics give the ABI. */
  file?: string | undefined
}
