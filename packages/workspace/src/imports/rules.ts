import {
  type GenerateOptions,
  type ModuleOptions,
  mergeFacts,
  switchesOf,
  type TokenOptions,
} from '@abi2ts/core'
import type { FileContract, ImportFilter } from '../config/config.ts'
import type { Project } from '../config/project.ts'
import { createFilter } from '../io/filter.ts'
import { createMatcher, type Matcher } from '../io/globs.ts'
import type { Host } from '../io/host.ts'

/** The options that are passed to the plugin itself. They win over those in the config. */
export interface ImportOptions extends ModuleOptions, TokenOptions, ImportFilter {
  /**
   * Options for single ABI files, such as the account that a contract is deployed on. The first entry whose `file`
   * matches an imported ABI applies to it.
   * @example [{ file: 'src/token.abi.json', account: 'eosio.token', name: 'token' }]
   */
  contracts?: readonly FileContract[] | undefined
}

/**
 * What one config, together with the plugin's options, says about files: which are ABIs, and how each is generated.
 * The plugin and `typegen` share these rules, so that a module and its types agree. All paths are absolute.
 */
export interface ImportRules {
  project: Project
  /** Whether `include` and `exclude` let the file through. */
  matches(path: string): boolean
  /** A text that changes whenever the filters behind `matches` change. */
  filterKey: string
  /**
   * Whether the config's own filters turn the file away. A plain `.json` file outside the config's `include` does not
   * count as turned away, because the plugin's `include` may have taken it in.
   */
  isRefusedByConfig(path: string): boolean
  /** Whether an entry of the config's `contracts` matches the file. */
  isNamedByConfig(path: string): boolean
  /** Whether an entry of the plugin's `contracts` matches the file. */
  isNamedByPlugin(path: string): boolean
  /** The options that the config gives the file. */
  configured(path: string): GenerateOptions
  /** What the plugin's options change about those. */
  overrides(path: string): GenerateOptions
}

/** `include` can take in only files with these endings. */
export const IMPORTABLE: RegExp = /\.(?:abi|json)$/

/** The files that count as ABIs when there is no `include`. */
export const ABI_FILE: RegExp = /\.abi(?:\.json)?$/

/** The paths in `own` are relative to the host's working folder. */
export async function createImportRules(
  host: Host,
  project: Project,
  own: ImportOptions = {},
): Promise<ImportRules> {
  const { config } = project
  const root = host.cwd
  const isInConfig = await createFilter(host, project.root, config.include ?? ABI_FILE)
  const isOutOfConfig = await createFilter(host, project.root, config.exclude ?? [])
  const isIncluded = own.include ? await createFilter(host, root, own.include) : isInConfig
  const isExcluded = own.exclude ? await createFilter(host, root, own.exclude) : isOutOfConfig
  const filters = [own.include, own.exclude, config.include, config.exclude]
  const findSource = await finder(host, project.root, project.sources)
  const findContract = await finder(host, root, own.contracts ?? [])
  const configured = (path: string): GenerateOptions =>
    findSource(path)?.options ?? { network: config.network, ...switchesOf(config), ...mergeFacts(config) }

  return {
    project,
    matches: (path) => IMPORTABLE.test(path) && isIncluded(path) && !isExcluded(path),
    filterKey: JSON.stringify([root, project.root, filters.map((filter) => [filter].flat().map(String))]),
    isRefusedByConfig: (path) => isOutOfConfig(path) || (ABI_FILE.test(path) && !isInConfig(path)),
    isNamedByConfig: (path) => findSource(path) !== undefined,
    isNamedByPlugin: (path) => findContract(path) !== undefined,
    configured,
    overrides(path) {
      const { account, name, network, ...contract } = findContract(path) ?? {}
      const base: Record<string, unknown> = { ...configured(path) }
      const wanted = Object.entries({ account, name, network, ...switchesOf(own), ...switchesOf(contract) })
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
  // Bundlers follow symbolic links. If an entry names a file through a link, the file arrives under its real path.
  return (path) => first(asWritten, path) ?? first(linked, path)
}
