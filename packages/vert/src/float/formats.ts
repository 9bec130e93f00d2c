// IEEE 754's binary formats. A float is passed around as its bits, in an unsigned bigint.
import { scratch } from '@abi2ts/runtime/codec'

export interface Format {
  exponentBits: bigint
  fractionBits: bigint
}

export const SINGLE: Format = { exponentBits: 8n, fractionBits: 23n }
export const DOUBLE: Format = { exponentBits: 11n, fractionBits: 52n }
/** x86's 80-bit format, except that the leading bit is left implicit, as it is in the other formats. */
export const EXTENDED: Format = { exponentBits: 15n, fractionBits: 63n }
export const QUAD: Format = { exponentBits: 15n, fractionBits: 112n }

/**
 * A finite float is `magnitude * 2 ** exponent`. For an infinity or a NaN, `magnitude` holds the bits of the fraction.
 */
export interface Parts {
  kind: 'finite' | 'infinite' | 'nan'
  isNegative: boolean
  magnitude: bigint
  exponent: bigint
}

export const bitLength = (value: bigint): bigint => (value ? BigInt(value.toString(2).length) : 0n)

const topExponent = ({ exponentBits }: Format): bigint => (1n << exponentBits) - 1n

/** The exponent of the smallest float above zero. */
const leastExponent = (format: Format): bigint => 1n - (topExponent(format) >> 1n) - format.fractionBits

export function signBit({ exponentBits, fractionBits }: Format, isNegative = true): bigint {
  return BigInt(isNegative) << (exponentBits + fractionBits)
}

export function infinity(format: Format, isNegative: boolean): bigint {
  return signBit(format, isNegative) | (topExponent(format) << format.fractionBits)
}

export function quietNaN(format: Format, isNegative: boolean, payload = 0n): bigint {
  return infinity(format, isNegative) | (1n << (format.fractionBits - 1n)) | payload
}

export function partsOf(format: Format, bits: bigint): Parts {
  const { fractionBits } = format
  const isNegative = bits >= signBit(format)
  const field = (bits >> fractionBits) & topExponent(format)
  const fraction = bits & ((1n << fractionBits) - 1n)
  if (field === topExponent(format))
    return { kind: fraction ? 'nan' : 'infinite', isNegative, magnitude: fraction, exponent: 0n }
  const magnitude = field ? fraction | (1n << fractionBits) : fraction
  return {
    kind: 'finite',
    isNegative,
    magnitude,
    exponent: leastExponent(format) + (field ? field - 1n : 0n),
  }
}

/** Divides, and rounds to the nearest whole number. A tie goes to the even one. */
export function roundedQuotient(numerator: bigint, denominator: bigint): bigint {
  const quotient = numerator / denominator
  const twiceRest = 2n * (numerator % denominator)
  return twiceRest > denominator || (twiceRest === denominator && quotient & 1n) ? quotient + 1n : quotient
}

/** The float that is nearest to `magnitude * 2 ** exponent`. */
export function nearest(format: Format, isNegative: boolean, magnitude: bigint, exponent: bigint): bigint {
  const { fractionBits } = format
  if (!magnitude) return signBit(format, isNegative)
  const least = leastExponent(format)
  const normal = exponent + bitLength(magnitude) - 1n - fractionBits
  const unit = normal > least ? normal : least
  const units =
    unit > exponent ? roundedQuotient(magnitude, 1n << (unit - exponent)) : magnitude << (exponent - unit)
  // `units` includes the leading bit and any carry from the rounding, and the addition moves both into the exponent's
  // field.
  const bits = ((unit - least) << fractionBits) + units
  return bits < infinity(format, false) ? signBit(format, isNegative) | bits : infinity(format, isNegative)
}

export function converted(from: Format, to: Format, bits: bigint): bigint {
  const { kind, isNegative, magnitude, exponent } = partsOf(from, bits)
  if (kind === 'finite') return nearest(to, isNegative, magnitude, exponent)
  if (kind === 'infinite') return infinity(to, isNegative)
  return quietNaN(to, isNegative, magnitude << (to.fractionBits - from.fractionBits))
}

export function bitsOfDouble(value: number): bigint {
  scratch.setFloat64(0, value)
  return scratch.getBigUint64(0)
}

export function doubleOfBits(bits: bigint): number {
  scratch.setBigUint64(0, bits)
  return scratch.getFloat64(0)
}
