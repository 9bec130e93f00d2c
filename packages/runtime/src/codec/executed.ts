// The data of an action that was executed. Its contract is known to have accepted it, so it is read more leniently
// than other data. The rules are functions, so that a page which reads no events does not bundle them.
import { writeLow64 } from './builtins/big-integers.ts'
import type { Key } from './wire/cursor.ts'
import type { Reader } from './wire/reader.ts'
import type { TokenType, Writer } from './wire/writer.ts'

/**
 * as-chain 0.0.97, serializer.ts: `unpackString` adds the length to a 32-bit position. With a length just below
 * 2^32, a proton-tsc contract therefore reads an empty string and goes on from an earlier byte. A contract that
 * was built with CDT fails on such a length.
 */
export function stepsBack(reader: Reader, key: Key, length: number): boolean {
  const distance = 2 ** 32 - length
  if (distance > reader.pos) return false
  // The bytes will be read again, and that must not go on without end.
  reader.spend(distance, key)
  reader.pos -= distance
  return true
}

/**
 * CDT 5.0.0-dev1, symbol.hpp: a contract reads any eight bytes as a symbol, and need not check them. A feed's JSON
 * may therefore hold any code, any number of decimals and any 64-bit amount.
 */
export function writeMalformed(writer: Writer, text: string, type: TokenType): boolean {
  if (typeof text !== 'string') return false
  if (type === 'symbol_code') return writeCode(writer, text, 8)
  if (type === 'symbol') {
    const [, precision, code] = /^(\d{1,3}),(.*)$/s.exec(text) ?? []
    return code !== undefined && writeSymbol(writer, +precision!, code)
  }
  const [, whole, fraction = '', code] = /^(-?\d{1,19})(?:\.(\d{1,255}))? (.*)$/s.exec(text) ?? []
  if (code === undefined) return false
  const units = BigInt(whole + fraction)
  writeLow64(writer, units)
  return units === BigInt.asIntN(64, units) && writeSymbol(writer, fraction.length, code)
}

function writeSymbol(writer: Writer, precision: number, code: string): boolean {
  writer.byte(precision)
  return precision < 256 && writeCode(writer, code, 7)
}

function writeCode(writer: Writer, code: string, size: number): boolean {
  // A character above 255 stands for bytes that were lost when the feed made text of them.
  for (let i = 0; i < size; i++) writer.byte(Math.min(code.charCodeAt(i) || 0, 255))
  return code.length <= size
}
