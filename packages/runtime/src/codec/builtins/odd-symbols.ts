// Symbols and assets that `encode` refuses, but that a chain can hold.
// CDT 4.1, symbol.hpp: a contract reads any eight bytes as a symbol, and need not check them.
import type { Writer } from '../wire/writer.ts'
import { writeLow64 } from './big-integers.ts'

/**
 * Spells each byte of a malformed symbol code that is no letter or digit as an escape, such as `\x00`. A raw space,
 * comma or zero byte would let the code pass for a real one once a program splits, trims or stores the text.
 */
export function escapeCode(code: string): string {
  return code.replace(/[^a-z\d]/gi, (byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`)
}

// The functions below are given a value that failed the checks of `encode`. If the writer's rules allow the value,
// they write it and return `true`. A node's JSON may lack the letters of a symbol, as in "4," and "5 ". Hyperion's
// JSON for an executed action may hold any code, any number of decimals and any amount.

/** Writes a symbol code into a field of `size` bytes. */
export function writeOddCode(writer: Writer, code: unknown, size: number): boolean {
  if (typeof code !== 'string' || code.length > size || (code && !writer.rules?.wasExecuted)) return false
  // A character above 255 stands for bytes that were lost when the feed made text of them.
  for (let i = 0; i < size; i++) writer.byte(Math.min(code.charCodeAt(i) || 0, 255))
  return true
}

function writeParts(writer: Writer, precision: number, code: string): boolean {
  writer.byte(precision)
  return precision <= (writer.rules?.wasExecuted ? 255 : 18) && writeOddCode(writer, code, 7)
}

function partsOf(writer: Writer, pattern: RegExp, value: unknown): string[] | null {
  return writer.rules?.isJson && typeof value === 'string' ? pattern.exec(value) : null
}

export function writeOddSymbol(writer: Writer, value: unknown): boolean {
  const parts = partsOf(writer, /^(\d{1,3}),(.*)$/s, value)
  return parts !== null && writeParts(writer, +parts[1]!, parts[2]!)
}

export function writeOddAsset(writer: Writer, value: unknown): boolean {
  const parts = partsOf(writer, /^(-?\d{1,19})(?:\.(\d{1,255}))? (.*)$/s, value)
  if (!parts) return false
  const [, whole, fraction = '', code] = parts
  const units = BigInt(whole + fraction)
  const fits = writer.rules?.wasExecuted
    ? units === BigInt.asIntN(64, units)
    : !((units < 0n ? -units : units) >> 62n)
  writeLow64(writer, units)
  return fits && writeParts(writer, fraction.length, code!)
}
