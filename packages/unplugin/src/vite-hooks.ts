import { relative, resolve } from 'node:path'
import type { VitePlugin } from 'unplugin'
import type { Importer } from './importer.ts'
import { moduleIdOf } from './module-id.ts'
import { createResolveHook } from './resolve-hook.ts'

export interface ViteHooks {
  hooks: Partial<VitePlugin>
  /** Whether the file was reached through an import. Browsers can ask the dev server for any id. */
  isImported(path: string): boolean
}

export function createViteHooks(importer: Importer): ViteHooks {
  const imported = new Set<string>()

  // The dev server resolves a browser's request as if `index.html` had imported it.
  function mayLoad(path: string, from: string | undefined): boolean {
    const isRequest = from?.endsWith('.html') === true
    if (!isRequest || !relative(importer.root, path).startsWith('..')) imported.add(path)
    return imported.has(path)
  }

  return {
    isImported: (path) => imported.has(path),
    hooks: {
      configResolved(config) {
        importer.root = config.root
      },
      resolveId: createResolveHook(importer, mayLoad),
      // A module that has never loaded is not linked to its file, so Vite would miss that a broken ABI was mended.
      hotUpdate({ file }) {
        const { moduleGraph, hot } = this.environment
        const paths = resolve(file) === importer.configPath ? [...imported] : [resolve(file)]
        const modules = paths.flatMap((path) => moduleGraph.getModuleById(moduleIdOf(path)) ?? [])
        if (modules.some((module) => module.isSelfAccepting === undefined)) hot.send({ type: 'full-reload' })
      },
    },
  }
}
