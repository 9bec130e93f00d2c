import { isAbsolute } from 'node:path'
import type { Importer } from './importer.ts'
import { MODULE_ID, moduleIdOf, pathOf, withoutSuffix } from './module-id.ts'

interface ResolveOptions {
  kind?: string | undefined
  custom?: Record<string, { isRequire?: boolean } | undefined> | undefined
}

interface ResolveContext {
  warn(message: string): void
  resolve(
    source: string,
    from: string | undefined,
    options: object,
  ): Promise<{ id: string; external: unknown } | null>
}

export interface ResolveHook {
  order: 'pre'
  filter: { id: RegExp }
  handler(
    this: ResolveContext,
    source: string,
    from: string | undefined,
    options: ResolveOptions,
  ): Promise<{ id: string; moduleSideEffects: boolean } | null>
}

/**
 * The imports that may be ABIs. One with a query, such as `?raw` or `?url`, does not match and is left to the
 * bundler.
 */
const SPECIFIER = /^[^?]*\.(?:abi|json|abi2ts)$/

/**
 * Gives an imported ABI its module id in Vite, Rollup and Rolldown. The bundler itself finds the file, so aliases and
 * packages work. A file that `mayLoad` refuses is left to the bundler.
 */
export function createResolveHook(
  importer: Importer,
  mayLoad: (path: string, from: string | undefined) => boolean = () => true,
): ResolveHook {
  return {
    order: 'pre',
    filter: { id: SPECIFIER },
    async handler(source, from, options) {
      // Code that calls `require` on an ABI expects its JSON, and not a module with a default export.
      const isRequire = options.kind === 'require-call' || options.custom?.['node-resolve']?.isRequire
      // Vite resolves a module's watched files as if it imported them.
      const isWatchFile = from !== undefined && MODULE_ID.test(from)
      if (isRequire || isWatchFile || !SPECIFIER.test(source)) return null
      const resolved = await this.resolve(withoutSuffix(source), from, { ...options, skipSelf: true })
      // Vite's dev server adds `?v=<hash>` to the paths of files in dependencies.
      const id = resolved?.id.replace(/\?v=\w+$/, '')
      if (id === undefined || resolved?.external || !isAbsolute(id)) return null
      const path = pathOf(id)
      await importer.refresh()
      return mayLoad(path, from) && importer.claim(path, (message) => this.warn(message))
        ? { id: moduleIdOf(path), moduleSideEffects: false }
        : null
    },
  }
}
