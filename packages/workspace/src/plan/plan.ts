import { type Diagnostic, hasHeader } from '@abi2ts/core'
import { Abi2tsError } from '@abi2ts/runtime/errors'
import { FileError } from '../io/errors.ts'
import { attempt, displayPath, readText, writeAtomically } from '../io/files.ts'
import type { Host } from '../io/host.ts'
import { retryWhileHeld } from '../io/retry.ts'

/** A generated file that has to be written or removed. */
export interface FileChange {
  path: string
  /** The file's text now, or `undefined` if it is missing. */
  actual: string | undefined
  /** The text that it should have, or `undefined` if it should be removed. */
  wanted: string | undefined
}

/** What it would take to bring generated files up to date. Making a plan writes nothing. */
export class Plan {
  readonly changes: FileChange[] = []
  readonly warnings: Diagnostic[] = []
  readonly errors: Abi2tsError[] = []
  /** How many files should exist. */
  total = 0
  readonly #host: Host
  /** The paths to remove, in lower case. */
  readonly #discarded = new Set<string>()

  constructor(host: Host) {
    this.#host = host
  }

  /** Plans for the file to hold `wanted`. Throws if a file that abi2ts did not write is in the way. */
  want(path: string, wanted: string): void {
    const actual = readText(this.#host, path)
    if (actual !== undefined && !hasHeader(actual)) {
      const problem = 'abi2ts did not write this file, so it will not replace it. Move or delete it.'
      throw new FileError(displayPath(this.#host, path), problem)
    }
    this.total++
    // On a file system that ignores case, removing `Shop.ts` also removes `shop.ts`. The file must then be written
    // again, even if it looks up to date now.
    const isDiscarded = this.#discarded.has(path.toLowerCase())
    if (actual !== wanted || isDiscarded)
      this.changes.push({ path, actual: isDiscarded ? undefined : actual, wanted })
  }

  /** Plans to remove the file, if it exists and abi2ts wrote it. */
  discard(path: string): void {
    const actual = readText(this.#host, path)
    if (actual === undefined || !hasHeader(actual)) return
    this.changes.push({ path, actual, wanted: undefined })
    this.#discarded.add(path.toLowerCase())
  }

  /** Runs the work for one file. A failure is kept in `errors`, so that it does not stop the other files. */
  async isolate(work: () => unknown): Promise<void> {
    try {
      await work()
    } catch (error) {
      if (!(error instanceof Abi2tsError)) throw error
      // One broken config fails each of its ABIs with the same error.
      if (!this.errors.includes(error)) this.errors.push(error)
    }
  }
}

export function applyChange(host: Host, { path, wanted }: FileChange): void {
  const remove = (absolute: string): void => retryWhileHeld(() => host.fs.rmSync(absolute, { force: true }))
  if (wanted === undefined) attempt(host, 'remove', path, remove)
  else writeAtomically(host, path, wanted)
}
