import { describeValue } from '@abi2ts/text'
import { encode, isName, SYMBOL, SYMBOL_CODE, scratch, toBigInt, writeName } from '../codec/index.ts'
import { CodecError } from '../errors/index.ts'
import { libraryType } from '../exact/library.ts'
import type { IndexType } from './types.ts'

/** An index's keys as bigints that sort as the index does, so that paging can compare and step them. */
export interface KeyFormat {
  /** The `key_type` to send to the node. */
  type: string
  min: bigint
  max: bigint
  /** Checks a caller's key, which `name` stands for in errors. A negative integer key is returned as it is. */
  parse(key: unknown, name: string): bigint
  print(key: bigint): string
  /** The lowest and highest key that a node's `next_key` may stand for. Throws if it is no key. */
  span(nextKey: string): [bigint, bigint]
}

export function badArgument(name: string, expected: string, value: unknown): CodecError {
  return new CodecError(name, `expected ${expected}, got ${describeValue(value)}`)
}

/**
 * Turns a value of WharfKit or `@proton/link` into a plain key. A name or a symbol becomes its number: as text, an
 * all-digit name would be taken for a number on a table with a numeric key.
 */
export function plainKey(key: unknown): unknown {
  const type = libraryType(key)
  if (!type) return key
  const { value, hexString } = key as { value?: unknown; hexString?: string }
  return /^name|^symbol|int\d/.test(type)
    ? BigInt(`${value}`)
    : /^float/.test(type)
      ? value
      : (hexString ?? key)
}

function integers(bits: number): KeyFormat {
  const max = (1n << BigInt(bits)) - 1n
  // A contract may take its key from an `int64` or `int128` field, so those values pass too. No such type has 256 bits.
  const lowest = bits > 128 ? 0n : ~(max >> 1n)
  return {
    type: `i${bits}`,
    min: 0n,
    max,
    parse(key, name) {
      const value = toBigInt(key)
      if (value === undefined || value < lowest || value > max) throw badArgument(name, `a uint${bits}`, key)
      return value
    },
    print: String,
    span: (text) => [BigInt(text), BigInt(text)],
  }
}

/**
 * The number that a 64-bit key stands for. Every such key is sent in decimal, even a name.
 * Leap 5.0.3, chain_plugin.cpp: `convert_to_type<uint64_t>` would read the name `12345` as a number, and
 * `next_key` comes in decimal even for a name.
 */
export function parseKey64(key: unknown, name: string): bigint {
  if (typeof key !== 'string') return integers(64).parse(plainKey(key), name)
  if (/^-?\d{1,20}$/.test(key) && !isName(key)) {
    // A number literal of 16 digits or more may lose some, so a bigint is suggested for those.
    throw badArgument(name, `a name (for the number, pass ${BigInt(key)}${key[15] ? 'n' : ''})`, key)
  }
  if (/,|^[A-Z]+$/.test(key)) return parseSymbol(key, name)
  // The codec of `uint64` is not used here, or a contract without that type would bundle it for this line alone.
  return new DataView(encode(name, writeName, key).buffer).getBigUint64(0, true)
}

/** The number that `4,XPR` or `XPR` stands for. Using the codecs' writers here would add 200 bytes to every client. */
function parseSymbol(key: string, name: string): bigint {
  const [code = '', precision] = key.split(',').reverse()
  if (!(precision ? SYMBOL : SYMBOL_CODE).test(key))
    throw badArgument(name, 'a symbol such as "4,XPR", or a symbol code of up to 7 capital letters', key)
  const letters = [...code].reduceRight((value, letter) => (value << 8n) | BigInt(letter.charCodeAt(0)), 0n)
  return precision ? (letters << 8n) | BigInt(precision) : letters
}

/** A scope as the unsigned number that a node takes. A negative one is its two's complement, as in a contract. */
export function parseScope(scope: unknown, name: string): bigint {
  return BigInt.asUintN(64, parseKey64(scope, name))
}

/** Like `parseKey64`, for a key that is known to be numeric. Text that is all digits is then a number, not a name. */
export function parseId(key: unknown, name: string): bigint {
  return parseKey64(toBigInt(key) ?? key, name)
}

function hashes(type: string, bits: number): KeyFormat {
  const digits = bits / 4
  const parse = (key: unknown, name: string): bigint => {
    if (typeof key === 'string' && key.length === digits && /^[\da-f]+$/i.test(key)) return BigInt(`0x${key}`)
    throw badArgument(name, `${digits} hex digits`, key)
  }
  const print = (key: bigint): string => key.toString(16).padStart(digits, '0')
  return { ...integers(bits), type, parse, print, span: (text) => [parse(text, type), parse(text, type)] }
}

/** Gives each float a whole number, its rank. Ranks sort as the floats do, and neighbouring floats differ by 1. */
function rankOf(value: number): bigint {
  scratch.setFloat64(0, Math.abs(value))
  return value < 0 ? -scratch.getBigInt64(0) : scratch.getBigInt64(0)
}

function floats(type: string): KeyFormat {
  const parse = (key: unknown, name: string): bigint => {
    if (typeof key !== 'number' || Number.isNaN(key)) throw badArgument(name, 'a number', key)
    return rankOf(key)
  }
  return {
    type,
    min: rankOf(-Infinity),
    max: rankOf(Infinity),
    parse,
    print(rank) {
      scratch.setBigInt64(0, rank < 0n ? -rank : rank)
      return (rank < 0n ? '-' : '') + String(scratch.getFloat64(0)).replace('Infinity', 'inf')
    },
    // Leap 5.0.3, chain_plugin.cpp: `convert_to_string` rounds a float's `next_key` to a double with 17 decimals.
    // Resuming at exactly that number could skip rows, so the span covers every key that rounds to it.
    span(text) {
      const value = Number(text.replace('inf', 'Infinity'))
      return [parse(value - 1e-17, type) - 1n, parse(value + 1e-17, type) + 1n]
    },
  }
}

export function keyFormat(type: IndexType): KeyFormat {
  switch (type) {
    case 'i64':
    case 'name':
      return { ...integers(64), parse: parseKey64 }
    case 'i128':
      return integers(128)
    // The key type `sha256` names the same index as `i256`, and is safe on every node. Until June 2023 (Leap
    // commit db657e5, chain_plugin.hpp), nodes left the high bytes of a small `i256` bound uninitialised.
    case 'i256':
      return { ...hashes('sha256', 256), parse: integers(256).parse }
    case 'sha256':
      return hashes(type, 256)
    case 'ripemd160':
      return hashes(type, 160)
    case 'float64':
    case 'float128':
      return floats(type)
    default:
      throw badArgument('index.type', 'a key type such as "i64"', type)
  }
}
