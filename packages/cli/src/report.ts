import { AbiError, type Diagnostic, formatDiagnostic, StrictError } from '@abi2ts/core'
import { Abi2tsError } from '@abi2ts/runtime/errors'
import { printable } from '@abi2ts/text'
import { messageOf } from '@abi2ts/workspace'
import type { Io } from './io.ts'

const MAX_SHOWN = 200

export function printableLines(text: string): string {
  return text.split('\n').map(printable).join('\n')
}

/** Writes to stderr. Nothing in the text can move the cursor or restyle the terminal. */
export function say({ stderr }: Io, text: string): void {
  stderr.write(`${printableLines(text)}\n`)
}

/**
 * Prints warnings and notes. They are counted separately, so that many notes cannot hide a warning, nor the other way
 * round.
 */
export function reportWarnings(io: Io, diagnostics: readonly Diagnostic[]): void {
  const totals = new Map<Diagnostic['severity'], number>()
  for (const diagnostic of diagnostics) {
    const total = (totals.get(diagnostic.severity) ?? 0) + 1
    totals.set(diagnostic.severity, total)
    if (total <= MAX_SHOWN) say(io, formatDiagnostic(diagnostic))
  }
  for (const [severity, total] of totals) {
    if (total > MAX_SHOWN) say(io, `… and ${count(total - MAX_SHOWN, `more ${severity}`)}.`)
  }
}

export function reportError(io: Io, error: unknown): void {
  if (error instanceof StrictError) reportWarnings(io, error.warnings)
  if (error instanceof AbiError) say(io, formatDiagnostic(error.diagnostic))
  else if (error instanceof Abi2tsError) say(io, `error: ${error.message}`)
  else {
    const detail = io.env.ABI2TS_DEBUG && error instanceof Error ? error.stack : messageOf(error)
    say(io, `error: abi2ts failed unexpectedly: ${detail}\nPlease report it. ABI2TS_DEBUG=1 shows where.`)
  }
}

/** @example count(2, 'file') // '2 files' */
export function count(total: number, noun: string): string {
  return `${total} ${noun}${total === 1 ? '' : 's'}`
}
