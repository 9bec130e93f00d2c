import { basename, dirname, join } from 'node:path'
import { formatDiagnostic } from '@abi2ts/core'
import { Abi2tsError } from '@abi2ts/runtime/errors'
import {
  applyChange,
  CONFIG_NAMES,
  createImportRules,
  createRulesLoader,
  findConfig,
  type Host,
  IMPORTABLE,
  type ImportRules,
  ignoredConfigNote,
  isForeign,
  isInDependency,
  isWithin,
  loadProject,
  nodeHost,
  otherConfigOf,
  owns,
  Plan,
  readText,
  sidecarOf,
  statOf,
  tsconfigHint,
  unmatchedContracts,
} from '@abi2ts/workspace'
import { compileOwn, compileShared } from './compile.ts'
import { linkRuntime } from './link-runtime.ts'
import { createMemoryCache } from './memory-cache.ts'
import type { Options } from './options.ts'

export type Warn = (message: string) => void

/** How a framework around the bundler treats TypeScript. */
export interface Framework {
  /** The folder in which the framework keeps the results of its last type check. */
  typeCache: string
  /** Whether a sidecar at this path would do harm. */
  forbidsSidecar(host: Host, path: string): boolean
}

interface Setup {
  rules: ImportRules
  hasCheckedContracts: boolean
}

/**
 * The part of the plugin that is the same for every bundler. It turns an ABI file into JavaScript, and keeps the
 * ABI's sidecar (its declaration file) up to date.
 */
export class Importer {
  /**
   * Paths in the options are relative to this folder, and the search for a config starts here. The hooks set it if
   * the bundler has a root of its own.
   */
  root: string = process.cwd()
  configPath: string | undefined
  readonly #options: Options
  readonly #framework: Framework | undefined
  readonly #seen = new Set<string>()
  readonly #noted = new Set<string>()
  readonly #cache = createMemoryCache()
  readonly #loadRules = createRulesLoader()
  #loaded: { key: string; setup: Promise<Setup> } | undefined
  #rules: ImportRules | undefined
  #hasHinted = false

  constructor(options: Options, framework?: Framework) {
    this.#options = options
    this.#framework = framework
  }

  get #host(): Host {
    return { ...nodeHost(this.root), cache: this.#cache }
  }

