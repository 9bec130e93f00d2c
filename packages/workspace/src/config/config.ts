import type { ContractFacts, ModuleOptions, TokenOptions } from '@abi2ts/core'
import type { RpcOptions } from '@abi2ts/runtime/rpc'

/** Which node `abi2ts pull` asks, how long it waits, and how often it tries again. */
export type ChainOptions = Omit<RpcOptions, 'fetch'>

interface ContractOptions extends ModuleOptions, ContractFacts {
  /**
   * The name of the module's exports, of its file, and of the ABI that `abi2ts pull` saves. With `name: 'token'` you
   * import `token` and `token_client`, whatever the account is called.
   * @default the account
   */
  name?: string | undefined
}

/**
 * A contract that is deployed on a chain. `abi2ts pull` saves its ABI in `abiDir`, and `abi2ts generate` reads it
 * from there.
 * @example { account: 'eosio.token', name: 'token' }
 */
export interface ChainContract extends ContractOptions, ChainOptions {
  /**
   * The account that the contract is deployed on.
   * @example 'eosio.token'
   */
  account: string
  /** Leave this out for a deployed contract. An entry with a `file` is never fetched. */
  file?: undefined
}

/**
 * A contract whose ABI is a file in your project. abi2ts reads that file and never changes it.
 * @example { file: 'token.abi.json', account: 'eosio.token', name: 'token' }
 */
export interface FileContract extends ContractOptions {
  /**
   * The path of the ABI, or a glob that matches several.
   * @example 'token.abi.json'
   * @example 'build/*.abi'
   */
  file: string
  /**
   * The account that the contract is deployed on. Every action that the module builds is addressed to it.
   * @default the file's name, so `token` for `token.abi.json`. A saved `get_abi` reply names its own account.
   */
  account?: string | undefined
  /**
   * The network that the contract is deployed on. Nothing is fetched from it. If it is not `xpr`, the generated client
   * warns when you create it without a `network` or `url`, because it would then ask XPR Network.
   * @default the config's `network`
   */
  network?: ChainOptions['network']
}

/** One entry of `contracts`: a deployed contract, or a local ABI file. */
export type ContractConfig = ChainContract | FileContract

/** Paths, folders, globs, or regular expressions. A regular expression is tested against the absolute path. */
export type FilePatterns = string | RegExp | readonly (string | RegExp)[]

/** Which files the bundler plugin and `abi2ts typegen` treat as ABIs. `abi2ts generate` uses `contracts` instead. */
export interface ImportFilter {
  /**
   * The files that the bundler plugin and `abi2ts typegen` treat as ABIs. This replaces the default, and it can take in
   * ABIs with a plain `.json` ending. A folder means everything in it, and a pattern that starts with `!` takes files
   * away again.
   * @default every file that ends in `.abi` or `.abi.json`
   * @example ['src', '!src/old']
   */
  include?: FilePatterns | undefined
  /**
   * The files that the bundler plugin and `abi2ts typegen` leave alone, so that importing one gives its plain JSON.
   * A folder means everything in it, and a pattern that starts with `!` makes an exception.
   * @example ['legacy', '!legacy/token.abi.json']
   */
  exclude?: FilePatterns | undefined
}

/**
 * The content of `abi2ts.config.ts`. Paths are relative to that file. Options at the top level apply to every
 * contract, and an entry of `contracts` can override them.
 */
export interface Config extends ModuleOptions, TokenOptions, ChainOptions, ImportFilter {
  /**
   * The folder in which `abi2ts pull` saves the ABIs of deployed contracts. Commit it.
   * @default 'abis'
   */
  abiDir?: string | undefined
  /**
   * The folder in which `abi2ts generate` writes one module for each contract. Modules that abi2ts wrote there earlier
   * and that belong to no contract any more are removed, so give each config a folder of its own.
   * @default 'src/contracts'
   */
  outDir?: string | undefined
  /**
   * The contracts to generate modules for. Give an `account` for a contract that `abi2ts pull` should fetch from the
   * chain, or a `file` for an ABI that you already have. When you import one of these ABIs through the bundler plugin,
   * it gets the options of its entry too.
   * @example
   * contracts: [
   *   { account: 'eosio.token' },
   *   { file: 'token.abi.json', account: 'mytoken', name: 'token', client: true },
   * ]
   */
  contracts?: readonly ContractConfig[] | undefined
}

export const DEFAULT_FOLDERS = { abiDir: 'abis', outDir: 'src/contracts' } as const

/**
 * Returns `config` unchanged. Wrap your config in it so that your editor can check and complete the keys.
 * @example
 * // abi2ts.config.ts
 * import { defineConfig } from 'abi2ts'
 *
 * export default defineConfig({
 *   exact: true,
 *   contracts: [{ file: 'token.abi.json', account: 'eosio.token', name: 'token' }],
 * })
 */
export function defineConfig(config: Config): Config {
  return config
}
