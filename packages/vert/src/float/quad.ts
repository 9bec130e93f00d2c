// Arithmetic on 128-bit floats. Where IEEE 754 leaves a choice, this follows x86, as a node does: Leap 5.0.3 builds
// SoftFloat with its 8086-SSE rules (softfloat/CMakeLists.txt).
import {
  bitLength,
  infinity,
  nearest,
  type Parts,
  partsOf,
  QUAD,
  quietNaN,
  roundedQuotient,
  signBit,
} from './formats.ts'

export type Operation = (a: bigint, b: bigint) => bigint

const INVALID = quietNaN(QUAD, true)
const SIGN = signBit(QUAD)

const isZero = ({ kind, magnitude }: Parts): boolean => kind === 'finite' && !magnitude

const smaller = (a: bigint, b: bigint): bigint => BigInt(Math.min(Number(a), Number(b)))

/** Wraps an operation so that, if an operand is NaN, the first such operand is the result. */
function operation(operate: (a: Parts, b: Parts) => bigint): Operation {
  return (aBits, bBits) => {
    const [a, b] = [partsOf(QUAD, aBits), partsOf(QUAD, bBits)]
    const nan = [a, b].find(({ kind }) => kind === 'nan')
    return nan ? quietNaN(QUAD, nan.isNegative, nan.magnitude) : operate(a, b)
  }
}

function sum(a: Parts, b: Parts): bigint {
  if (a.kind === 'infinite')
    return b.kind === 'infinite' && a.isNegative !== b.isNegative ? INVALID : infinity(QUAD, a.isNegative)
  if (b.kind === 'infinite') return infinity(QUAD, b.isNegative)
  const unit = smaller(a.exponent, b.exponent)
  const units = ({ isNegative, magnitude, exponent }: Parts): bigint =>
    (isNegative ? -magnitude : magnitude) << (exponent - unit)
  const total = units(a) + units(b)
  const isNegative = total ? total < 0n : a.isNegative && b.isNegative
  return nearest(QUAD, isNegative, isNegative ? -total : total, unit)
}

export const add: Operation = operation(sum)

export const subtract: Operation = operation((a, b) => sum(a, { ...b, isNegative: !b.isNegative }))

export const multiply: Operation = operation((a, b) => {
  const isNegative = a.isNegative !== b.isNegative
  if (a.kind === 'infinite' || b.kind === 'infinite')
    return isZero(a) || isZero(b) ? INVALID : infinity(QUAD, isNegative)
  return nearest(QUAD, isNegative, a.magnitude * b.magnitude, a.exponent + b.exponent)
})

export const divide: Operation = operation((a, b) => {
  const isNegative = a.isNegative !== b.isNegative
  if (a.kind === 'infinite') return b.kind === 'infinite' ? INVALID : infinity(QUAD, isNegative)
  if (b.kind === 'infinite') return signBit(QUAD, isNegative)
  if (isZero(b)) return isZero(a) ? INVALID : infinity(QUAD, isNegative)
  // The quotient gets more bits than are kept, and its last bit tells whether there was a remainder, so that it rounds
  // correctly.
  const shift = bitLength(b.magnitude) + QUAD.fractionBits + 3n
  const scaled = a.magnitude << shift
  const quotient = (scaled / b.magnitude) | BigInt(scaled % b.magnitude !== 0n)
  return nearest(QUAD, isNegative, quotient, a.exponent - b.exponent - shift)
})

export const negate = (bits: bigint): bigint => bits ^ SIGN

/** Returns -1, 0 or 1, or `undefined` if either operand is NaN. */
export function compare(a: bigint, b: bigint): number | undefined {
  if ([a, b].some((bits) => partsOf(QUAD, bits).kind === 'nan')) return undefined
  const rank = (bits: bigint): bigint => (bits < SIGN ? bits : SIGN - bits)
  return Math.sign(Number(rank(a) - rank(b)))
}

export function ofInteger(value: bigint): bigint {
  return nearest(QUAD, value < 0n, value < 0n ? -value : value, 0n)
}

/** Infinity and NaN give a number that is too large for any type, with their sign. */
export function toInteger(bits: bigint, fraction: 'cut' | 'rounded'): bigint {
  const { kind, isNegative, magnitude, exponent } = partsOf(QUAD, bits)
  let whole = kind === 'finite' ? magnitude << exponent : 1n << 128n
  if (fraction === 'rounded' && exponent < 0n) whole = roundedQuotient(magnitude, 1n << -exponent)
  return isNegative ? -whole : whole
}
