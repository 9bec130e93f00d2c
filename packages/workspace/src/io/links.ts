import type { Dirent } from 'node:fs'
import { dirname, join, parse, resolve, sep } from 'node:path'
import type { Host } from './host.ts'

/** Linux gives up on a chain of links after this many, too. */
const MAX_LINKS = 40

/** Searches and watchers do not enter these folders. */
export const SKIPPED_FOLDERS: readonly string[] = ['node_modules', '.git']

export function isLink(host: Host, path: string): boolean {
  return linkTarget(host, path) !== undefined
}

function linkTarget(host: Host, path: string): string | undefined {
  try {
    return host.fs.lstatSync(path).isSymbolicLink() ? host.fs.readlinkSync(path) : undefined
  } catch {
    return undefined
  }
}

/**
 * Where an absolute path leads, and the symbolic links on the way there. Unlike `realpath`, this also works when the
 * file at the end does not exist.
 */
export function traceLinks(host: Host, path: string): { target: string; links: string[] } {
  const links: string[] = []
  const follow = (from: string): string => {
    let reached = parse(from).root
    for (const name of from.slice(reached.length).split(sep)) {
      reached = join(reached, name)
      const target = links.length < MAX_LINKS ? linkTarget(host, reached) : undefined
      if (target === undefined) continue
      links.push(reached)
      reached = follow(resolve(dirname(reached), target))
    }
    return reached
  }
  return { target: follow(path), links }
}

/** The symbolic links in a folder and its subfolders, as relative paths. A folder that cannot be read has none. */
export function linksIn(host: Host, folder: string): string[] {
  let entries: Dirent[]
  try {
    entries = host.fs.readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
  return entries.flatMap((entry) => {
    if (SKIPPED_FOLDERS.includes(entry.name)) return []
    if (entry.isSymbolicLink()) return [entry.name]
    if (!entry.isDirectory()) return []
    return linksIn(host, join(folder, entry.name)).map((path) => join(entry.name, path))
  })
}
