import { ASSET, SYMBOL } from '../codec/builtins/asset.ts'
import { checkedBigInt, matching, refuse } from './refuse.ts'

/** `'down'` is toward zero and `'up'` away from it. `'nearest'` takes a half away from zero. */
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
  // Only zero may have the empty symbol.
  parse(text)
  return text
}

/** The units of `other`, which must have the symbol of `asset`. */
function unitsLike(asset: string, other: string): bigint {
  const symbol = assetSymbol(asset)
  return symbol === assetSymbol(other) ? assetUnits(other) : refuse(`an asset of "${symbol}"`, other)
}

/**
 * An asset from decimal text. A digit that would be lost is an error.
 * @example asset('1.5', '4,XPR') // '1.5000 XPR'
 */
export function asset(amount: string, symbol: string): string {
  const token = parseSymbol(symbol)
  const [decimals] = token
  const [whole, fraction = ''] = matching(/^-?\d+(\.\d+)?$/, amount, 'decimal text such as "1.5"').split('.')
  if (/[^0]/.test(fraction.slice(decimals))) refuse(`an amount that fits the decimals of "${symbol}"`, amount)
  return format(BigInt(whole + fraction.slice(0, decimals).padEnd(decimals, '0')), token)
}

/** @example assetUnits('1.5000 XPR') // 15000n */
export function assetUnits(asset: string): bigint {
  return parse(asset)[0]
}

/** @example assetFromUnits(15000n, '4,XPR') // '1.5000 XPR' */
export function assetFromUnits(units: bigint, symbol: string): string {
  return format(checkedBigInt(units), parseSymbol(symbol))
}

/** @example assetSymbol('1.5000 XPR') // '4,XPR' */
export function assetSymbol(asset: string): string {
  return parse(asset)[1].join()
}

/** `a + b`. Their symbols must match. */
export function addAssets(a: string, b: string): string {
  const [units, token] = parse(a)
  return format(units + unitsLike(a, b), token)
}

/** `a - b`. Their symbols must match. */
export function subtractAssets(a: string, b: string): string {
  const [units, token] = parse(a)
  return format(units - unitsLike(a, b), token)
}

/** -1 if `a` is less than `b`, 1 if it is more, else 0. Their symbols must match. */
export function compareAssets(a: string, b: string): -1 | 0 | 1 {
  const difference = assetUnits(a) - unitsLike(a, b)
  return difference < 0n ? -1 : difference ? 1 : 0
}

/**
 * `asset * numerator / denominator`, rounded once to a whole unit.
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
