import { type Diagnostic, hasHeader } from '@abi2ts/core'
import { Abi2tsError } from '@abi2ts/runtime/errors'
import { FileError } from '../io/errors.ts'
import { attempt, displayPath, readText, writeAtomically } from '../io/files.ts'
import type { Host } from '../io/host.ts'
import { retryWhileHeld } from '../io/retry.ts'

/** A generated file that is not as it should be. */
export interface FileChange {
  path: string
  /** `undefined` when the file is missing. */
  actual: string | undefined
  /** `undefined` when the file is left over. */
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

  /** Throws if the path holds somebody else's file. */
  want(path: string, wanted: string): void {
    const actual = readText(this.#host, path)
    if (actual !== undefined && !hasHeader(actual)) {
      const problem = 'abi2ts did not write this file, so it will not replace it. Move or delete it.'
      throw new FileError(displayPath(this.#host, path), problem)
    }
    this.total++
    // Where case does not tell files apart, removing a file's namesake removes the file.
    const isDiscarded = this.#discarded.has(path.toLowerCase())
    if (actual !== wanted || isDiscarded)
      this.changes.push({ path, actual: isDiscarded ? undefined : actual, wanted })
  }

  /** Plans to remove the file, if it is there and is ours. */
  discard(path: string): void {
    const actual = readText(this.#host, path)
    if (actual === undefined || !hasHeader(actual)) return
    this.changes.push({ path, actual, wanted: undefined })
    this.#discarded.add(path.toLowerCase())
  }

  /** Runs one file's share of the work, so that its failure does not stop the others. */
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
