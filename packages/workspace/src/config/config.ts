import type { ContractFacts, ModuleOptions, TokenOptions } from '@abi2ts/core'
import type { RpcOptions } from '@abi2ts/runtime/rpc'

/** Which node `pull` asks, and how patiently. */
export type ChainOptions = Omit<RpcOptions, 'fetch'>

interface ContractOptions extends ModuleOptions, ContractFacts {
  /**
   * What the exports, the output file and the snapshot are named after.
   * @default the account
   */
  name?: string | undefined
}

/** A deployed contract. `pull` keeps a snapshot of its ABI. */
export interface ChainContract extends ContractOptions, ChainOptions {
  /** @example 'eosio.token' */
  account: string
  file?: undefined
}

/** Local ABI files. They are only ever read. */
export interface FileContract extends ContractOptions {
  /**
   * A path or a glob.
   * @example 'build/*.abi'
   */
  file: string
  /** @default what the file's content or name says */
  account?: string | undefined
}

export type ContractConfig = ChainContract | FileContract

/** Globs, or regular expressions that are tested against the absolute path. */
export type FilePatterns = string | RegExp | readonly (string | RegExp)[]

/** Which files the plugin and `typegen` take for ABIs. */
export interface ImportFilter {
  /** @default every `.abi` and `.abi.json` file */
  include?: FilePatterns | undefined
  exclude?: FilePatterns | undefined
}

/** The content of `abi2ts.config.ts`. Paths are relative to that file. */
export interface Config extends ModuleOptions, TokenOptions, ChainOptions, ImportFilter {
  /**
   * Where `pull` keeps its snapshots.
   * @default 'abis'
   */
  abiDir?: string | undefined
  /**
   * Where `generate` writes its modules.
   * @default 'src/contracts'
   */
  outDir?: string | undefined
  contracts?: readonly ContractConfig[] | undefined
}

export const DEFAULT_FOLDERS = { abiDir: 'abis', outDir: 'src/contracts' } as const

/** Returns `config`, so that editors can check and complete it. */
export function defineConfig(config: Config): Config {
  return config
}
