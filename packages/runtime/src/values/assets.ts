import { ASSET, SYMBOL } from '../codec/builtins/asset.ts'
import { checkedBigInt, matching, refuse } from './refuse.ts'

/**
 * How `scaleAsset` rounds. `'down'` goes toward zero, as a contract's integer division does, and `'up'` goes away from
 * zero. `'nearest'` goes to the nearer unit, and takes a half away from zero.
 */
export type Rounding = 'down' | 'up' | 'nearest'

type Token = [decimals: number, code: string]

function abs(value: bigint): bigint {
  return value < 0n ? -value : value
}

function inRange(units: bigint, text: string): bigint {
  return abs(units) >> 62n ? refuse('an asset below 2^62 units', text) : units
}

function parseSymbol(symbol: string): Token {
  const [decimals, code] = matching(SYMBOL, symbol, 'a symbol such as "4,XPR"').split(',')
  return [+decimals!, code!]
}

function parse(asset: string): [units: bigint, token: Token] {
  const [amount, code] = matching(ASSET, asset, 'an asset such as "1.0000 XPR"').split(' ')
  const [whole, fraction = ''] = amount!.split('.')
  return [inRange(BigInt(whole + fraction), asset), [fraction.length, code!]]
}

function format(units: bigint, [decimals, code]: Token): string {
  const digits = `${abs(units)}`.padStart(decimals + 1, '0')
  const amount = decimals ? `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}` : digits
  const text = `${units < 0n ? '-' : ''}${amount} ${code}`
  inRange(units, text)
  // This throws if the symbol has no letters and the amount is not zero.
  parse(text)
  return text
}

/** The units of `other`, which must have the symbol of `asset`. */
function unitsLike(asset: string, other: string): bigint {
  const symbol = assetSymbol(asset)
  return symbol === assetSymbol(other) ? assetUnits(other) : refuse(`an asset of "${symbol}"`, other)
}

/**
 * Makes an asset from decimal text and a symbol. It throws if the amount has more decimals than the symbol, unless
 * they are zeros.
 * @example asset('1.5', '4,XPR') // '1.5000 XPR'
 */
export function asset(amount: string, symbol: string): string {
  const token = parseSymbol(symbol)
  const [decimals] = token
  const [whole, fraction = ''] = matching(/^-?\d+(\.\d+)?$/, amount, 'decimal text such as "1.5"').split('.')
  if (/[^0]/.test(fraction.slice(decimals))) refuse(`an amount that fits the decimals of "${symbol}"`, amount)
  return format(BigInt(whole + fraction.slice(0, decimals).padEnd(decimals, '0')), token)
}

/**
 * The amount of an asset in its smallest units, as the contract stores it.
 * @example assetUnits('1.5000 XPR') // 15000n
 */
export function assetUnits(asset: string): bigint {
  return parse(asset)[0]
}

/**
 * Makes an asset from an amount in its smallest units and a symbol.
 * @example assetFromUnits(15000n, '4,XPR') // '1.5000 XPR'
 */
export function assetFromUnits(units: bigint, symbol: string): string {
  return format(checkedBigInt(units), parseSymbol(symbol))
}

/**
 * The symbol of an asset: its number of decimals and its code.
 * @example assetSymbol('1.5000 XPR') // '4,XPR'
 */
export function assetSymbol(asset: string): string {
  return parse(asset)[1].join()
}

/**
 * Adds two assets. It throws unless they have the same code and decimals.
 * @example addAssets('1.5000 XPR', '0.2500 XPR') // '1.7500 XPR'
 */
export function addAssets(a: string, b: string): string {
  const [units, token] = parse(a)
  return format(units + unitsLike(a, b), token)
}

/**
 * Subtracts `b` from `a`. It throws unless they have the same code and decimals.
 * @example subtractAssets('1.5000 XPR', '0.2500 XPR') // '1.2500 XPR'
 */
export function subtractAssets(a: string, b: string): string {
  const [units, token] = parse(a)
  return format(units - unitsLike(a, b), token)
}

/**
 * Returns -1 if `a` is less than `b`, 1 if it is more, and 0 if they are equal, so it can be passed to `sort`. It
 * throws unless they have the same code and decimals.
 * @example compareAssets('9.0000 XPR', '10.0000 XPR') // -1
 */
export function compareAssets(a: string, b: string): -1 | 0 | 1 {
  const difference = assetUnits(a) - unitsLike(a, b)
  return difference < 0n ? -1 : difference ? 1 : 0
}

/**
 * Multiplies an asset by the fraction `numerator / denominator`, as for a fee or a share. The result is rounded once,
 * to a whole number of the smallest units.
 * @example scaleAsset('1.0001 XPR', 25n, 1000n, 'up') // '0.0251 XPR'
 */
export function scaleAsset(
  asset: string,
  numerator: bigint,
  denominator: bigint,
  rounding: Rounding,
): string {
  const [units, token] = parse(asset)
  const product = units * checkedBigInt(numerator)
  const divisor = abs(checkedBigInt(denominator)) || refuse('a denominator other than 0', denominator)
  matching(/^(down|up|nearest)$/, rounding, '"down", "up" or "nearest"')
  const bias = rounding === 'up' ? divisor - 1n : rounding === 'nearest' ? divisor / 2n : 0n
  const size = (abs(product) + bias) / divisor
  return format(product * denominator < 0n ? -size : size, token)
}
