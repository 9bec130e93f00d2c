import { describeValue } from '@abi2ts/text'
import { Abi2tsError } from '../errors/index.ts'

export function refuse(expected: string, value: unknown): never {
  throw new Abi2tsError(`expected ${expected}, got ${describeValue(value)}`)
}

/**
 * Returns the text if it matches the pattern, and throws otherwise. It checks the type first, because a pattern alone
 * would also take a number, or an array that holds the text.
 */
export function matching(pattern: RegExp, text: string, expected: string): string {
  return typeof text === 'string' && pattern.test(text) ? text : refuse(expected, text)
}

export function checkedBigInt(value: bigint): bigint {
  return typeof value === 'bigint' ? value : refuse('a bigint', value)
}
