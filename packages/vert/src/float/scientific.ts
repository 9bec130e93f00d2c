import { bitLength, type Parts, roundedQuotient } from './formats.ts'

/** Formats a float as C's `%.*e` does, such as `1.500000e+00` for six decimals. */
export function scientific({ kind, isNegative, magnitude, exponent }: Parts, decimals: number): string {
  const sign = isNegative ? '-' : ''
  if (kind !== 'finite') return sign + (kind === 'nan' ? 'nan' : 'inf')

  const digitsAt = (power: number): string => {
    const tens = BigInt(decimals - power)
    const numerator = (exponent > 0n ? magnitude << exponent : magnitude) * (tens > 0n ? 10n ** tens : 1n)
    const denominator = (exponent < 0n ? 1n << -exponent : 1n) * (tens < 0n ? 10n ** -tens : 1n)
    return String(roundedQuotient(numerator, denominator)).padStart(decimals + 1, '0')
  }
  // This estimate of the power of ten is never too high, and the loop below raises it.
  let power = magnitude ? Math.floor(Number(bitLength(magnitude) - 1n + exponent) * Math.log10(2)) : 0
  let digits = digitsAt(power)
  while (digits.length > decimals + 1) digits = digitsAt(++power)
  return `${sign}${digits[0]}.${digits.slice(1)}e${power < 0 ? '-' : '+'}${String(Math.abs(power)).padStart(2, '0')}`
}
