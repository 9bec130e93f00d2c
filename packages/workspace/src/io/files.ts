import type { Stats } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { checkSize, decodeText, LIMITS } from '@abi2ts/core'
import { errorCode, FileError, reasonOf } from './errors.ts'
import type { Host } from './host.ts'
import { retryWhileHeld } from './retry.ts'

export function toPosix(path: string): string {
  return path.replaceAll(sep, '/')
}

/** Whether `path` is `folder` or lies below it. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path)
  // If the path is on another Windows drive, `relative` gives an absolute path with no `..` in it.
  return !isAbsolute(way) && way.split(sep, 1)[0] !== '..'
}

/** A path as messages show it: relative to the working folder, unless it lies far outside. */
export function displayPath({ cwd }: Host, path: string): string {
  const absolute = resolve(cwd, path)
  const short = relative(cwd, absolute)
  const isFar = !isWithin(cwd, absolute) && isAbsolute(path) && short.length > path.length
  return isAbsolute(short) || isFar ? path : toPosix(short) || '.'
}

/** Runs a file operation, and turns its failure into a `FileError`. */
export function attempt<T>(host: Host, verb: string, path: string, operation: (absolute: string) => T): T {
  try {
    return operation(resolve(host.cwd, path))
  } catch (cause) {
    throw new FileError(displayPath(host, path), `cannot ${verb} it: ${reasonOf(cause)}.`, { cause })
  }
}

/** The stats of a file, or of the target of a link. `undefined` if nothing is there. */
export function statOf(host: Host, path: string): Stats | undefined {
  return attempt(host, 'read', path, (absolute) => {
    try {
      return host.fs.statSync(absolute, { throwIfNoEntry: false })
    } catch (error) {
      if (errorCode(error) === 'ENOTDIR') return undefined
      throw error
    }
  })
}

/** The path with its links followed. `undefined` if nothing is there, or if we may not read it. */
export function realPathOf(host: Host, path: string): string | undefined {
  try {
    return host.fs.realpathSync(path)
  } catch {
    return undefined
  }
}

/** Reads an ABI file, and stops at the size limit. The path may be a pipe or a device that never ends. */
export function readAbiFile(host: Host, path: string): Uint8Array {
  const { fs } = host
  const bytes = attempt(host, 'read', path, (absolute) => {
    const descriptor = fs.openSync(absolute, 'r')
    try {
      const stats = fs.fstatSync(descriptor)
      if (stats.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' })
      const size = Math.min(stats.size || Infinity, LIMITS.documentBytes)
      const buffer = Buffer.allocUnsafe(size + 1)
      let length = 0
      for (let read = 1; read > 0 && length < buffer.length; length += read) {
        read = fs.readSync(descriptor, buffer, length, buffer.length - length, null)
      }
      return buffer.subarray(0, length)
    } finally {
      fs.closeSync(descriptor)
    }
  })
  checkSize(bytes.length, displayPath(host, path))
  return bytes
}

export async function readAbiStream(stream: AsyncIterable<Uint8Array>, name: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of stream) {
    size += chunk.length
    checkSize(size, name)
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

/** A file's text with LF line ends, so that a CRLF checkout compares equal. `undefined` when there is no file. */
export function readText(host: Host, path: string): string | undefined {
  if (!statOf(host, path)?.isFile()) return undefined
  const bytes = attempt(host, 'read', path, (absolute) => host.fs.readFileSync(absolute))
  return decodeText(bytes).replaceAll('\r\n', '\n')
}

/**
 * Replaces a file in one step. Whoever reads it meanwhile, or after a crash, finds the whole old content or the whole
 * new content.
 */
export function writeAtomically(host: Host, path: string, text: string): void {
  const { fs } = host
  const existing = statOf(host, path)
  attempt(host, 'write', path, (absolute) => {
    // A rename would replace a device, a pipe or a link with a plain file. So a device or a pipe is written to
    // directly, and a link is followed first.
    if (existing && !existing.isFile()) return fs.writeFileSync(absolute, text)
    const target = existing ? fs.realpathSync(absolute) : absolute
    const temporary = join(dirname(target), `.${basename(target)}.${Math.random().toString(36).slice(2)}.tmp`)
    fs.mkdirSync(dirname(target), { recursive: true })
    try {
      fs.writeFileSync(temporary, text, { flag: 'wx' })
      if (existing) fs.chmodSync(temporary, existing.mode & 0o7777)
      retryWhileHeld(() => fs.renameSync(temporary, target))
    } catch (error) {
      fs.rmSync(temporary, { force: true })
      throw error
    }
  })
}

/** Writes a file unless it holds the text already, so that watchers are not woken for nothing. */
export function writeIfChanged(host: Host, path: string, text: string): void {
  if (readText(host, path) !== text) writeAtomically(host, path, text)
}

/** The first of `names` in `folder`, or in the nearest folder above it that has one. */
export function findUp(host: Host, folder: string, names: readonly string[]): string | undefined {
  const found = names.map((name) => join(folder, name)).find((path) => statOf(host, path))
  return found ?? (dirname(folder) === folder ? undefined : findUp(host, dirname(folder), names))
}
