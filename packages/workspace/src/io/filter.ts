import { resolve } from 'node:path'
import type { FilePatterns } from '../config/config.ts'
import { toPosix } from './files.ts'
import { splitGlob } from './glob-syntax.ts'
import { createMatcher, type Matcher } from './globs.ts'
import type { Host } from './host.ts'

type Pattern = string | RegExp

/**
 * Reads an `include` or an `exclude`. A file passes if a pattern matches it and no pattern that starts with `!` does,
 * in whatever order they stand. A list of nothing but `!` patterns takes away from all files.
 */
export async function createFilter(host: Host, root: string, patterns: FilePatterns): Promise<Matcher> {
  // `!(a|b)` is glob syntax of its own, and a file or folder that really has a `!` in front is taken literally.
  const isNegated = (pattern: Pattern): pattern is string =>
    typeof pattern === 'string' &&
    /^![^(]/.test(pattern) &&
    splitGlob(host, root, pattern).base === resolve(root)
  const all = [patterns].flat()
  const added = all.filter((pattern) => !isNegated(pattern))
  const removed = all.filter(isNegated).map((pattern) => pattern.slice(1))
  const isAdded = await createMatcher(host, root, added.flatMap(withContents))
  const isRemoved = await createMatcher(host, root, removed.flatMap(withContents))
  const startsFromAll = added.length === 0 && removed.length > 0
  return (path) => (startsFromAll || isAdded(path)) && !isRemoved(path)
}

/**
 * A pattern may name a folder, which stands for everything in it. That is not so if its last name has a wildcard:
 * `abis/*` means the files directly in `abis`, and not those in its subfolders.
 */
function withContents(pattern: Pattern): Pattern[] {
  if (typeof pattern !== 'string' || /[*?][^/]*$/.test(toPosix(pattern))) return [pattern]
  return [pattern, `${pattern}/**`]
}
