import { ABI_FILE, IMPORTABLE, nodeHost, readText } from '@abi2ts/workspace'
import { ABI_CONTENT } from '../candidates.ts'
import { Importer } from '../importer.ts'
import { checkOptions, type Options } from '../options.ts'

declare const Bun: { resolveSync(specifier: string, folder: string): string }

interface ResolveArgs {
  path: string
  kind?: string
  resolveDir: string
}

type Loaded = { contents: string; loader: 'js' } | undefined

/** What the builders of `Bun.build` and `Bun.plugin` have in common. */
interface Builder {
  /** Only in `Bun.build`. */
  config?: object
  onResolve(
    constraints: { filter: RegExp },
    callback: (args: ResolveArgs) => { path: string; suffix?: string } | undefined,
  ): unknown
  onLoad(
    constraints: { filter: RegExp },
    callback: (args: { path: string; suffix?: string }) => Promise<Loaded> | undefined,
  ): unknown
}

export function createBunPlugin(options: Options = {}): { name: string; setup(builder: object): void } {
  checkOptions(options)
  const importer = new Importer(options)
  const warn = (message: string): void => console.warn(`[abi2ts] ${message}`)

  async function load(path: string): Promise<Loaded> {
    await importer.refresh()
    if (!importer.claim(path, warn)) return undefined
    const contents = await importer.load(path, warn)
    await importer.hint(path, warn)
    return { contents, loader: 'js' }
  }

  return {
    name: 'abi2ts',
    // Not async: Bun starts the program without waiting for a preload's plugin to be set up.
    setup(builder) {
      const build = builder as Builder
      // `require` expects the JSON itself. With a suffix, the file is left to Bun's own loader.
      build.onResolve({ filter: IMPORTABLE }, ({ path, kind, resolveDir }) => {
        const resolved = kind === 'require-call' ? tryResolve(path, resolveDir) : undefined
        if (!resolved || !mayBeAbi(resolved)) return undefined
        // The runtime ignores `suffix`, and the bundler would look for a file with the query in its name.
        return build.config ? { path: resolved, suffix: '?json' } : { path: `${resolved}?json` }
      })
      // `require` fails on a file whose loader returns a promise, so other JSON is turned down at once.
      build.onLoad({ filter: IMPORTABLE }, ({ path, suffix }) =>
        !suffix && mayBeAbi(path) ? load(path) : undefined,
      )
    },
  }
}

function mayBeAbi(path: string): boolean {
  return ABI_FILE.test(path) || (IMPORTABLE.test(path) && ABI_CONTENT.test(readText(nodeHost(), path) ?? ''))
}

/** Bun reports a missing module better. */
function tryResolve(specifier: string, folder: string): string | undefined {
  try {
    return Bun.resolveSync(specifier, folder)
  } catch {
    return undefined
  }
}
