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

/** A file that could not be read or written, or that abi2ts will not touch. */
export class FileError extends Abi2tsError {
  override name = 'FileError'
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

/** Words a failed system call for people. */
export function reasonOf(error: unknown): string {
  return REASONS[errorCode(error) ?? ''] ?? printable(messageOf(error))
}

/** A config, or plugin options, that cannot be used. */
export class ConfigError extends FileError {
  override name = 'ConfigError'
}
