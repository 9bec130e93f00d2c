/**
 * Decodes a text file as editors and shells save it: UTF-8 or UTF-16, with or without a byte-order mark.
 * Bytes that fit neither become U+FFFD, since Ricardian text is often in a legacy code page.
 */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder(detectEncoding(bytes)).decode(bytes)
}

function detectEncoding([a, b, c, d]: Uint8Array): string {
  if (a === 0xff && b === 0xfe) return 'utf-16le'
  if (a === 0xfe && b === 0xff) return 'utf-16be'
  // JSON starts with ASCII, whose UTF-16 form has a zero in every other byte.
  if (a && b === 0 && c && d === 0) return 'utf-16le'
  if (a === 0 && b && c === 0 && d) return 'utf-16be'
  return 'utf-8'
}

/** Decodes base64 whatever its padding: nodes before Leap 5 add one `=` too many. */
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
