import { relative, resolve } from 'node:path'
import type { FilePatterns } from '../config/config.ts'
import { statOf, toPosix } from './files.ts'
import type { Host } from './host.ts'

// The glob libraries load on first use, so that the one-contract command does not pay for them.

export const ABI_GLOB = '**/*.{abi,abi.json}'

export function isInDependency(path: string): boolean {
  return /(?:^|[\\/])node_modules[\\/]/.test(path)
}

/**
 * The absolute paths, sorted, of the files that `pattern` names from `root`. A file of exactly that name wins
 * over its reading as a glob. Dependencies are searched only by a pattern that mentions them.
 */
export async function expand(host: Host, root: string, pattern: string): Promise<string[]> {
  const literal = resolve(root, pattern)
  if (statOf(host, literal)?.isFile()) return [literal]
  const { globSync } = await import('tinyglobby')
  const ignore = isInDependency(pattern) ? [] : ['**/node_modules/**']
  const options = { cwd: root, fs: host.fs, ignore, absolute: true, expandDirectories: false }
  return globSync(toPosix(pattern), options)
    .map((path) => resolve(path))
    .sort()
}

/** Tests absolute paths against patterns that are relative to `root`. */
export async function createMatcher(
  root: string,
  patterns: FilePatterns,
): Promise<(path: string) => boolean> {
  const { default: picomatch } = await import('picomatch')
  const tests = [patterns].flat().map((pattern): ((path: string) => boolean) => {
    if (pattern instanceof RegExp) return (path) => toPosix(path).search(pattern) !== -1
    // A leading `**` reaches files outside the root too.
    if (pattern.startsWith('**')) {
      const isMatch = picomatch(pattern, { dot: true })
      return (path) => isMatch(toPosix(relative(root, path)).replace(/^(?:\.\.\/)+/, ''))
    }
    const literal = resolve(root, pattern)
    const isMatch = picomatch(toPosix(relative(root, literal)), { dot: true })
    return (path) => path === literal || isMatch(toPosix(relative(root, path)))
  })
  return (path) => tests.some((test) => test(path))
}
