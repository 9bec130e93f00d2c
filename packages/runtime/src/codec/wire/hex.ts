import { codeList } from './ascii.ts'
import type { Bytes } from './cursor.ts'

interface NativeHex {
  hexWrite(this: Uint8Array, hex: string, at: number, length: number): number
  hexSlice(this: Uint8Array, start: number, end: number): string
}

/** The methods that current browsers give a `Uint8Array`. */
interface StandardHex {
  toHex?(): string
  setFromHex?(hex: string): unknown
}

/**
 * Finds the hex methods of `Buffer`, which on Node.js and Bun are several times as fast as a loop. It tries them out
 * first, because a bundler's imitation of `Buffer` lacks them or reads bad hex differently.
 */
function findNative(): NativeHex | undefined {
  try {
    const native = (globalThis as unknown as { Buffer: { prototype: NativeHex } }).Buffer.prototype
    const bytes = new Uint8Array(2)
    if (native.hexSlice.call(bytes, 0, native.hexWrite.call(bytes, 'aB1z', 0, 2)) === 'ab') return native
  } catch {
    // There is no `Buffer`, or it lacks the methods.
  }
  return undefined
}

// Do not export this. V8 compiles a module's own constant into the code that uses it, but looks an exported one up on
// each use. That makes `encodeHex` of a transfer about a tenth slower.
const native = /* @__PURE__ */ findNative()

// `Buffer` looks only at the low byte of each character, and so would take some wide characters for hex digits. The
// test costs almost nothing, since V8 knows without looking that a string of one-byte characters cannot match.
const WIDE = /[\u0100-\uffff]/

const ALPHABET = '0123456789abcdef'

const DIGITS = /* @__PURE__ */ Int8Array.from({ length: 256 }, (_, code) =>
  ALPHABET.indexOf(String.fromCharCode(code).toLowerCase()),
)

/** The bytes from `start` up to `end`, as hex in lower case. */
export function toHex(bytes: Uint8Array, start = 0, end = bytes.length): string {
  if (native) return native.hexSlice.call(bytes, start, end)
  if ((bytes as StandardHex).toHex) return (bytes.subarray(start, end) as StandardHex).toHex!()
  let hex = ''
  for (let at = start; at < end; ) {
    const codes = codeList(2 * Math.min(end - at, 64))
    for (let i = 0; i < codes.length; at++) {
      codes[i++] = ALPHABET.charCodeAt(bytes[at]! >> 4)
      codes[i++] = ALPHABET.charCodeAt(bytes[at]! & 15)
    }
    hex += String.fromCharCode(...codes)
  }
  return hex
}

// `instanceof` would fail for an array from another realm, as in jsdom or an iframe.
function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array'
}

/** How many bytes `copyBytes` would write. */
export function sizeOf(value: unknown): number {
  return typeof value === 'string' ? value.length >> 1 : isBytes(value) ? value.length : 0
}

/**
 * Copies a `Uint8Array`, or hex in either case and without a prefix, into `target`. Returns `false` for any other
 * value.
 */
export function copyBytes(value: unknown, target: Uint8Array, at: number): boolean {
  if (typeof value !== 'string') {
    if (isBytes(value)) target.set(value, at)
    return isBytes(value)
  }
  const size = value.length >> 1
  if (value.length & 1 || WIDE.test(value)) return false
  // Up to 16 bytes, a loop is faster than a call to the platform.
  if (size > 16) {
    if (native) return native.hexWrite.call(target, value, at, size) === size
    try {
      if ((target as StandardHex).setFromHex) return !!(target.subarray(at) as StandardHex).setFromHex!(value)
    } catch {
      return false
    }
  }
  let seen = 0
  for (let i = 0; i < size; i++) {
    const byte = (DIGITS[value.charCodeAt(2 * i)]! << 4) | DIGITS[value.charCodeAt(2 * i + 1)]!
    target[at + i] = byte
    seen |= byte
  }
  return seen >= 0
}

/** The bytes of unprefixed hex text in either case, or `undefined` for any other text. */
export function fromHex(hex: string): Bytes | undefined {
  const bytes = new Uint8Array(sizeOf(hex))
  return copyBytes(hex, bytes, 0) ? bytes : undefined
}

/** The bytes of a `Uint8Array` or of hex text, or `undefined` for any other value. */
export function toBytes(value: unknown): Uint8Array | undefined {
  return typeof value === 'string' ? fromHex(value) : isBytes(value) ? value : undefined
}
