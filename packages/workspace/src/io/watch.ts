import { dirname, join, resolve, sep } from 'node:path'
import { errorCode, FileError, reasonOf } from './errors.ts'
import { isWithin } from './files.ts'
import { splitGlob } from './glob-syntax.ts'
import { createMatcher } from './globs.ts'
import type { Host } from './host.ts'
import { fold, wayDown } from './identity.ts'
import { isLink, linksIn, SKIPPED_FOLDERS, traceLinks } from './links.ts'

/**
 * How long the files must stay unchanged before a change is reported. This gives an editor or a compiler time to
 * finish writing, and it is longer than the time for which chokidar holds back repeated events.
 */
const QUIET_MS = 100

export interface Watcher {
  /** Resolves when something has changed since the watcher started, and the files are quiet again. */
  changed(): Promise<void>
  close(): Promise<void>
}

/** A file or folder to watch. */
interface Place {
  /** Where it really is. No folder in this path is a symbolic link. */
  path: string
  /** The path under which a pattern reaches it. */
  alias: string
  /** Whether everything below it is watched too. */
  isTree: boolean
}

/**
 * Watches the files that `patterns` name from `root`, including files that do not exist yet.
 *
 * Use a watcher for one change, and then start a new one. Builds delete their output folder and make it again, and
 * the operating system's watch ends with the old folder. A link may also have come to point somewhere else.
 */
export async function watchFiles(host: Host, root: string, patterns: string[]): Promise<Watcher> {
  const { watch } = await import('chokidar')
  const isWanted = await createMatcher(host, root, patterns)
  const places = placesOf(host, root, patterns)
  const leadsToPlace = (path: string): boolean =>
    places.some((place) => isWithin(fold(path), fold(place.path)))
  const aliasesOf = (path: string): string[] =>
    places.flatMap((place) => {
      const way = place.isTree ? wayDown(host, place.path, path) : undefined
      const isInside = way !== undefined && !way.split(sep).some((name) => SKIPPED_FOLDERS.includes(name))
      return isInside ? [join(place.alias, way)] : []
    })
  const home = traceLinks(host, root).target
  const anchors = places.map(({ path }) => anchorOf(host, home, path))

  let timer: NodeJS.Timeout | undefined
  let failure: unknown
  let settle = (): void => {}
  const settled = new Promise<void>((done) => {
    settle = done
  })
  const watcher = watch([...new Set(anchors)], {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    // chokidar 6 loses a link whose target is deleted, so `placesOf` follows the links instead.
    followSymlinks: false,
    ignored: (path) => !leadsToPlace(resolve(path)) && aliasesOf(resolve(path)).length === 0,
  })
  watcher.on('all', (event, reported) => {
    const path = resolve(reported)
    const matters =
      event === 'unlinkDir' ||
      places.some((place) => !place.isTree && fold(place.path) === fold(path)) ||
      aliasesOf(path).some(isWanted) ||
      isLink(host, path)
    if (!matters) return
    clearTimeout(timer)
    timer = setTimeout(settle, QUIET_MS)
  })
  watcher.on('error', (error) => {
    // A link that points to itself holds nothing that a glob would find, so it is not a fault.
    if (errorCode(error) === 'ELOOP') return
    failure = error
    settle()
  })
  await new Promise<void>((ready) => watcher.once('ready', ready))

  return {
    async changed() {
      await settled
      if (failure) throw new FileError(root, `cannot watch it: ${reasonOf(failure)}.`, { cause: failure })
    },
    close() {
      clearTimeout(timer)
      return watcher.close()
    },
  }
}

/**
 * The folder from which to watch `path`. It must be one that no build deletes, so it is the nearest folder that holds
 * both `path` and the project's `home`. If we may not list a folder between the two, the watch starts below that one.
 */
function anchorOf(host: Host, home: string, path: string): string {
  if (isWithin(home, path)) return home
  let anchor = dirname(path)
  while (anchor !== dirname(anchor) && !canList(host, anchor)) anchor = dirname(anchor)
  while (anchor !== dirname(anchor) && !isWithin(anchor, home) && canList(host, dirname(anchor)))
    anchor = dirname(anchor)
  return anchor
}

function canList(host: Host, folder: string): boolean {
  try {
    host.fs.readdirSync(folder)
    return true
  } catch {
    return false
  }
}

/** Where the patterns' files are or would be, and each symbolic link that leads there. */
function placesOf(host: Host, root: string, patterns: string[]): Place[] {
  const places: Place[] = []
  for (const pattern of patterns) {
    const { base, glob } = splitGlob(host, root, pattern)
    const isTree = glob !== ''
    const visited = new Set<string>()
    const visit = (alias: string): void => {
      const { target, links } = traceLinks(host, alias)
      for (const path of links) places.push({ path, alias, isTree: false })
      if (visited.has(target)) return
      visited.add(target)
      places.push({ path: target, alias, isTree })
      if (isTree) for (const link of linksIn(host, target)) visit(join(alias, link))
    }
    visit(base)
  }
  return places
}
