import { Abi2tsError } from '@abi2ts/runtime/errors'
import { printable } from '@abi2ts/text'

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a part of the path is not a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EBUSY: 'another program is using it',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
}

/** Thrown when a file cannot be read or written, or when abi2ts refuses to replace a file that it did not write. */
export class FileError extends Abi2tsError {
  override name = 'FileError'
  /** The file, as the message shows it. */
  readonly path: string

  constructor(path: string, problem: string, options?: { cause?: unknown }) {
    super(`${printable(path)}: ${problem}`, options)
    this.path = path
  }
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** Says in plain words why a system call failed. */
export function reasonOf(error: unknown): string {
  // Windows gives this code also for a file that is open in another program.
  if (process.platform === 'win32' && errorCode(error) === 'EPERM')
    return `${REASONS.EPERM}, or ${REASONS.EBUSY}`
  return REASONS[errorCode(error) ?? ''] ?? printable(messageOf(error))
}

/**
 * Thrown when a config or the plugin's options cannot be used. The message names the key and what is wrong with it.
 */
export class ConfigError extends FileError {
  override name = 'ConfigError'
}
