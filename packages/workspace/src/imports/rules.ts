import { type GenerateOptions, type ModuleOptions, switchesOf } from '@abi2ts/core'
import type { FileContract, ImportFilter } from '../config/config.ts'
import type { Project } from '../config/project.ts'
import { createMatcher } from '../io/globs.ts'

/** Options given to the plugin itself. They win over the config. */
export interface ImportOptions extends ModuleOptions, ImportFilter {
  /**
   * Options for single files. The first entry that matches a file applies.
   * @example [{ file: 'abis/token.abi.json', account: 'xtokens', name: 'token' }]
   */
  contracts?: readonly FileContract[] | undefined
}

/** Decides, for the plugin and for `typegen` alike, which files are ABIs and how each is generated. */
export interface ImportRules {
  matches(path: string): boolean
  /** What the config says about the file. */
  configured(path: string): GenerateOptions
  /** What the plugin's own options change about that. */
  overrides(path: string): GenerateOptions
}

/** The only files that `include` can take in. */
export const IMPORTABLE: RegExp = /\.(?:abi|json)$/

const ABI_FILE = /\.abi(?:\.json)?$/

/** `root` is what the paths in `own` are relative to. */
export async function createImportRules(
  project: Project,
  root: string,
  own: ImportOptions = {},
): Promise<ImportRules> {
  const { config } = project
  const filter = (key: keyof ImportFilter, fallback: RegExp[]): Promise<(path: string) => boolean> =>
    createMatcher(own[key] ? root : project.root, own[key] ?? config[key] ?? fallback)
  const isIncluded = await filter('include', [ABI_FILE])
  const isExcluded = await filter('exclude', [])
  const findSource = await finder(project.root, project.sources)
  const findContract = await finder(root, own.contracts ?? [])
  const configured = (path: string): GenerateOptions => findSource(path)?.options ?? switchesOf(config)

  return {
    matches: (path) => IMPORTABLE.test(path) && isIncluded(path) && !isExcluded(path),
    configured,
    overrides(path) {
      const { account, name, ...contract } = findContract(path) ?? {}
      const base: Record<string, unknown> = { ...configured(path) }
      const wanted = Object.entries({ account, name, ...switchesOf(own), ...switchesOf(contract) })
      return Object.fromEntries(
        wanted.filter(([key, value]) => value !== undefined && value !== (base[key] ?? false)),
      )
    },
  }
}

async function finder<T extends { file: string }>(
  root: string,
  entries: readonly T[],
): Promise<(path: string) => T | undefined> {
  const tests = await Promise.all(entries.map(({ file }) => createMatcher(root, file)))
  return (path) => entries.find((_entry, index) => tests[index]!(path))
}
