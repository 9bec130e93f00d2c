import { dirname, join, normalize, parse, resolve } from 'node:path'
import { realPathOf, toPosix } from './files.ts'
import type { Host } from './host.ts'

// Frameworks name folders `(shop)` and `[id]`, which globs read as a group and a class. A name that exists wins.

const SPECIAL = /[\\*?()[\]{}|!+@]/g

const hasSyntax = (name: string): boolean => name.search(SPECIAL) !== -1
const isAmbiguous = (name: string): boolean => hasSyntax(name) && !/[*?\\]/.test(name)
const escaped = (name: string): string => name.replace(SPECIAL, '\\$&')

export interface SplitGlob {
  /** The absolute path that the pattern starts with. */
  base: string
  /** The rest, from `base` on. Empty when the pattern is a plain path. */
  glob: string
}

export function splitGlob(host: Host, root: string, pattern: string): SplitGlob {
  const path = normalize(pattern)
  const top = parse(path).root
  const names = toPosix(path.slice(top.length)).split('/')
  let base = resolve(root, top)
  for (const [index, name] of names.entries()) {
    if (hasSyntax(name) && !realPathOf(host, join(base, name))) {
      const glob = names.slice(index).join('/')
      // `!` negates only at the very start.
      return { base, glob: index > 0 ? glob.replace(/^!(?!\()/, '\\!') : glob }
    }
    base = join(base, name)
  }
  return { base: resolve(base), glob: '' }
}

/** Every way to read `glob`, with each ambiguous name as syntax or as itself. */
export function readingsOf(glob: string): string[] {
  return glob
    .split('/')
    .map((name) => (isAmbiguous(name) ? [name, escaped(name)] : [name]))
    .reduce((starts, names) => starts.flatMap((start) => names.map((name) => `${start}/${name}`)))
}

/** The reading that applies to `path`: a name is itself if a folder on the way there has it. */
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
