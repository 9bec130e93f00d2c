import { dirname, relative, resolve, sep } from 'node:path'
import { FileError, reasonOf } from './errors.ts'
import { statOf, toPosix } from './files.ts'
import { createMatcher } from './globs.ts'
import type { Host } from './host.ts'

/** Long enough for an editor's rename or a compiler's writes to end, and longer than chokidar's throttle. */
const QUIET_MS = 100

export interface Watcher {
  /** Resolves once something has changed since the last call and all is quiet again. */
  changed(): Promise<void>
  close(): Promise<void>
}

function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep)
}

/**
 * Watches the files that `patterns` name from `root`, those that do not exist yet included. The folders on
 * the way to them are watched too, since builds remove and recreate their output folder.
 */
export async function watchFiles(host: Host, root: string, patterns: string[]): Promise<Watcher> {
  const [{ watch }, { default: picomatch }] = await Promise.all([import('chokidar'), import('picomatch')])
  const isWanted = await createMatcher(root, patterns)
  const targets = patterns.flatMap((pattern) => {
    const { base, isGlob } = picomatch.scan(toPosix(relative(root, resolve(root, pattern))))
    return [
      { base: resolve(root, pattern), isGlob: false },
      ...(isGlob ? [{ base: resolve(root, base), isGlob }] : []),
    ]
  })
  const isRelevant = (path: string): boolean =>
    targets.some(
      ({ base, isGlob }) =>
        isWithin(path, base) ||
        (isGlob &&
          isWithin(base, path) &&
          !/[\\/](?:node_modules|\.git)(?:[\\/]|$)/.test(path.slice(base.length))),
    )
  const anchor = (path: string): string =>
    statOf(host, dirname(path)) ? dirname(path) : anchor(dirname(path))
  const anchors = [...new Set(targets.map(({ base }) => (isWithin(root, base) ? root : anchor(base))))]

  let isDirty = false
  let timer: NodeJS.Timeout | undefined
  let failure: unknown
  let wake = (): void => {}
  const settle = (): void => {
    isDirty = true
    wake()
  }
  const watcher = watch(anchors, { ignoreInitial: true, ignored: (path) => !isRelevant(resolve(path)) })
  watcher.on('all', (event, path) => {
    if (event !== 'unlinkDir' && !isWanted(resolve(path))) return
    clearTimeout(timer)
    timer = setTimeout(settle, QUIET_MS)
  })
  watcher.on('error', (error) => {
    failure = error
    settle()
  })
  await new Promise<void>((ready) => watcher.once('ready', ready))

  return {
    async changed() {
      if (!isDirty) {
        await new Promise<void>((done) => {
          wake = done
        })
      }
      isDirty = false
      if (failure) throw new FileError(root, `cannot watch it: ${reasonOf(failure)}.`, { cause: failure })
    },
    close() {
      clearTimeout(timer)
      return watcher.close()
    },
  }
}
