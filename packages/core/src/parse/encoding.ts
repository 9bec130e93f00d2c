import type { Place } from '../diagnostics.ts'

/**
 * Decodes a text file as editors and shells save it: UTF-8 or UTF-16, with or without a byte-order mark.
 * Bytes that fit neither become U+FFFD, since Ricardian text is often in a legacy code page.
 */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder(detectEncoding(bytes)).decode(bytes)
}

/** If `decodeText` read `bytes` as UTF-8 and had to replace some, gives the line and column of the first one. */
export function findNonUtf8(bytes: Uint8Array, text: string): Place | undefined {
  if (!text.includes('\uFFFD') || detectEncoding(bytes) !== 'utf-8') return undefined
  // The text is encoded again and compared. A U+FFFD that the file really holds gives the same bytes as before.
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true })
  const again = new TextEncoder().encode(decoder.decode(bytes))
  const offset = again.findIndex((byte, index) => byte !== bytes[index])
  if (offset === -1) return undefined
  const before = new TextDecoder().decode(bytes.subarray(0, offset), { stream: true })
  // Lines are counted and not split off, since there may be millions.
  const lineEnd = /\r\n?|\n/g
  let line = 1
  let start = 0
  for (; lineEnd.test(before); line++) start = lineEnd.lastIndex
  return { line, column: before.length - start + 1 }
}

function detectEncoding([a, b, c, d]: Uint8Array): string {
  if (a === 0xff && b === 0xfe) return 'utf-16le'
  if (a === 0xfe && b === 0xff) return 'utf-16be'
  // JSON starts with ASCII, whose UTF-16 form has a zero in every other byte.
  if (a && b === 0 && c && d === 0) return 'utf-16le'
  if (a === 0 && b && c === 0 && d) return 'utf-16be'
  return 'utf-8'
}

/** Whether the bytes start with the byte-order mark of UTF-32, which `TextDecoder` cannot read. */
export function isUtf32(bytes: Uint8Array): boolean {
  return ['255,254,0,0', '0,0,254,255'].includes(bytes.subarray(0, 4).join())
}

/** Decodes base64 whatever its padding is. Leap 4.0.6, fc/variant.cpp: nodes before Leap 5 add one `=` too many. */
export function decodeBase64(text: string): Uint8Array | undefined {
  let binary: string
  try {
    binary = atob(text.replaceAll('=', ''))
  } catch {
    return undefined
  }
  const bytes = new Uint8Array(binary.length)
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i)
  return bytes
}
