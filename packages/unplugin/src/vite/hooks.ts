import { resolve } from 'node:path'
import { IMPORTABLE, isWithin } from '@abi2ts/workspace'
import type { VitePlugin } from 'unplugin'
import type { Importer } from '../importer.ts'
import { createLoadHook } from '../load-hook.ts'
import { moduleIdOf } from '../module-id.ts'
import { createResolveHook } from '../resolve-hook.ts'
import { LatePage } from './late-page.ts'
import { optimizerOptions } from './optimizer.ts'
import { Overlay } from './overlay.ts'
import { showAbisToVitest, type VitestContext } from './vitest.ts'

export function createViteHooks(
  importer: Importer,
): Partial<VitePlugin> & { configureVitest(context: VitestContext): void } {
  // Browsers can ask the dev server for any id, so only files that an import has reached are loaded.
  const imported = new Set<string>()

  // The dev server resolves a browser's request as if `index.html` had imported it.
  function mayLoad(path: string, from: string | undefined): boolean {
    const isRequest = from?.endsWith('.html') === true
    const isAllowed = !isRequest || isWithin(importer.root, path) || imported.has(path)
    if (isAllowed && importer.handles(path)) imported.add(path)
    return isAllowed
  }

  const moduleHooks = {
    resolveId: createResolveHook(importer, mayLoad),
    load: createLoadHook(importer, (path) => imported.has(path)),
  }

  const overlay = new Overlay()
  const latePage = new LatePage()

  return {
    resolveId: overlay.follow(moduleHooks.resolveId),
    load: overlay.follow(moduleHooks.load),
    // A build bundles each worker apart, with none of the config's plugins.
    config: () => ({
      worker: { plugins: () => [{ name: 'abi2ts:worker', enforce: 'pre', ...moduleHooks }] },
    }),
    configEnvironment() {
      return { optimizeDeps: optimizerOptions(importer, 'rolldownVersion' in (this?.meta ?? {})) }
    },
    configResolved(config) {
      importer.root = config.root
    },
    configureVitest: (context) => showAbisToVitest(importer, context),
    configureServer(server) {
      server.middlewares.use((request, _response, next) => {
        latePage.requested(request)
        next()
      })
      server.ws.on('connection', (socket) => {
        overlay.tell(socket)
        latePage.connected(socket)
      })
    },
    hotUpdate({ type, file, modules }) {
      const { moduleGraph, hot, name } = this.environment
      const path = resolve(file)
      const isConfigChange = importer.isConfig(path)
      // A config, even a new one, decides which imports are ABIs, so every import is resolved again.
      if (isConfigChange) moduleGraph.invalidateAll()
      const module = moduleGraph.getModuleById(moduleIdOf(path))
      // An import that was being resolved as its ABI came back may have gone to the plain JSON, which Vite would cache.
      if (type === 'create') for (const node of module?.importers ?? []) moduleGraph.invalidateModule(node)
      // A module that has never loaded is not linked to its file, so Vite would miss that a broken ABI was mended.
      const mustReload = isConfigChange || (module && module.isSelfAccepting === undefined)
      if (name === 'client' && (mustReload || modules.length > 0)) {
        overlay.forget()
        if (isConfigChange || IMPORTABLE.test(path)) latePage.changed()
      }
      if (mustReload) hot.send({ type: 'full-reload' })
    },
  }
}
