import { formatDiagnostic } from '@abi2ts/core'
import { Abi2tsError } from '@abi2ts/runtime/errors'
import {
  applyChange,
  compileImport,
  createImportRules,
  findConfig,
  type Host,
  type ImportRules,
  isForeign,
  isInDependency,
  loadProject,
  nodeHost,
  Plan,
  readText,
  sidecarOf,
  statOf,
  tsconfigHint,
} from '@abi2ts/workspace'
import { linkRuntime } from './link-runtime.ts'
import { createMemoryCache } from './memory-cache.ts'
import type { Options } from './options.ts'

export type Warn = (message: string) => void

/** The plugin's work, free of any bundler: ABI file in, JavaScript out, sidecar kept. */
export class Importer {
  /** The folder that options and the search for a config start from. Set by bundlers that have one. */
  root: string = process.cwd()
  configPath: string | undefined
  readonly #options: Options
  readonly #seen = new Set<string>()
  readonly #cache = createMemoryCache()
  #loaded: { key: string; rules: Promise<ImportRules> } | undefined
  #rules: ImportRules | undefined
  #hasHinted = false

  constructor(options: Options) {
    this.#options = options
  }

  get #host(): Host {
    return { ...nodeHost(this.root), cache: this.#cache }
  }

  /** Loads the config, again if it has changed. */
  async refresh(): Promise<ImportRules> {
    const host = this.#host
    const { config } = this.#options
    const path = config === false ? undefined : findConfig(host, config)
    const key = JSON.stringify([this.root, path, path && readText(host, path)])
    this.configPath = path
    if (this.#loaded?.key !== key) {
      const rules = loadProject(host, path).then((project) =>
        createImportRules(project, this.root, this.#options),
      )
      this.#loaded = { key, rules }
    }
    this.#rules = await this.#loaded.rules
    return this.#rules
  }

  /** Whether the file is the plugin's to load, by the rules of the last `refresh`. */
  handles(path: string): boolean {
    const host = this.#host
    return this.#rules?.matches(path) === true && statOf(host, path) !== undefined && !isForeign(host, path)
  }

  /** Throws for a broken ABI, which leaves the last good sidecar in place. */
  async load(path: string, warn: Warn): Promise<string> {
    this.#seen.add(path)
    const rules = await this.refresh()
    const result = await compileImport(this.#host, path, rules.configured(path), rules.overrides(path))
    for (const diagnostic of result.diagnostics) warn(formatDiagnostic(diagnostic))
    await this.#keepSidecar(path, result.sidecar, warn)
    return linkRuntime(result.js, path, warn)
  }

  /** Follows a change on disk to an ABI that is in use, even if no page is asking for its module. */
  async fileChanged(path: string): Promise<void> {
    const host = this.#host
    const silent = (): void => {}
    try {
      if (!(await this.refresh()).matches(path)) return
      if (!this.#seen.has(path) && !statOf(host, sidecarOf(path))) return
      if (this.handles(path)) await this.load(path, silent)
      else await this.#keepSidecar(path, undefined, silent)
    } catch (error) {
      // The fault is reported when the module is loaded, where the bundler can show it.
      if (!(error instanceof Abi2tsError)) throw error
    }
  }

  /** A sidecar that cannot be written is only a warning: the build does not need it. */
  async #keepSidecar(abiPath: string, text: string | undefined, warn: Warn): Promise<void> {
    if (!this.#writesSidecar(abiPath)) return
    const host = this.#host
    const path = sidecarOf(abiPath)
    const plan = new Plan(host)
    await plan.isolate(() => {
      if (text === undefined) plan.discard(path)
      else plan.want(path, text)
      for (const change of plan.changes) applyChange(host, change)
    })
    for (const error of plan.errors) warn(error.message)
  }

  /** Says once that the project's tsconfig hides the sidecars. */
  async hint(abiPath: string, warn: Warn): Promise<void> {
    if (this.#hasHinted || !abiPath.endsWith('.json') || !this.#writesSidecar(abiPath)) return
    this.#hasHinted = true
    const hint = await tsconfigHint(this.#host, sidecarOf(abiPath))
    if (hint) warn(hint)
  }

  #writesSidecar(abiPath: string): boolean {
    return this.#options.sidecars !== false && !isInDependency(abiPath)
  }
}
