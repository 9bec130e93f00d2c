import { resolve } from 'node:path'
import { IMPORTABLE } from '@abi2ts/workspace'
import {
  createUnplugin,
  type UnpluginContextMeta,
  type UnpluginInstance,
  type UnpluginOptions,
} from 'unplugin'
import { createEsbuildHooks } from './esbuild-hooks.ts'
import { Importer } from './importer.ts'
import { createLoadHook, loadModule } from './load-hook.ts'
import { checkOptions, type Options } from './options.ts'
import { createResolveHook } from './resolve-hook.ts'
import { createViteHooks } from './vite/hooks.ts'
import { adaptWebpack, keepFresh } from './webpack-hooks.ts'

export function createHooks(importer: Importer, bundler: UnpluginContextMeta['framework']): UnpluginOptions {
  const common: UnpluginOptions = {
    name: 'abi2ts',
    enforce: 'pre',
    watchChange: (id) => (IMPORTABLE.test(id) ? importer.fileChanged(resolve(id)) : undefined),
  }

  if (bundler === 'vite' || bundler === 'rollup' || bundler === 'rolldown') {
    const hooks = { resolveId: createResolveHook(importer), load: createLoadHook(importer) }
    return { ...common, vite: createViteHooks(importer), rollup: hooks, rolldown: hooks }
  }

  // The other bundlers let a plugin say that a `.json` file is JavaScript, so they load the file's own path.
  return {
    ...common,
    loadInclude: (id) => importer.claim(id),
    load(id) {
      const native = this.getNativeBuildContext?.()
      if (native && 'loaderContext' in native && native.loaderContext)
        keepFresh(importer, native.loaderContext, id)
      return loadModule(importer, this, id)
    },
    esbuild: createEsbuildHooks(importer),
    webpack: (compiler) => adaptWebpack(importer, compiler),
    rspack: (compiler) => adaptWebpack(importer, compiler),
  }
}

export const unplugin: UnpluginInstance<Options | undefined, false> = createUnplugin(
  (options = {}, { framework }) => {
    checkOptions(options)
    return createHooks(new Importer(options), framework)
  },
)
