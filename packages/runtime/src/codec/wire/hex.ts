/** `Uint8Array<ArrayBuffer>`, which TypeScript cannot spell before 5.7. A `Blob` or `crypto.subtle` takes it. */
export type Bytes = ReturnType<Uint8Array['slice']>

// One table entry per byte value.
const PAIRS = /* @__PURE__ */ Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'))

export function toHex(bytes: Uint8Array): string {
  let hex = ''
  for (let i = 0; i < bytes.length; i++) hex += PAIRS[bytes[i]!]
  return hex
}

/** The bytes of unprefixed hex text in either case, or `undefined` for any other text. */
export function fromHex(hex: string): Uint8Array | undefined {
  if (hex.length % 2 !== 0) return undefined
  const bytes = new Uint8Array(hex.length / 2)
  for (let i = 0; i < bytes.length; i++) {
    const byte = (digit(hex.charCodeAt(2 * i)) << 4) | digit(hex.charCodeAt(2 * i + 1))
    if (byte < 0) return undefined
    bytes[i] = byte
  }
  return bytes
}

function digit(code: number): number {
  if (code >= 48 && code <= 57) return code - 48
  const lower = code | 32
  return lower >= 97 && lower <= 102 ? lower - 87 : -1
}

/** The bytes of a `Uint8Array` or of hex text, or `undefined` for any other value. */
export function toBytes(value: unknown): Uint8Array | undefined {
  if (typeof value === 'string') return fromHex(value)
  // Not `instanceof`, which fails for arrays from another realm, as in jsdom and iframes.
  const isBytes = ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array'
  return isBytes ? (value as Uint8Array) : undefined
}
