import { isAbsolute } from 'node:path'
import { IMPORTABLE, toPosix } from '@abi2ts/workspace'
import type { UnpluginOptions } from 'unplugin'
import type { Importer } from '../importer.ts'
import { withoutSuffix } from '../module-id.ts'
import { createResolveHook, type ResolveHook } from '../resolve-hook.ts'

const name = 'abi2ts:optimizer'

/**
 * The `optimizeDeps` that leave a dependency's ABIs out of its pre-bundle, so that the dev server loads them like
 * any other. Inside it they would keep their account when the options change: Vite's cache cannot see those.
 */
export function optimizerOptions(importer: Importer, usesRolldown: boolean): object {
  return usesRolldown
    ? { rolldownOptions: { plugins: [{ name, resolveId: forRolldown(importer) }] } }
    : { esbuildOptions: { plugins: [{ name, setup: forEsbuild(importer) }] } }
}

function forRolldown(importer: Importer): object {
  const hook = createResolveHook(importer, (_path, from) => from !== undefined)
  return {
    ...hook,
    async handler(
      this: ThisParameterType<ResolveHook['handler']>,
      ...args: Parameters<ResolveHook['handler']>
    ) {
      const resolved = await hook.handler.apply(this, args)
      return resolved && { id: withoutSuffix(resolved.id), external: 'absolute' }
    },
  }
}

function forEsbuild(importer: Importer): NonNullable<UnpluginOptions['esbuild']>['setup'] {
  return (build) =>
    build.onResolve(
      { filter: IMPORTABLE },
      async ({ path, kind, importer: from, resolveDir, pluginData }) => {
        if (pluginData === importer || (kind !== 'import-statement' && kind !== 'dynamic-import'))
          return undefined
        const resolved = await build.resolve(path, { kind, importer: from, resolveDir, pluginData: importer })
        if (!isAbsolute(resolved.path)) return undefined
        await importer.refresh()
        return importer.handles(resolved.path) ? { path: toPosix(resolved.path), external: true } : undefined
      },
    )
}
