import { dirname, join, normalize, parse, resolve } from 'node:path'
import { realPathOf, toPosix } from './files.ts'
import type { Host } from './host.ts'

// Frameworks give folders names such as `(shop)` and `[id]`, which a glob reads as a group and a character class. If
// a file or folder has such a name, the name is taken literally.

const SPECIAL = /[\\*?()[\]{}|!+@]/g

const hasSyntax = (name: string): boolean => name.search(SPECIAL) !== -1
const isAmbiguous = (name: string): boolean => hasSyntax(name) && !/[*?\\]/.test(name)
const escaped = (name: string): string => name.replace(SPECIAL, '\\$&')

export interface SplitGlob {
  /** The absolute path that the pattern starts with. */
  base: string
  /** The rest of the pattern, relative to `base`. It is empty if the pattern is a plain path. */
  glob: string
}

/** Splits a pattern at the first name that is glob syntax. */
export function splitGlob(host: Host, root: string, pattern: string): SplitGlob {
  const path = normalize(pattern)
  const top = parse(path).root
  const names = toPosix(path.slice(top.length)).split('/')
  let base = resolve(root, top)
  for (const [index, name] of names.entries()) {
    if (hasSyntax(name) && !realPathOf(host, join(base, name))) {
      const glob = names.slice(index).join('/')
      // A `!` in the middle of a pattern is an ordinary character. It is escaped, since it now stands at the start.
      return { base, glob: index > 0 ? glob.replace(/^!(?!\()/, '\\!') : glob }
    }
    base = join(base, name)
  }
  return { base: resolve(base), glob: '' }
}

/** Every way to read `glob`. A name such as `[id]` may be glob syntax, or the name of a folder. */
export function readingsOf(glob: string): string[] {
  return glob
    .split('/')
    .map((name) => (isAmbiguous(name) ? [name, escaped(name)] : [name]))
    .reduce((starts, names) => starts.flatMap((start) => names.map((name) => `${start}/${name}`)))
}

/**
 * The one reading of `glob` that applies to `path`. A name is literal if it exists in one of the folders above
 * `path`.
 */
export function readingFor(host: Host, { base, glob }: SplitGlob, path: string): string {
  const isOnTheWay = (name: string, from: string): boolean => {
    const folder = dirname(from)
    if (folder === from || from === base) return false
    return realPathOf(host, join(folder, name)) !== undefined || isOnTheWay(name, folder)
  }
  return glob
    .split('/')
    .map((name) => (isAmbiguous(name) && isOnTheWay(name, path) ? escaped(name) : name))
    .join('/')
}
