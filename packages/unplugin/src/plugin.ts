import { resolve } from 'node:path'
import { AbiError } from '@abi2ts/core'
import { ConfigError, checkImportOptions, IMPORTABLE } from '@abi2ts/workspace'
import {
  createUnplugin,
  type UnpluginBuildContext,
  type UnpluginContext,
  type UnpluginFactory,
  type UnpluginInstance,
  type UnpluginOptions,
} from 'unplugin'
import { createEsbuildHooks } from './esbuild-hooks.ts'
import { Importer } from './importer.ts'
import { MODULE_ID, pathOf } from './module-id.ts'
import type { Options } from './options.ts'
import { createResolveHook } from './resolve-hook.ts'
import { createViteHooks } from './vite-hooks.ts'
import { adaptWebpack } from './webpack-hooks.ts'

const factory: UnpluginFactory<Options | undefined, false> = (options = {}, { framework }) => {
  const fault = checkImportOptions(options, '')
  if (fault) throw new ConfigError('abi2ts plugin options', fault)
  const importer = new Importer(options)

  async function load(context: UnpluginBuildContext & UnpluginContext, path: string): Promise<string> {
    const warn = (message: string): void => context.warn(message)
    context.addWatchFile(path)
    if (importer.configPath) context.addWatchFile(importer.configPath)
    try {
      const code = await importer.load(path, warn)
      await importer.hint(path, warn)
      return code
    } catch (error) {
      throw error instanceof AbiError ? forOverlay(error, path) : error
    }
  }

  const common: UnpluginOptions = {
    name: 'abi2ts',
    enforce: 'pre',
    watchChange: (id) => (IMPORTABLE.test(id) ? importer.fileChanged(resolve(id)) : undefined),
  }

  if (framework === 'vite' || framework === 'rollup' || framework === 'rolldown') {
    const vite = createViteHooks(importer)
    return {
      ...common,
      vite: vite.hooks,
      rollup: { resolveId: createResolveHook(importer) },
      rolldown: { resolveId: createResolveHook(importer) },
      load: {
        filter: { id: MODULE_ID },
        handler(id) {
          return framework !== 'vite' || vite.isImported(pathOf(id)) ? load(this, pathOf(id)) : undefined
        },
      },
    }
  }

  // The other bundlers let a plugin say that a `.json` file is JavaScript, so they load the file's own path.
  return {
    ...common,
    loadInclude: (id) => importer.handles(id),
    load(id) {
      return load(this, id)
    },
    esbuild: createEsbuildHooks(importer),
    webpack: (compiler) => adaptWebpack(importer, compiler),
    rspack: (compiler) => adaptWebpack(importer, compiler),
  }
}

export const unplugin: UnpluginInstance<Options | undefined, false> = createUnplugin(factory)

/** Bundlers show `loc`. The stack would only bury the message. */
function forOverlay(error: AbiError, file: string): Error {
  const { line, column = 1 } = error.diagnostic
  const loc = line === undefined ? undefined : { file, line, column: column - 1 }
  return Object.assign(new Error(error.message), { id: file, loc, stack: error.message })
}
