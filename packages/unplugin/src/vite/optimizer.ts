import { isAbsolute } from 'node:path'
import { IMPORTABLE, toPosix } from '@abi2ts/workspace'
import type { UnpluginOptions } from 'unplugin'
import type { Importer } from '../importer.ts'
import { withoutSuffix } from '../module-id.ts'
import { createResolveHook, type ResolveHook } from '../resolve-hook.ts'

const name = 'abi2ts:optimizer'

/**
 * Settings for `optimizeDeps` that keep a dependency's ABIs out of Vite's pre-bundle, so that the dev server loads
 * them like any other ABI. Vite's cache of the pre-bundle cannot see our options, so an ABI inside it would keep its
 * old account after they changed.
 *
 * This has one limit. Vite 7 loses an `export *` from an ABI unless it stands in the dependency's entry file. Users
 * must list such a dependency in `optimizeDeps.exclude`.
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
