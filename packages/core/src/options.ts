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
   * Fail on warnings.
   * @default false
   */
  strict?: boolean | undefined
}

/** The keys of `ModuleOptions`. */
export const SWITCHES = [
  'compat',
  'codecs',
  'client',
  'strict',
] as const satisfies readonly (keyof ModuleOptions)[]

/** The switches that are set in `options`, so that spreading the result overrides only those. */
export function switchesOf(options: ModuleOptions): ModuleOptions {
  return Object.fromEntries(
    SWITCHES.flatMap((key) => (options[key] === undefined ? [] : [[key, options[key]]])),
  )
}

/** Why the switches cannot be combined, or `undefined` if they can. */
export function conflictIn({ compat, codecs, client }: ModuleOptions): string | undefined {
  if (!compat || !(codecs || client)) return undefined
  return `compat cannot be combined with ${client ? 'client' : 'codecs'}: its types do not describe what the chain holds.`
}

export interface GenerateOptions extends ModuleOptions {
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
  /** The name that diagnostics give the ABI. */
  file?: string | undefined
}
