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

/** No query, so `?raw` and `?url` are left alone. */
const SPECIFIER = /^[^?]*\.(?:abi|json|abi2ts)$/

/**
 * Gives an imported ABI its module id in Vite, Rollup and Rolldown. The bundler resolves the specifier,
 * so aliases and packages work. `mayLoad` can veto a file.
 */
export function createResolveHook(
  importer: Importer,
  mayLoad: (path: string, from: string | undefined) => boolean = () => true,
): ResolveHook {
  return {
    order: 'pre',
    filter: { id: SPECIFIER },
    async handler(source, from, options) {
      // `require` expects the JSON itself, not a module with a default export.
      const isRequire = options.kind === 'require-call' || options.custom?.['node-resolve']?.isRequire
      // Vite resolves a module's watched files as if it imported them.
      const isWatchFile = from !== undefined && MODULE_ID.test(from)
      if (isRequire || isWatchFile || !SPECIFIER.test(source)) return null
      const resolved = await this.resolve(withoutSuffix(source), from, { ...options, skipSelf: true })
      // Vite's dev server adds a version to files in dependencies.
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
