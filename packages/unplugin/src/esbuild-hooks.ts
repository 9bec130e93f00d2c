import { IMPORTABLE } from '@abi2ts/workspace'
import type { UnpluginOptions } from 'unplugin'
import type { Importer } from './importer.ts'

export function createEsbuildHooks(importer: Importer): NonNullable<UnpluginOptions['esbuild']> {
  return {
    onLoadFilter: IMPORTABLE,
    loader: 'js',
    setup(build) {
      importer.root = build.initialOptions.absWorkingDir ?? importer.root
      build.onStart(async () => void (await importer.refresh()))
      // Code that calls `require` on an ABI expects its JSON. A suffix leaves the file to esbuild's own loader.
      build.onResolve({ filter: IMPORTABLE }, async ({ path, kind, resolveDir, pluginData }) => {
        if (kind !== 'require-call' || pluginData === importer) return undefined
        const resolved = await build.resolve(path, { kind, resolveDir, pluginData: importer })
        return importer.handles(resolved.path) ? { path: resolved.path, suffix: '?json' } : undefined
      })
    },
  }
}
