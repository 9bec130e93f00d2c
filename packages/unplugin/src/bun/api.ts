import { ABI_FILE, IMPORTABLE, nodeHost, readText } from '@abi2ts/workspace'
import { ABI_CONTENT } from '../candidates.ts'

declare const Bun: { resolveSync(specifier: string, folder: string): string }

export interface ResolveArgs {
  path: string
  importer: string
  /** Like `resolveDir`, missing in the runtime of a Bun before 1.5. */
  kind?: string
  resolveDir: string
}

export type Loaded =
  { contents: string; loader: 'js' | 'json' | 'file' } | { exports: object; loader: 'object' } | undefined

/** Gives a file's module, or `undefined` if the file is not the plugin's. */
export type Load = (path: string) => Promise<Loaded>

/** What the builders of `Bun.build` and `Bun.plugin` have in common. */
export interface Builder {
  /** Only in `Bun.build`. */
  config?: object
  onResolve(
    constraints: { filter: RegExp },
    callback: (args: ResolveArgs) => { path: string; suffix?: string; namespace?: string } | undefined,
  ): unknown
  onLoad(
    constraints: { filter: RegExp; namespace?: string },
    callback: (args: { path: string; suffix?: string }) => Promise<Loaded> | Loaded,
  ): unknown
}

export function mayBeAbi(path: string): boolean {
  return ABI_FILE.test(path) || (IMPORTABLE.test(path) && ABI_CONTENT.test(readText(nodeHost(), path) ?? ''))
}

let isResolving = false

/** The file that a specifier names, if it may be an ABI. */
export function resolveAbi(specifier: string, folder: string): string | undefined {
  // Bun asks the plugins again.
  if (isResolving) return undefined
  isResolving = true
  try {
    const path = Bun.resolveSync(specifier, folder)
    return mayBeAbi(path) ? path : undefined
  } catch {
    // Bun reports a missing module better.
    return undefined
  } finally {
    isResolving = false
  }
}
