import { digitsAt } from '../wire/ascii.ts'
import type { Key } from '../wire/cursor.ts'
import type { Reader } from '../wire/reader.ts'
import type { Writer } from '../wire/writer.ts'

export type BigIntegerInput = number | bigint | string

// `BigInt()` alone would also take "", " 1" and "0x10". 160 digits are enough for any 512-bit integer.
export const DECIMAL: RegExp = /^-?\d{1,160}$/

/** Text that is short enough to be a safe integer, whatever its digits are. */
const SHORT_DECIMAL = /^\d{1,15}$/

/**
 * A number with at most nine significant digits. A large number that has lost digits by rounding hardly ever looks
 * like this, so it can be taken as exact.
 */
const ROUND = /^-?\d{1,9}0*$/

/** The exact value of a bigint, a safe integer or decimal text; otherwise `undefined`. */
export function toBigInt(value: unknown): bigint | undefined {
  if (typeof value === 'bigint') return value
  const exact = typeof value === 'string' ? DECIMAL.test(value) : Number.isSafeInteger(value)
  return exact ? BigInt(value as string | number) : undefined
}

/** Writes a safe integer as 64 bits, without the cost of a bigint. */
export function writeSafeInteger(writer: Writer, value: number): void {
  writer.word(value)
  writer.word(Math.floor(value / 2 ** 32))
}

/** Writes the low 64 bits of `value`. */
export function writeLow64(writer: Writer, value: bigint): void {
  const at = writer.reserve(8)
  writer.numbers.setBigUint64(at, value, true)
}

function writeInteger(writer: Writer, value: BigIntegerInput, key: Key, bits: number, signed: boolean): void {
  if (bits === 64 && Number.isSafeInteger(value) && (signed || (value as number) >= 0)) {
    writeSafeInteger(writer, value as number)
    return
  }
  if (bits === 64 && typeof value === 'string' && SHORT_DECIMAL.test(value)) {
    writeSafeInteger(writer, digitsAt(value, 0, value.length))
    return
  }
  const isRound = writer.rules?.takesRoundNumbers && Number.isInteger(value) && ROUND.test(`${BigInt(value)}`)
  const big = isRound ? BigInt(value) : toBigInt(value)
  if (big === undefined || big !== (signed ? BigInt.asIntN(bits, big) : BigInt.asUintN(bits, big))) {
    const type = `${signed ? 'an int' : 'a uint'}${bits}`
    throw writer.mismatch(key, `${type} in range, as a bigint, decimal text or a safe integer`, value)
  }
  writeLow64(writer, big)
  for (let shift = 64; shift < bits; shift += 64) writeLow64(writer, big >> BigInt(shift))
}

function readUnsigned(reader: Reader, key: Key, bits: number): bigint {
  let value = 0n
  for (let shift = 0; shift < bits; shift += 64) value |= readUint64(reader, key) << BigInt(shift)
  return value
}

/** For generated code: writes a `uint64`. */
export function writeUint64(writer: Writer, value: BigIntegerInput, key: Key): void {
  writeInteger(writer, value, key, 64, false)
}

/** For generated code: writes an `int64`. */
export function writeInt64(writer: Writer, value: BigIntegerInput, key: Key): void {
  writeInteger(writer, value, key, 64, true)
}

/** For generated code: writes a `uint128`. */
export function writeUint128(writer: Writer, value: BigIntegerInput, key: Key): void {
  writeInteger(writer, value, key, 128, false)
}

/** For generated code: writes an `int128`. */
export function writeInt128(writer: Writer, value: BigIntegerInput, key: Key): void {
  writeInteger(writer, value, key, 128, true)
}

/** For generated code: writes a `uint256`. */
export function writeUint256(writer: Writer, value: BigIntegerInput, key: Key): void {
  writeInteger(writer, value, key, 256, false)
}

/** For generated code: writes an `int256`. */
export function writeInt256(writer: Writer, value: BigIntegerInput, key: Key): void {
  writeInteger(writer, value, key, 256, true)
}

/** For generated code: writes a `uint512`. */
export function writeUint512(writer: Writer, value: BigIntegerInput, key: Key): void {
  writeInteger(writer, value, key, 512, false)
}

/** For generated code: writes an `int512`. */
export function writeInt512(writer: Writer, value: BigIntegerInput, key: Key): void {
  writeInteger(writer, value, key, 512, true)
}

/** For generated code: reads a `uint64`. */
export function readUint64(reader: Reader, key: Key): bigint {
  return reader.numbers.getBigUint64(reader.take(8, key), true)
}

/** For generated code: reads an `int64`. */
export function readInt64(reader: Reader, key: Key): bigint {
  return reader.numbers.getBigInt64(reader.take(8, key), true)
}

/** For generated code: reads a `uint128`. */
export function readUint128(reader: Reader, key: Key): bigint {
  return readUnsigned(reader, key, 128)
}

/** For generated code: reads an `int128`. */
export function readInt128(reader: Reader, key: Key): bigint {
  return BigInt.asIntN(128, readUnsigned(reader, key, 128))
}

/** For generated code: reads a `uint256`. */
export function readUint256(reader: Reader, key: Key): bigint {
  return readUnsigned(reader, key, 256)
}

/** For generated code: reads an `int256`. */
export function readInt256(reader: Reader, key: Key): bigint {
  return BigInt.asIntN(256, readUnsigned(reader, key, 256))
}

/** For generated code: reads a `uint512`. */
export function readUint512(reader: Reader, key: Key): bigint {
  return readUnsigned(reader, key, 512)
}

/** For generated code: reads an `int512`. */
export function readInt512(reader: Reader, key: Key): bigint {
  return BigInt.asIntN(512, readUnsigned(reader, key, 512))
}
