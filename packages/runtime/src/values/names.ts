import { isName as isNameText, NAME, NAME_ALPHABET, NAME_RULE } from '../codec/builtins/name.ts'
import { checkedBigInt, matching, refuse } from './refuse.ts'

// This is not a type guard, because a guard would give a string that fails it the type `never`.
/**
 * Whether `text` is a valid Antelope name. The empty string and names of 13 characters are valid, although a user
 * cannot create such an account.
 * @example
 * isName('alice') // true
 * isName('Alice') // false
 */
export function isName(text: unknown): boolean {
  return isNameText(text)
}

/**
 * The 64-bit number that a name stands for, as tables use it in keys and scopes.
 * @example nameToBigInt('eosio') // 6138663577826885632n
 */
export function nameToBigInt(name: string): bigint {
  const rule = typeof name === 'string' && /^\.+$/.test(name) ? "for the empty name, pass ''" : NAME_RULE
  const characters = matching(NAME, name, `a name (${rule})`).padEnd(13, '.')
  return [...characters].reduce(
    (value, character, i) => (value << (i < 12 ? 5n : 4n)) | BigInt(NAME_ALPHABET.indexOf(character)),
    0n,
  )
}

/**
 * The name that a number from 0 to 2^64 - 1 stands for.
 * @example nameFromBigInt(6138663577826885632n) // 'eosio'
 */
export function nameFromBigInt(value: bigint): string {
  if (checkedBigInt(value) >> 64n) refuse('a bigint from 0 to 2^64 - 1', value)
  let name = NAME_ALPHABET[Number(value & 15n)]!
  for (let shift = 4n; shift < 64n; shift += 5n) name = NAME_ALPHABET[Number((value >> shift) & 31n)] + name
  return name.replace(/\.+$/, '')
}
