import type { HostFunctions } from '../emulator/machine.ts'
import { bitsOfDouble, converted, DOUBLE, doubleOfBits, QUAD, SINGLE } from '../float/formats.ts'
import {
  add,
  compare,
  divide,
  multiply,
  negate,
  type Operation,
  ofInteger,
  subtract,
  toInteger,
} from '../float/quad.ts'
import { type Place, put128, signed, unsigned } from './int128.ts'

const RANGE = 1n << 128n

const ofNumber = (value: number): bigint => converted(DOUBLE, QUAD, bitsOfDouble(value))

/**
 * Leap 5.0.3, webassembly/compiler_builtins.cpp: a conversion to 32 or 64 bits rounds to the nearest integer, where C
 * would cut the fraction off. A value that does not fit gives the type's lowest number.
 */
function toSigned(width: number, bits: bigint): bigint {
  const value = toInteger(bits, 'rounded')
  return BigInt.asIntN(width, value) === value ? value : -1n << BigInt(width - 1)
}

/** Rounds as `toSigned` does. A value that does not fit gives the type's highest number. */
function toUnsigned(width: number, bits: bigint): bigint {
  const value = toInteger(bits, 'rounded')
  return BigInt.asUintN(width, value) === value ? value : -1n
}

/**
 * A node gives the type's highest or lowest number only from a magnitude of 2^128 on. Between 2^127 and that, the
 * result wraps around.
 */
function toInt128(bits: bigint): bigint {
  const value = toInteger(bits, 'cut')
  if (value >= RANGE) return RANGE / 2n - 1n
  return value <= -RANGE ? -RANGE / 2n : value
}

function toUint128(bits: bigint): bigint {
  const value = toInteger(bits, 'cut')
  if (value >= RANGE) return RANGE - 1n
  return value < 0n ? 0n : value
}

/**
 * The host functions for C++'s `long double`, and for conversions between floats and 128-bit integers. The emulator
 * throws for them.
 */
export function float128Functions(place: Place): HostFunctions {
  const storing =
    <Args extends unknown[]>(compute: (...args: Args) => bigint) =>
    (pointer: number, ...args: Args): void =>
      put128(place(pointer), compute(...args))
  const unary =
    <T>(operate: (bits: bigint) => T) =>
    (low: bigint, high: bigint): T =>
      operate(unsigned(low, high))
  const binary =
    <T>(operate: (a: bigint, b: bigint) => T) =>
    (aLow: bigint, aHigh: bigint, bLow: bigint, bHigh: bigint): T =>
      operate(unsigned(aLow, aHigh), unsigned(bLow, bHigh))
  const arithmetic = (operate: Operation): HostFunctions[string] => storing(binary(operate))
  const comparing = (ifNaN: number): HostFunctions[string] => binary((a, b) => compare(a, b) ?? ifNaN)

  return {
    __addtf3: arithmetic(add),
    __subtf3: arithmetic(subtract),
    __multf3: arithmetic(multiply),
    __divtf3: arithmetic(divide),
    __negtf2: storing(unary(negate)),

    __cmptf2: comparing(1),
    __eqtf2: comparing(1),
    __netf2: comparing(1),
    __letf2: comparing(1),
    __getf2: comparing(-1),
    __gttf2: comparing(0),
    __lttf2: comparing(0),
    __unordtf2: binary((a, b) => compare(a, b) === undefined),

    // WebAssembly hands a 32-bit float to JavaScript as the double that equals it, and takes one back in the same way.
    __extendsftf2: storing(ofNumber),
    __extenddftf2: storing(ofNumber),
    __trunctfdf2: unary((bits) => doubleOfBits(converted(QUAD, DOUBLE, bits))),
    __trunctfsf2: unary((bits) => doubleOfBits(converted(SINGLE, DOUBLE, converted(QUAD, SINGLE, bits)))),

    __fixtfsi: unary((bits) => Number(toSigned(32, bits))),
    __fixtfdi: unary((bits) => toSigned(64, bits)),
    __fixunstfsi: unary((bits) => Number(toUnsigned(32, bits))),
    __fixunstfdi: unary((bits) => toUnsigned(64, bits)),
    __fixtfti: storing(unary(toInt128)),
    __fixunstfti: storing(unary(toUint128)),
    __fixsfti: storing((value: number) => toInt128(ofNumber(value))),
    __fixdfti: storing((value: number) => toInt128(ofNumber(value))),
    __fixunssfti: storing((value: number) => toUint128(ofNumber(value))),
    __fixunsdfti: storing((value: number) => toUint128(ofNumber(value))),

    __floatsitf: storing(ofNumber),
    __floatunsitf: storing((value: number) => ofNumber(value >>> 0)),
    __floatditf: storing(ofInteger),
    __floatunditf: storing((value: bigint) => ofInteger(BigInt.asUintN(64, value))),
    __floatsidf: (value: number) => value,
    __floattidf: (low: bigint, high: bigint) => Number(signed(low, high)),
  }
}
