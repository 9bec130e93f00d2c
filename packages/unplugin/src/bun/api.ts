import { ABI_FILE, IMPORTABLE, nodeHost, readText } from '@abi2ts/workspace'
import { ABI_CONTENT } from '../candidates.ts'

declare const Bun: { resolveSync(specifier: string, folder: string): string }

export interface ResolveArgs {
  path: string
  importer: string
  /** Before Bun 1.5, the runtime passes neither this nor `resolveDir`. */
  kind?: string
  resolveDir: string
}

export type Loaded =
  { contents: string; loader: 'js' | 'json' | 'file' } | { exports: object; loader: 'object' } | undefined

/** Gives a file's module, or `undefined` if the file is not the plugin's. */
export type Load = (path: string) => Promise<Loaded>

/** What the builders of `Bun.build` and `Bun.plugin` have in common. */
export interface Builder {
  /** Only the builder of `Bun.build` has this, which is how the two are told apart. */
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
  // `Bun.resolveSync` calls the plugins' resolve hooks, which would call this function again without end.
  if (isResolving) return undefined
  isResolving = true
  try {
    const path = Bun.resolveSync(specifier, folder)
    return mayBeAbi(path) ? path : undefined
  } catch {
    // The file does not exist, and Bun has a better message for that.
    return undefined
  } finally {
    isResolving = false
  }
}
