import { codeList } from './ascii.ts'

// React Native and jsdom have no `TextDecoder` or `TextEncoder`, so the loops here must handle text of any length.

/**
 * Above this length, `TextEncoder` is faster than a loop. A call to it costs five times as much in a browser as on
 * Node.js.
 */
const LONG = (globalThis as { Buffer?: unknown }).Buffer ? 48 : 192

let decoder: TextDecoder | undefined
let encoder: TextEncoder | undefined

/** Reads UTF-8. Each invalid sequence becomes U+FFFD, and a byte-order mark is kept. */
export function decodeUtf8(bytes: Uint8Array, start: number, end: number): string {
  // Up to 24 bytes, a loop is faster than `TextDecoder`.
  if (end - start <= 24) {
    const codes = codeList(end - start)
    let seen = 0
    for (let at = start; at < end; at++) seen |= codes[at - start] = bytes[at]!
    if (seen < 128) return String.fromCharCode(...codes)
  }
  decoder ??= globalThis.TextDecoder && new TextDecoder('utf-8', { ignoreBOM: true })
  return decoder ? decoder.decode(bytes.subarray(start, end)) : decodeByHand(bytes, start, end)
}

/** Does what `TextDecoder` does, for platforms that lack it. */
export function decodeByHand(bytes: Uint8Array, start: number, end: number): string {
  let text = ''
  for (let at = start; at < end; ) {
    let code = bytes[at++]!
    if (code > 127) {
      let missing = code < 0xc2 || code > 0xf4 ? 0 : code < 0xe0 ? 1 : code < 0xf0 ? 2 : 3
      // The second byte's range rules out overlong forms, surrogates, and all above U+10FFFF.
      let low = code === 0xe0 ? 0xa0 : code === 0xf0 ? 0x90 : 0x80
      let high = code === 0xed ? 0x9f : code === 0xf4 ? 0x8f : 0xbf
      code = missing ? code & (63 >> missing) : 0xfffd
      for (; missing && at < end && bytes[at]! >= low && bytes[at]! <= high; missing--) {
        code = (code << 6) | (bytes[at++]! & 63)
        low = 0x80
        high = 0xbf
      }
      if (missing) code = 0xfffd
    }
    text += String.fromCodePoint(code)
  }
  return text
}

/**
 * Writes `text` as UTF-8 from `at` on, and returns where it ends, or -1 if it has a lone surrogate. `bytes` must
 * have room for three bytes for each UTF-16 unit.
 */
export function encodeUtf8(text: string, bytes: Uint8Array, at: number): number {
  // The platform's encoder would turn a lone surrogate into U+FFFD.
  if (text.length > LONG && (text as { isWellFormed?(): boolean }).isWellFormed?.()) {
    encoder ??= globalThis.TextEncoder && new TextEncoder()
    if (encoder?.encodeInto) return at + encoder.encodeInto(text, bytes.subarray(at)).written
  }
  for (let i = 0; i < text.length; i++) {
    let code = text.charCodeAt(i)
    if (code < 128) {
      bytes[at++] = code
      continue
    }
    if (code >> 11 === 27) {
      code = text.codePointAt(i++)!
      if (code <= 0xffff) return -1
    }
    let rest = code < 0x800 ? 1 : code <= 0xffff ? 2 : 3
    bytes[at++] = (0xff80 >> rest) | (code >> (6 * rest))
    while (rest--) bytes[at++] = 0x80 | ((code >> (6 * rest)) & 63)
  }
  return at
}