  /** Loads the config, or loads it again if its text has changed. */
  async refresh(): Promise<ImportRules> {
    return (await this.#setUp()).rules
  }

  async #setUp(): Promise<Setup> {
    const host = this.#host
    const { config } = this.#options
    const path = config === false ? undefined : findConfig(host, config)
    const key = JSON.stringify([this.root, path, path && readText(host, path)])
    this.configPath = path
    if (this.#loaded?.key !== key) {
      const setup = loadProject(host, path).then(async (project) => ({
        rules: await createImportRules(host, project, this.#options),
        hasCheckedContracts: false,
      }))
      this.#loaded = { key, setup }
    }
    const setup = await this.#loaded.setup
    this.#rules = setup.rules
    return setup
  }

  /**
   * Whether the plugin should load this file. Some bundlers need the answer at once, so it uses the rules from the
   * last `refresh`. That is why only the app's own filters count here, and never those of another project's config.
   */
  handles(path: string): boolean {
    const host = this.#host
    return this.#rules?.matches(path) === true && statOf(host, path) !== undefined && !isForeign(host, path)
  }

  /**
   * Like `handles`, for a file that is being imported. If the filters turn the file away, its sidecar is removed,
   * because the import now gives plain JSON.
   */
  claim(path: string, warn: Warn = console.warn): boolean {
    const rules = this.#rules
    if (!rules || !IMPORTABLE.test(path)) return false
    if (rules.matches(path)) return this.handles(path)
    if (
      this.#writesSidecar(path) &&
      statOf(this.#host, sidecarOf(path)) &&
      owns(this.#host, rules.project, path)
    )
      this.#keepSidecar(path, undefined, warn)
    return false
  }

  /**
   * Returns the JavaScript for an ABI, and writes its sidecar. A broken ABI throws, and keeps its last good sidecar.
   */
  async load(path: string, warn: Warn): Promise<string> {
    const setup = await this.#setUp()
    if (!setup.hasCheckedContracts) {
      setup.hasCheckedContracts = true
      const notes = await unmatchedContracts(this.#host, setup.rules.project, this.#options, [
        path,
        ...this.#seen,
      ])
      for (const note of notes) warn(formatDiagnostic(note))
    }
    return linkRuntime(await this.#compile(path, setup.rules, warn), path, warn)
  }

  async #compile(path: string, rules: ImportRules, warn: Warn): Promise<string> {
    const host = this.#host
    const isNamedByPlugin = rules.isNamedByPlugin(path)
    const isNamed = isNamedByPlugin || rules.isNamedByConfig(path)
    const other = this.#otherConfigOf(path)
    const note = !isNamed && this.#options.config !== false && ignoredConfigNote(host, path)
    if (note && !this.#noted.has(path)) {
      this.#noted.add(path)
      warn(formatDiagnostic(note))
    }
    this.#seen.add(path)
    const { js, sidecar, diagnostics } = await (other && !isNamed
      ? compileShared(host, path, await this.#loadRules(host, other), rules)
      : compileOwn(host, path, rules, other !== undefined && isNamedByPlugin))
    for (const diagnostic of diagnostics) warn(formatDiagnostic(diagnostic))
    this.#keepSidecar(path, sidecar, warn)
    return js
  }

  #otherConfigOf(abiPath: string): string | undefined {
    const project = this.#options.config === false ? undefined : this.#rules?.project
    return project && otherConfigOf(this.#host, project, abiPath)
  }

  /** The configs that an ABI's module depends on: the app's own, and that of the project which holds the ABI. */
  configsOf(abiPath: string): string[] {
    return [this.configPath, this.#otherConfigOf(abiPath)].filter((path) => path !== undefined)
  }

  /** The paths at which a new config would change an ABI's module: in the root, and in the folders above the ABI. */
  possibleConfigsOf(abiPath: string): string[] {
    const folders = [this.root]
    if (!isInDependency(this.root, abiPath)) {
      for (let at = dirname(abiPath); !isWithin(at, this.root) && at !== dirname(at); at = dirname(at))
        folders.push(at)
    }
    const paths = folders.flatMap((folder) => CONFIG_NAMES.map((name) => join(folder, name)))
    return paths.filter((path) => !statOf(this.#host, path))
  }

  /** Whether writing or deleting this file may change the module of an ABI that is in use. */
  isConfig(path: string): boolean {
    if (path === this.configPath) return true
    const isBelow = (other: string): boolean => isWithin(dirname(path), other)
    return CONFIG_NAMES.includes(basename(path)) && [this.root, ...this.#seen].some(isBelow)
  }

  /** Updates the sidecar of an ABI that has changed on disk, even if no page is asking for its module. */
  async fileChanged(path: string): Promise<void> {
    const silent = (): void => {}
    try {
      const rules = await this.refresh()
      if (!rules.matches(path)) return
      if (!this.#seen.has(path) && !statOf(this.#host, sidecarOf(path))) return
      if (this.handles(path)) await this.#compile(path, rules, silent)
      else this.#keepSidecar(path, undefined, silent)
    } catch (error) {
      // The fault is reported when the module is loaded, where the bundler can show it.
      if (!(error instanceof Abi2tsError)) throw error
    }
  }

  /**
   * Writes a sidecar, or removes it if there is no `text`. A failure is only a warning, since the build does not need
   * the file.
   */
  #keepSidecar(abiPath: string, text: string | undefined, warn: Warn): void {
    if (!this.#writesSidecar(abiPath)) return
    const host = this.#host
    const path = sidecarOf(abiPath)
    const plan = new Plan(host)
    try {
      if (text === undefined || this.#framework?.forbidsSidecar(host, path)) plan.discard(path)
      else plan.want(path, text)
      for (const change of plan.changes) applyChange(host, change)
    } catch (error) {
      if (!(error instanceof Abi2tsError)) throw error
      warn(error.message)
    }
  }

  /** Warns, once, if the project's tsconfig keeps TypeScript from reading the sidecars. */
  async hint(abiPath: string, warn: Warn): Promise<void> {
    if (this.#hasHinted || !abiPath.endsWith('.json') || !this.#writesSidecar(abiPath)) return
    const sidecar = sidecarOf(abiPath)
    if (this.#framework?.forbidsSidecar(this.#host, sidecar)) return
    this.#hasHinted = true
    const hint = await tsconfigHint(this.#host, sidecar, this.#framework?.typeCache)
    if (hint) warn(hint)
  }

  #writesSidecar(abiPath: string): boolean {
    return this.#options.sidecars !== false && !isInDependency(this.root, abiPath)
  }
}
