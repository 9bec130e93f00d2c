import { IMPORTABLE } from '@abi2ts/workspace'
import { Importer } from '../importer.ts'
import { checkOptions, type Options } from '../options.ts'
import { type Builder, type Load, mayBeAbi, resolveAbi } from './api.ts'
import { hookOlderBundler, hookOlderRuntime, isOlderBun } from './older.ts'

export function createBunPlugin(options: Options = {}): { name: string; setup(builder: object): void } {
  checkOptions(options)
  const importer = new Importer(options)
  const warn = (message: string): void => console.warn(`[abi2ts] ${message}`)

  const load: Load = async (path) => {
    await importer.refresh()
    if (!importer.claim(path, warn)) return undefined
    const contents = await importer.load(path, warn)
    await importer.hint(path, warn)
    return { contents, loader: 'js' }
  }

  return {
    name: 'abi2ts',
    // This must not be async, because Bun starts the program without waiting for a preloaded plugin's set-up.
    setup(builder) {
      const build = builder as Builder
      if (!isOlderBun()) hook(build, load)
      else if (build.config) hookOlderBundler(build, load)
      else hookOlderRuntime(build, load)
    },
  }
}

function hook(build: Builder, load: Load): void {
  // Code that calls `require` on an ABI expects its JSON. A suffix leaves the file to Bun's own loader.
  build.onResolve({ filter: IMPORTABLE }, ({ path, kind, resolveDir }) => {
    const resolved = kind === 'require-call' && resolveAbi(path, resolveDir)
    if (!resolved) return undefined
    // Bun's runtime ignores `suffix`, and needs the query in the path. Its bundler would take that for part of the
    // file's name.
    return build.config ? { path: resolved, suffix: '?json' } : { path: `${resolved}?json` }
  })
  // `require` fails on a file whose loader returns a promise, so ordinary JSON must be turned down synchronously.
  build.onLoad({ filter: IMPORTABLE }, ({ path, suffix }) =>
    !suffix && mayBeAbi(path) ? load(path) : undefined,
  )
}
