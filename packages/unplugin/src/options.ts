import { ConfigError, checkImportOptions, type ImportOptions } from '@abi2ts/workspace'

/** Paths are relative to the bundler's root. Options in `abi2ts.config.ts` apply too, and `typegen` sees those. */
export interface Options extends ImportOptions {
  /**
   * The config to read, or `false` for none.
   * @default the nearest `abi2ts.config.*`
   */
  config?: string | false | undefined
  /**
   * Keep a declaration file beside each imported ABI.
   * @default true
   */
  sidecars?: boolean | undefined
}

/** Throws a `ConfigError` for the first fault. */
export function checkOptions(options: Options): void {
  const fault = checkImportOptions(options, '')
  if (fault) throw new ConfigError('abi2ts plugin options', fault)
}
