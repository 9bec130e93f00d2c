import { ConfigError, checkImportOptions, type ImportOptions } from '@abi2ts/workspace'

/**
 * The plugin's options. Paths and globs are relative to the bundler's root folder.
 *
 * The plugin also reads `abi2ts.config.ts`, and the options here win over it. Prefer the config where you can,
 * because `abi2ts typegen` reads that too and cannot see these.
 * @example
 * abi2ts({ exact: true, contracts: [{ file: 'src/token.abi.json', account: 'eosio.token', name: 'token' }] })
 */
export interface Options extends ImportOptions {
  /**
   * The path of the config to read. `false` reads no config at all, not even that of a workspace package whose ABI
   * you import.
   * @default the nearest `abi2ts.config.*` in the bundler's root folder or above it
   */
  config?: string | false | undefined
  /**
   * Whether to write a declaration file beside each imported ABI, such as `token.abi.d.json.ts`. Your editor and
   * `tsc` take the ABI's types from that file.
   * @default true
   */
  sidecars?: boolean | undefined
}

/** Throws a `ConfigError` for the first option that is unknown or has a wrong value. */
export function checkOptions(options: Options): void {
  const fault = checkImportOptions(options, '')
  if (fault) throw new ConfigError('abi2ts plugin options', fault)
}
