import { join, relative, resolve, sep } from 'node:path'
import { isWithin, realPathOf } from './files.ts'
import type { Host } from './host.ts'

// On macOS and Windows, and on some Linux mounts, `ABIs` and `abis` are one folder. That depends on the volume and
// not on the operating system, so the functions here ask the file system.

/** Gives the same text for all the spellings that a file system might treat as one name. */
export function fold(path: string): string {
  return path.normalize().toLowerCase()
}

/** Whether both paths lead to one file or folder that exists, through links or through another spelling. */
export function isSameFile(host: Host, a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => realPathOf(host, resolve(host.cwd, path)))
  if (first === undefined || second === undefined) return false
  if (first === second) return true
  // Windows' file numbers have 64 bits, which a `number` would round.
  const [one, other] = [first, second].map((path) =>
    host.fs.statSync(path, { bigint: true, throwIfNoEntry: false }),
  )
  if (!one || !other || one.dev !== other.dev || one.ino !== other.ino) return false
  // Some network drives give every file the number 0.
  return one.ino !== 0n || fold(first) === fold(second)
}

/**
 * The relative path from `folder` down to `path`: `''` if they are the same, and `undefined` if `path` lies outside.
 * The two may spell the folder in different case, if the file system allows that.
 */
export function wayDown(host: Host, folder: string, path: string): string | undefined {
  if (isWithin(folder, path)) return relative(folder, path)
  if (!isWithin(fold(folder), fold(path))) return undefined
  const names = path.split(sep)
  const depth = folder.split(sep).length
  const isSameFolder = isSameFile(host, folder, names.slice(0, depth).join(sep))
  return isSameFolder ? relative(folder, join(folder, ...names.slice(depth))) : undefined
}
