// Bytes for test contracts, made without abi2ts.
import { Name, UInt64 } from '@wharfkit/antelope'

/** Little-endian hex of an integer, in two's complement. */
export const le = (value, bytes) =>
  Buffer.from(
    BigInt.asUintN(bytes * 8, BigInt(value))
      .toString(16)
      .padStart(bytes * 2, '0'),
    'hex',
  )
    .reverse()
    .toString('hex')

export const valueOfName = (name) => BigInt(String(Name.from(name).value))

export const nameOfValue = (value) => String(Name.from(UInt64.from(String(value))))

export const nameHex = (name) => le(valueOfName(name), 8)

export const textHex = (text) => Buffer.from(text).toString('hex')

export const doubleHex = (value) => Buffer.from(Float64Array.of(value).buffer).toString('hex')

/** A different Antelope name for each number. */
export const numbered = (prefix, number) =>
  prefix +
  [...number.toString(26)].map((digit) => String.fromCharCode(97 + Number.parseInt(digit, 26))).join('')

export const chunksOf = (items, size) =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size))
