import { Abi2tsError } from '@abi2ts/runtime/errors'
import { printable } from '@abi2ts/text'

/** Lines and columns start at 1. Packed ABIs and plain objects have neither. */
export interface Place {
  file?: string | undefined
  line?: number | undefined
  column?: number | undefined
}

export type WarningCode = 'unknown-type' | 'cycle' | 'duplicate' | 'bad-base' | 'bad-name' | 'not-portable'

export type NoteCode = 'encoding' | 'unmatched'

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

export interface Diagnostic extends Place {
  /** `strict` fails on a warning, and never on a note. */
  severity: 'note' | 'warning' | 'error'
  code: NoteCode | WarningCode | AbiErrorCode
  /** The cause and the way out, without the place. */
  message: string
}

/** @example 'shop.abi.json:41:19 warning: struct "order", field "price": unknown type "aset".' */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const place = formatPlace(diagnostic)
  return `${place}${place && ' '}${diagnostic.severity}: ${diagnostic.message}`
}

/** Sorts in the order of the source. What has no line comes first. */
export function comparePlaces(a: Place, b: Place): number {
  return (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)
}

export function formatPlace({ file, line, column }: Place): string {
  return printable([file, line, column].filter((part) => part !== undefined).join(':'))
}

/** An ABI that cannot be used at all. */
export class AbiError extends Abi2tsError {
  protected static override get brand(): string {
    return 'abi2ts/AbiError'
  }

  override name = 'AbiError'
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

/** The warnings that `strict` made fatal. */
export class StrictError extends AbiError {
  override name = 'StrictError'
  readonly warnings: readonly Diagnostic[]

  constructor(warnings: readonly Diagnostic[]) {
    const count = warnings.length === 1 ? '1 warning' : `${warnings.length} warnings`
    super('strict', `strict mode stops at ${count}.`, { file: warnings[0]?.file })
    this.warnings = warnings
    this.message = [this.message, ...warnings.map(formatDiagnostic)].join('\n')
  }
}
