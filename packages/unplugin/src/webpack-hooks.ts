import { createHash } from 'node:crypto'
import { Abi2tsError } from '@abi2ts/runtime/errors'
import type { Importer } from './importer.ts'

/** What webpack's and Rspack's compilers have in common. */
interface Compiler {
  context: string
  options: { cache?: unknown; module: { rules: unknown[] } }
  hooks: {
    beforeCompile: { tapPromise(name: string, callback: () => Promise<void>): void }
    thisCompilation: { tap(name: string, callback: (compilation: Compilation) => void): void }
  }
}

interface Compilation {
  errors: { push(error: Error): unknown }
  fileDependencies: { add(path: string): unknown }
}

interface LoaderContext {
  cacheable(flag: boolean): void
  addMissingDependency(path: string): void
}

export function adaptWebpack(importer: Importer, compiler: Compiler): void {
  importer.root = compiler.context
  const setCacheVersion = cacheVersioner(compiler)
  // webpack asks synchronously whether a file is ours, so the config must be loaded before the first module is.
  let fault: Error | undefined
  compiler.hooks.beforeCompile.tapPromise('abi2ts', async () => {
    fault = undefined
    try {
      setCacheVersion((await importer.refresh()).filterKey)
    } catch (error) {
      // If this hook threw, watch mode would end. The fault is reported as an error of the compilation instead.
      if (!(error instanceof Abi2tsError)) throw error
      fault = error
    }
  })
  compiler.hooks.thisCompilation.tap('abi2ts', ({ errors, fileDependencies }) => {
    if (!fault) return
    errors.push(fault)
    if (importer.configPath) fileDependencies.add(importer.configPath)
  })
  // unplugin has just put its rule first in the list. That rule must be narrowed, or it would also turn an ABI into
  // JavaScript for `?raw`, `new URL(…)` and `require`.
  Object.assign(compiler.options.module.rules[0]!, {
    resourceQuery: /^$/,
    dependency: { not: ['url', 'commonjs'] },
  })
}

/**
 * Rspack's disk cache remembers which rules each file matched. So the filters become part of the cache's version, and
 * changing them starts a new cache.
 */
function cacheVersioner({ options }: Compiler): (filterKey: string) => void {
  let original: string | undefined
  return (filterKey) => {
    const cache = options.cache as { type?: string; version?: string } | undefined
    if (cache?.type !== 'persistent') return
    original ??= cache.version ?? ''
    cache.version = `${original}|abi2ts:${createHash('sha256').update(filterKey).digest('hex')}`
  }
}

/**
 * Keeps an ABI's module out of the bundler's cache. The module depends on the plugin's options and on whatever the
 * config reads, and loading it writes the sidecar. The cache sees none of that.
 */
export function keepFresh(importer: Importer, loader: LoaderContext, abiPath: string): void {
  loader.cacheable(false)
  for (const path of importer.possibleConfigsOf(abiPath)) loader.addMissingDependency(path)
}
