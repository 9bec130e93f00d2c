import { codeList } from '../wire/ascii.ts'
import type { Key } from '../wire/cursor.ts'
import type { Reader } from '../wire/reader.ts'
import type { Writer } from '../wire/writer.ts'

/** Spring 1.2.2, name.cpp: a node refuses trailing dots, because "alice." and "alice" would be the same account. */
export const NAME: RegExp = /^(?:[.1-5a-z]{0,11}[1-5a-z]|[.1-5a-z]{12}[1-5a-j])?$/

export const NAME_RULE = 'up to 12 of a-z, 1-5 and dots, not ending in a dot'

/** The characters, in the order of their five-bit values. */
export const NAME_ALPHABET = '.12345abcdefghijklmnopqrstuvwxyz'

const VALUES = /* @__PURE__ */ Int8Array.from({ length: 256 }, (_, code) =>
  NAME_ALPHABET.indexOf(String.fromCharCode(code)),
)
const CODES = /* @__PURE__ */ Int8Array.from(NAME_ALPHABET, (character) => character.charCodeAt(0))

/** Whether `value` is an Antelope name, spelled as the chain spells it. The empty string is a name too. */
export function isName(value: unknown): value is string {
  return typeof value === 'string' && NAME.test(value)
}

/**
 * For generated code: writes a `name`.
 *
 * A name is 64 bits, built here as two words. Characters 0 to 5 fill the top 30 bits of the high word, character 6
 * lies in both words, 7 to 11 follow it, and character 12 has only four bits. The loop makes the checks of `isName` as
 * it goes, which takes half the time of calling it.
 */
export function writeName(writer: Writer, value: string, key: Key): void {
  const length = typeof value === 'string' ? value.length : 14
  let high = 0
  let low = 0
  let symbol = 1
  for (let i = 0; i < length && length < 14 && symbol >= 0; i++) {
    symbol = VALUES[value.charCodeAt(i)] ?? -1
    if (i < 6) high |= symbol << (25 - 5 * i)
    else if (i < 12) low |= symbol << (55 - 5 * i)
  }
  if (symbol <= 0 || length > (symbol > 15 ? 12 : 13)) {
    // If no bit is set, the text is all dots, which other tools take for the empty name.
    throw writer.mismatch(
      key,
      `a name (${high | low | symbol ? NAME_RULE : "for the empty name, pass ''"})`,
      value,
    )
  }
  writer.word((low << 4) | (length > 12 ? symbol : 0))
  writer.word((high << 2) | (low >>> 28))
}

/** For generated code: reads a `name`. */
export function readName(reader: Reader, key: Key): string {
  const at = reader.take(8, key)
  let low = reader.numbers.getInt32(at, true)
  let high = reader.numbers.getInt32(at + 4, true)
  // The name ends with the character that holds the lowest bit that is set.
  const bits = low ? 33 + Math.clz32(low & -low) : high && 1 + Math.clz32(high & -high)
  const codes = codeList(((bits + 4) / 5) | 0)
  for (let i = 0; i < codes.length; i++) {
    codes[i] = CODES[high >>> (i < 12 ? 27 : 28)]!
    high = (high << 5) | (low >>> 27)
    low <<= 5
  }
  return String.fromCharCode(...codes)
}
