import { toBigInt, toBytes, toHex } from '../codec/index.ts'
import { type LibraryBytes, type LibraryInteger, plainValue } from '../exact/library.ts'
import { badArgument } from './index-keys.ts'

// An index of 256 bits holds two 128-bit words, and a node reads a `sha256` bound as the first word and then
// the second, each big-endian. proton-tsc stores a `U256` low word first, so the bound has its halves swapped.

/**
 * The `sha256` key of the rows whose proton-tsc `U256` getter returns this number. A string is decimal.
 * @example await orders.by('ref').get(u256Key(7n))
 */
export function u256Key(value: number | bigint | string | LibraryInteger): string {
  const number = toBigInt(plainValue(value))
  if (number === undefined || number >> 256n !== 0n) throw badArgument('u256Key', 'a uint256', value)
  const hex = number.toString(16).padStart(64, '0')
  return hex.slice(32) + hex.slice(0, 32)
}

/** The same for a getter that returns `U256.fromBytes(hash.data)`, which reads the 32 bytes as little-endian. */
export function u256KeyOfHash(hash: string | Uint8Array | LibraryBytes): string {
  const bytes = toBytes(plainValue(hash))
  if (bytes?.length !== 32) throw badArgument('u256KeyOfHash', '64 hex digits or 32 bytes', hash)
  return u256Key(BigInt(`0x${toHex(Uint8Array.from(bytes).reverse())}`))
}
