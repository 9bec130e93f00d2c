import { dirname, resolve } from 'node:path'
import { errorCode, FileError, reasonOf } from './errors.ts'
import { isWithin, realPathOf } from './files.ts'
import { splitGlob } from './glob-syntax.ts'
import { createMatcher } from './globs.ts'
import type { Host } from './host.ts'

/** Long enough for an editor's rename or a compiler's writes to end, and longer than chokidar's throttle. */
const QUIET_MS = 100

export interface Watcher {
  /** Resolves once something has changed since the last call and all is quiet again. */
  changed(): Promise<void>
  close(): Promise<void>
}

/**
 * Watches the files that `patterns` name from `root`, those that do not exist yet included. The folders on
 * the way to them are watched too, since builds remove and recreate their output folder.
 */
export async function watchFiles(host: Host, root: string, patterns: string[]): Promise<Watcher> {
  const { watch } = await import('chokidar')
  const isWanted = await createMatcher(host, root, patterns)
  const targets = patterns.map((pattern) => splitGlob(host, root, pattern))
  const isRelevant = (path: string): boolean =>
    targets.some(
      ({ base, glob }) =>
        isWithin(path, base) ||
        (glob !== '' &&
          isWithin(base, path) &&
          !/[\\/](?:node_modules|\.git)(?:[\\/]|$)/.test(path.slice(base.length))),
    )
  const anchor = (path: string): string =>
    dirname(path) === path || realPathOf(host, dirname(path)) ? dirname(path) : anchor(dirname(path))
  const anchors = [...new Set(targets.map(({ base }) => (isWithin(root, base) ? root : anchor(base))))]

  let isDirty = false
  let timer: NodeJS.Timeout | undefined
  let failure: unknown
  let wake = (): void => {}
  const settle = (): void => {
    isDirty = true
    wake()
  }
  const watcher = watch(anchors, {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (path) => !isRelevant(resolve(path)),
  })
  watcher.on('all', (event, path) => {
    if (event !== 'unlinkDir' && !isWanted(resolve(path))) return
    clearTimeout(timer)
    timer = setTimeout(settle, QUIET_MS)
  })
  watcher.on('error', (error) => {
    // Like a folder that may not be read, a link to itself holds nothing that a glob would find.
    if (errorCode(error) === 'ELOOP') return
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
