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
  // A browser can ask the dev server for any path on the machine. So an ABI outside the root is served only after one
  // of the project's modules has imported it.
  const imported = new Set<string>()

  function mayLoad(path: string, from: string | undefined): boolean {
    // The dev server resolves a browser's request as if `index.html` had imported it.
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
    // Vite bundles each web worker separately, without the config's plugins, so workers need the hooks again.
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
      // A config decides which imports are ABIs. When one is edited, added or deleted, every import must be resolved
      // again.
      if (isConfigChange) moduleGraph.invalidateAll()
      const module = moduleGraph.getModuleById(moduleIdOf(path))
      // If an ABI was missing for a moment, as while an editor saves it, an import may have been resolved to the
      // plain JSON file. Vite would keep that answer, so the importers are resolved again.
      if (type === 'create') for (const node of module?.importers ?? []) moduleGraph.invalidateModule(node)
      // Vite links a module to its file only once it has loaded. If an ABI was broken from the start, Vite would not
      // notice that it has been mended, so we ask for the reload.
      const mustReload = isConfigChange || (module && module.isSelfAccepting === undefined)
      if (name === 'client' && (mustReload || modules.length > 0)) {
        overlay.forget()
        if (isConfigChange || IMPORTABLE.test(path)) latePage.changed()
      }
      if (mustReload) hot.send({ type: 'full-reload' })
    },
  }
}
