import type { Key } from '../wire/cursor.ts'
import type { Reader } from '../wire/reader.ts'
import type { Writer } from '../wire/writer.ts'
import { readVaruint32 } from './small-integers.ts'

const encoder = /* @__PURE__ */ new TextEncoder()
const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true })
const LONE_SURROGATE = /\p{Cs}/u

// Up to these lengths, a loop over ASCII beats a call into the platform's UTF-8 coder.
const SHORT_WRITE = 127
const SHORT_READ = 32

export function writeString(writer: Writer, value: string, key: Key): void {
  if (typeof value !== 'string') throw writer.mismatch(key, 'a string', value)
  if (value.length <= SHORT_WRITE && tryWriteAscii(writer, value)) return
  if (LONE_SURROGATE.test(value)) throw writer.mismatch(key, 'a string without lone surrogates', value)
  const bytes = encoder.encode(value)
  writer.varuint(bytes.length)
  writer.append(bytes)
}

function tryWriteAscii(writer: Writer, text: string): boolean {
  const start = writer.reserve(1 + text.length)
  const { bytes } = writer
  let seen = 0
  bytes[start] = text.length
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i)
    bytes[start + 1 + i] = code
    seen |= code
  }
  if (seen > 127) writer.pos = start
  return seen <= 127
}

/** Chains hold strings that are not UTF-8; each bad sequence becomes U+FFFD. */
export function readString(reader: Reader, key: Key): string {
  const length = readVaruint32(reader, key)
  const start = reader.take(length, key)
  const { bytes } = reader
  if (length <= SHORT_READ) {
    const codes = new Array<number>(length)
    let seen = 0
    for (let i = 0; i < length; i++) {
      codes[i] = bytes[start + i]!
      seen |= codes[i]!
    }
    if (seen <= 127) return String.fromCharCode(...codes)
  }
  return decoder.decode(bytes.subarray(start, start + length))
}
