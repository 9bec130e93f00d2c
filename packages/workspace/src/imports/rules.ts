import { dirname } from 'node:path'
import {
  type GenerateOptions,
  type ModuleOptions,
  mergeFacts,
  switchesOf,
  type TokenOptions,
} from '@abi2ts/core'
import type { FileContract, ImportFilter } from '../config/config.ts'
import { CONFIG_NAMES } from '../config/load.ts'
import type { Project } from '../config/project.ts'
import { findUp, isWithin } from '../io/files.ts'
import { createMatcher, type Matcher } from '../io/globs.ts'
import type { Host } from '../io/host.ts'

/** Options given to the plugin itself. They win over the config. */
export interface ImportOptions extends ModuleOptions, TokenOptions, ImportFilter {
  /**
   * Options for single files. The first entry that matches a file applies.
   * @example [{ file: 'abis/token.abi.json', account: 'xtokens', name: 'token' }]
   */
  contracts?: readonly FileContract[] | undefined
}

/** Decides, for the plugin and for `typegen` alike, which files are ABIs and how each is generated. */
export interface ImportRules {
  matches(path: string): boolean
  /** Changes when the filters behind `matches` do. */
  filterKey: string
  /** Whether the config itself turns the file away. A file of another name may be one that the plugin's `include` names. */
  isRefusedByConfig(path: string): boolean
  /** Whether the file is this project's, and not that of one beside it or inside it. */
  owns(path: string): boolean
  /** What the config says about the file. */
  configured(path: string): GenerateOptions
  /** What the plugin's own options change about that. */
  overrides(path: string): GenerateOptions
}

/** The only files that `include` can take in. */
export const IMPORTABLE: RegExp = /\.(?:abi|json)$/

/** What is taken for an ABI when there is no `include`. */
export const ABI_FILE: RegExp = /\.abi(?:\.json)?$/

/** The paths in `own` are relative to the host's working folder. */
export async function createImportRules(
  host: Host,
  project: Project,
  own: ImportOptions = {},
): Promise<ImportRules> {
  const { config } = project
  const root = host.cwd
  const isInConfig = await createMatcher(host, project.root, config.include ?? ABI_FILE)
  const isOutOfConfig = await createMatcher(host, project.root, config.exclude ?? [])
  const isIncluded = own.include ? await createMatcher(host, root, own.include) : isInConfig
  const isExcluded = own.exclude ? await createMatcher(host, root, own.exclude) : isOutOfConfig
  const filters = [own.include, own.exclude, config.include, config.exclude]
  const findSource = await finder(host, project.root, project.sources)
  const findContract = await finder(host, root, own.contracts ?? [])
  const configured = (path: string): GenerateOptions =>
    findSource(path)?.options ?? { network: config.network, ...switchesOf(config), ...mergeFacts(config) }

  return {
    matches: (path) => IMPORTABLE.test(path) && isIncluded(path) && !isExcluded(path),
    filterKey: JSON.stringify([root, project.root, filters.map((filter) => [filter].flat().map(String))]),
    isRefusedByConfig: (path) => isOutOfConfig(path) || (ABI_FILE.test(path) && !isInConfig(path)),
    owns(path) {
      const home = [root, project.root].find((folder) => isWithin(folder, path))
      if (home === undefined) return false
      const nearest = findUp(host, dirname(path), CONFIG_NAMES)
      return nearest === undefined || nearest === project.configPath || isWithin(dirname(nearest), home)
    },
    configured,
    overrides(path) {
      const { account, name, ...contract } = findContract(path) ?? {}
      const base: Record<string, unknown> = { ...configured(path) }
      const wanted = Object.entries({ account, name, ...switchesOf(own), ...switchesOf(contract) })
      const changed = wanted.filter(([key, value]) => value !== undefined && value !== (base[key] ?? false))
      return { ...Object.fromEntries(changed), ...mergeFacts(own, contract) }
    },
  }
}

async function finder<T extends { file: string }>(
  host: Host,
  root: string,
  entries: readonly T[],
): Promise<(path: string) => T | undefined> {
  const matchers = (real: boolean): Promise<Matcher[]> =>
    Promise.all(entries.map(({ file }) => createMatcher(host, root, file, { real })))
  const [asWritten, linked] = await Promise.all([matchers(false), matchers(true)])
  const first = (tests: Matcher[], path: string): T | undefined =>
    entries[tests.findIndex((test) => test(path))]
  // Bundlers follow links, so the file that an entry names through one arrives under its real path.
  return (path) => first(asWritten, path) ?? first(linked, path)
}
