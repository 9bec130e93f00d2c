import { Abi2tsError } from '@abi2ts/runtime/errors'
import { printable } from '@abi2ts/text'

// A type alias, so that a program with `declaration: true` can write it out without importing it.
/** A place in a source. Lines and columns start at 1. A packed ABI or a parsed object has neither. */
export type Place = {
  file?: string | undefined
  line?: number | undefined
  column?: number | undefined
}

export type WarningCode = 'unknown-type' | 'cycle' | 'duplicate' | 'bad-base' | 'bad-name' | 'not-portable'

export type NoteCode = 'encoding' | 'unmatched'

/** Why an ABI cannot be used: the `code` of an `AbiError`. */
export type AbiErrorCode =
  | 'empty'
  | 'syntax'
  | 'shape'
  | 'packed'
  | 'ethereum'
  | 'wasm'
  | 'not-an-abi'
  | 'legacy'
  | 'no-contract'
  | 'limit'
  | 'strict'

/** A note, warning or error about an ABI, with its place. `formatDiagnostic` prints one. */
export interface Diagnostic extends Place {
  /** The `strict` option fails on a warning, but never on a note. */
  severity: 'note' | 'warning' | 'error'
  /** The kind of fault, for programs to test. */
  code: NoteCode | WarningCode | AbiErrorCode
  /** The cause and the way out, without the place. */
  message: string
}

/**
 * Prints a diagnostic on one line, as the CLI does.
 *
 * @example
 * formatDiagnostic({ severity: 'warning', code: 'unknown-type', message: 'unknown type "aset".', file: 'token.abi.json' })
 * // 'token.abi.json warning: unknown type "aset".'
 */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const place = formatPlace(diagnostic)
  return `${place}${place && ' '}${diagnostic.severity}: ${diagnostic.message}`
}

/** Sorts places in the order of the source. A place without a line comes first. */
export function comparePlaces(a: Place, b: Place): number {
  return (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)
}

export function formatPlace({ file, line, column }: Place): string {
  return printable([file, line, column].filter((part) => part !== undefined).join(':'))
}

/** Thrown for an ABI that cannot be used at all. The message names the place and the cause. */
export class AbiError extends Abi2tsError {
  protected static override get brand(): string {
    return 'abi2ts/AbiError'
  }

  override name = 'AbiError'
  /** Why the ABI cannot be used. */
  readonly code: AbiErrorCode
  /** The fault, with its place. */
  readonly diagnostic: Diagnostic

  constructor(code: AbiErrorCode, message: string, place: Place = {}) {
    const where = formatPlace(place)
    super(where ? `${where}: ${message}` : message)
    this.code = code
    this.diagnostic = { severity: 'error', code, message, ...place }
  }
}

/** Thrown if an ABI has warnings and the `strict` option is on. */
export class StrictError extends AbiError {
  override name = 'StrictError'
  /** The warnings that stopped the work. */
  readonly warnings: readonly Diagnostic[]

  constructor(warnings: readonly Diagnostic[]) {
    const count = warnings.length === 1 ? '1 warning' : `${warnings.length} warnings`
    super('strict', `strict mode stops at ${count}.`, { file: warnings[0]?.file })
    this.warnings = warnings
    this.message = [this.message, ...warnings.map(formatDiagnostic)].join('\n')
  }
}
