import type { Key } from '../wire/cursor.ts'
import { type Reader, uint32At } from '../wire/reader.ts'
import type { Writer } from '../wire/writer.ts'

// Nodes refuse trailing dots, because "alice." and "alice" would be the same account.
const NAME = /^[.1-5a-z]{0,12}(?:[1-5a-j])?$/

export const NAME_RULE = 'up to 12 of a-z, 1-5 and dots, not ending in a dot'

/** Whether `value` is the one spelling of an Antelope name. The empty name is one. */
export function isName(value: unknown): value is string {
  return typeof value === 'string' && NAME.test(value) && value[value.length - 1] !== '.'
}

/** The five-bit value of a checked name's character, or 0 past the name's end. */
function symbolAt(name: string, index: number): number {
  if (index >= name.length) return 0
  const code = name.charCodeAt(index)
  return code >= 97 ? code - 91 : code === 46 ? 0 : code - 48
}

/** The character code of the low five bits. */
function characterOf(bits: number): number {
  const symbol = bits & 31
  return symbol > 5 ? symbol + 91 : symbol === 0 ? 46 : symbol + 48
}

// Characters 0-5 fill the high word's top 30 bits, 6 straddles the words, 7-11 follow, and 12 has four bits.
export function writeName(writer: Writer, value: string, key: Key): void {
  if (!isName(value)) throw writer.mismatch(key, `a name (${NAME_RULE})`, value)
  let high = 0
  let low = 0
  for (let i = 0; i < 6; i++) {
    high = (high << 5) | symbolAt(value, i)
    low = (low << 5) | symbolAt(value, i + 6)
  }
  writer.word((low << 4) | symbolAt(value, 12))
  writer.word((high << 2) | (low >>> 28))
}

export function readName(reader: Reader, key: Key): string {
  const at = reader.take(8, key)
  const low = uint32At(reader.bytes, at)
  const high = uint32At(reader.bytes, at + 4)
  const name = String.fromCharCode(
    characterOf(high >>> 27),
    characterOf(high >>> 22),
    characterOf(high >>> 17),
    characterOf(high >>> 12),
    characterOf(high >>> 7),
    characterOf(high >>> 2),
    characterOf((high << 3) | (low >>> 29)),
    characterOf(low >>> 24),
    characterOf(low >>> 19),
    characterOf(low >>> 14),
    characterOf(low >>> 9),
    characterOf(low >>> 4),
    characterOf(low & 15),
  )
  let length = 13
  while (length > 0 && name.charCodeAt(length - 1) === 46) length--
  return name.slice(0, length)
}
