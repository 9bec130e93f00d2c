import { dirname, join, resolve } from 'node:path'
import { conflictIn, exportName, type GenerateOptions, mergeFacts, switchesOf } from '@abi2ts/core'
import { ConfigError } from '../io/errors.ts'
import { displayPath } from '../io/files.ts'
import type { Host } from '../io/host.ts'
import { type ChainContract, type ChainOptions, type Config, DEFAULT_FOLDERS } from './config.ts'

/** One entry of `contracts`, with the config's defaults applied. */
export interface Source {
  /** @example 'contracts[2]' */
  label: string
  /**
   * For a deployed contract, the absolute path of its snapshot. Otherwise the entry's `file`, which may be a glob.
   */
  file: string
  options: GenerateOptions
  /** Where to fetch a deployed contract from. `undefined` for a local file. */
  chain: (ChainOptions & { account: string }) | undefined
}

export interface Project {
  configPath: string
  /** The config's folder. */
  root: string
  outDir: string
  config: Config
  sources: Source[]
}

export function createProject(host: Host, configPath: string, config: Config): Project {
  const root = dirname(configPath)
  const abiDir = resolve(root, config.abiDir ?? DEFAULT_FOLDERS.abiDir)
  const sources = (config.contracts ?? []).map((contract, index): Source => {
    const { account, name } = contract
    const label = `contracts[${index}]`
    const chain = contract.file === undefined ? chainOf(config, contract) : undefined
    const options = {
      account,
      name,
      network: chain ? chain.network : (contract.network ?? config.network),
      ...switchesOf(config),
      ...switchesOf(contract),
      ...mergeFacts(config, contract),
    }
    const conflict = conflictIn(options)
    if (conflict) throw new ConfigError(displayPath(host, configPath), `${label}: ${conflict}`)
    return { label, file: contract.file ?? join(abiDir, `${name ?? account}.abi.json`), options, chain }
  })
  const project = {
    configPath,
    root,
    outDir: resolve(root, config.outDir ?? DEFAULT_FOLDERS.outDir),
    config,
    sources,
  }

  // This finds clashes between the names that the config spells out. A name that comes from an ABI file is not known
  // yet, so `generate` checks again.
  const claim = outputClaims(host, project)
  for (const { label, options } of sources) {
    const name = options.name ?? options.account
    if (name) claim(exportName(name), label)
  }
  return project
}

function chainOf(config: Config, contract: ChainContract): Source['chain'] {
  // A contract that sets `network` or `url` inherits neither. Otherwise a contract on another network would be
  // fetched from the config's `url`.
  const { network, url } = contract.network || contract.url ? contract : config
  const { account, timeout = config.timeout, retries = config.retries } = contract
  return { account, network, url, timeout, retries }
}

/**
 * Returns a function that gives the output path for an export name. It throws if another owner has claimed that path
 * already.
 */
export function outputClaims(
  host: Host,
  { configPath, outDir }: Project,
): (name: string, owner: string) => string {
  const owners = new Map<string, string>()
  return (name, owner) => {
    const path = join(outDir, `${name}.ts`)
    // Names that differ only in case are one file on macOS and Windows.
    const rival = owners.get(name.toLowerCase())
    if (rival !== undefined) {
      const problem = `${rival} and ${owner} would both write ${displayPath(host, path)}. Give one of them its own "name".`
      throw new ConfigError(displayPath(host, configPath), problem)
    }
    owners.set(name.toLowerCase(), owner)
    return path
  }
}
