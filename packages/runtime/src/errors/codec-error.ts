import { Abi2tsError } from './base.ts'

/** A value that cannot be encoded, bytes that cannot be decoded, or a bad argument to a client. */
export class CodecError extends Abi2tsError {
  protected static override get brand(): string {
    return 'abi2ts/CodecError'
  }

  override name = 'CodecError'
  /**
   * Where in the value the fault lies.
   * @example 'createcol.data[2].value'
   */
  declare readonly path: string
  /** The message without the path. */
  declare readonly problem: string
  /** The packed bytes, as hex, of a table row or a read-only result that a client could not decode. */
  declare readonly data?: string

  constructor(path: string, problem: string, options?: { cause?: unknown }) {
    super(`${path}: ${problem}`, options)
    this.path = path
    this.problem = problem
  }
}
