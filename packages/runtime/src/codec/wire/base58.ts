import { base58 } from '@scure/base'
import { fromHex, toHex } from './hex.ts'

// The library takes quadratic time, and so refuses more than 2,048 bytes. A contract takes WebAuthn keys and
// signatures of any length. Those go through a bigint that is split in halves, which is far faster at that size.
const MAX_LIBRARY_BYTES = 2048

const ALPHABET = '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz'

/** Exactly `count` digits of `value`. */
function digitsOf(value: bigint, count: number): string {
  if (count === 1) return ALPHABET[Number(value)]!
  const half = count >> 1
  const unit = 58n ** BigInt(half)
  const high = value / unit
  return digitsOf(high, count - half) + digitsOf(value - high * unit, half)
}

function numberOf(digits: string): bigint {
  if (digits.length === 1) return BigInt(ALPHABET.indexOf(digits))
  const half = digits.length >> 1
  return numberOf(digits.slice(0, -half)) * 58n ** BigInt(half) + numberOf(digits.slice(-half))
}

export function toBase58(bytes: Uint8Array): string {
  if (bytes.length <= MAX_LIBRARY_BYTES) return base58.encode(bytes)
  const hex = toHex(bytes)
  // Each leading zero byte is written as a "1". Any other byte needs fewer than 1.37 digits.
  const zeros = /^0*/.exec(hex)![0].length >> 1
  return '1'.repeat(zeros) + digitsOf(BigInt(`0x${hex}`), Math.ceil(bytes.length * 1.37)).replace(/^1+/, '')
}

/** Throws for text that is not base58. */
export function fromBase58(text: string): Uint8Array {
  if (text.length <= MAX_LIBRARY_BYTES || /[^1-9A-HJ-NP-Za-km-z]/.test(text)) return base58.decode(text)
  const hex = numberOf(text).toString(16).replace(/^0/, '')
  const zeros = /^1*/.exec(text)![0].length
  return fromHex('0'.repeat(2 * zeros + (hex.length % 2)) + hex)!
}
