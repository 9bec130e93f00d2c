import { join, relative, resolve } from 'node:path'
import type { FilePatterns } from '../config/config.ts'
import { isInDependency } from './dependencies.ts'
import { realPathOf, statOf, toPosix } from './files.ts'
import { readingFor, readingsOf, splitGlob } from './glob-syntax.ts'
import type { Host } from './host.ts'
import { wayDown } from './identity.ts'

// The glob libraries are imported on first use, so that `abi2ts <contract>` starts without them.

export const ABI_GLOB = '**/*.{abi,abi.json}'

/**
 * The sorted absolute paths of the files that `pattern` matches, relative to `root`. Dependencies and hidden folders
 * are searched only if the pattern mentions them, or if `everywhere` is set.
 */
export async function expand(
  host: Host,
  root: string,
  pattern: string,
  { everywhere = false }: { everywhere?: boolean } = {},
): Promise<string[]> {
  const { base, glob } = splitGlob(host, root, pattern)
  if (glob === '') return statOf(host, base)?.isFile() ? [base] : []
  const { globSync } = await import('tinyglobby')
  const readings = readingsOf(glob)
  const paths = globSync(readings, {
    cwd: base,
    fs: host.fs,
    ignore: everywhere || isInDependency(root, join(base, glob)) ? [] : ['**/node_modules/**'],
    dot: everywhere,
    // pnpm links its packages to each other, so following them all would take very long.
    followSymbolicLinks: !everywhere,
    absolute: true,
    expandDirectories: false,
  })
    .map((path) => resolve(path))
    .sort()
  return readings.length > 1 ? paths.filter(await createMatcher(host, root, pattern)) : paths
}

export type Matcher = (path: string) => boolean

/**
 * Tests absolute paths against patterns that are relative to `root`. With `real`, the links at the start of a
 * pattern are followed first.
 */
export async function createMatcher(
  host: Host,
  root: string,
  patterns: FilePatterns,
  { real = false }: { real?: boolean } = {},
): Promise<Matcher> {
  const { default: picomatch } = await import('picomatch')
  const compiled = new Map<string, Matcher>()

  // How a pattern is read depends on which folders exist, and that changes while a dev server runs. So the pattern is
  // split again for each path.
  function matches(pattern: string, path: string): boolean {
    const { base: written, glob } = splitGlob(host, root, pattern)
    const base = (real && realPathOf(host, written)) || written
    const way = wayDown(host, base, path)
    if (glob === '') return way === ''
    // A pattern that starts with `**` or `!` also matches files outside the root.
    const reachesOutside = /^(?:\*\*|!)/.test(pattern) && written === resolve(root)
    if (way === undefined && !reachesOutside) return false
    const reading = readingFor(host, { base, glob }, path)
    if (!compiled.has(reading)) compiled.set(reading, picomatch(reading, { dot: true }))
    return compiled.get(reading)!(toPosix(way ?? relative(base, path)).replace(/^(?:\.\.\/)+/, ''))
  }

  return (path) =>
    [patterns]
      .flat()
      .some((pattern) =>
        pattern instanceof RegExp ? toPosix(path).search(pattern) !== -1 : matches(pattern, path),
      )
}
