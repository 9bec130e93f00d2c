import { toBigInt, toBytes, toHex } from '../codec/index.ts'
import { type LibraryBytes, type LibraryInteger, plainValue } from '../exact/library.ts'
import { badArgument } from './index-keys.ts'

// A 256-bit index holds two 128-bit words. Leap 5.0.3, chain_plugin.hpp: the `keytype_converter` for `sha256` reads a
// bound as the first word and then the second, each big-endian. proton-tsc stores a `U256` with its low word first,
// so the bound is the number's hex with its two halves swapped.

/**
 * Gives the key for a secondary index whose getter returns a `U256` of proton-tsc. Read that index with the type
 * `sha256`. A string is read as decimal. The index sorts by the low 128 bits first, so a range follows the numbers only
 * while they are all below 2^128.
 *
 * @example
 * u256Key(7n) // '0000000000000000000000000000000700000000000000000000000000000000'
 */
export function u256Key(value: number | bigint | string | LibraryInteger): string {
  const number = toBigInt(plainValue(value))
  if (number === undefined || number >> 256n !== 0n) throw badArgument('u256Key', 'a uint256', value)
  const hex = number.toString(16).padStart(64, '0')
  return hex.slice(32) + hex.slice(0, 32)
}

/**
 * Like `u256Key`, for a getter that returns `U256.fromBytes(hash.data)`, which reads the 32 bytes as a little-endian
 * number. A C++ contract's `checksum256` index needs no conversion.
 *
 * @example
 * u256KeyOfHash('07'.padEnd(64, '0')) // '0000000000000000000000000000000700000000000000000000000000000000'
 */
export function u256KeyOfHash(hash: string | Uint8Array | LibraryBytes): string {
  const bytes = toBytes(plainValue(hash))
  if (bytes?.length !== 32) throw badArgument('u256KeyOfHash', '64 hex digits or 32 bytes', hash)
  return u256Key(BigInt(`0x${toHex(Uint8Array.from(bytes).reverse())}`))
}
