import { isName as isNameText, NAME, NAME_ALPHABET, NAME_RULE } from '../codec/builtins/name.ts'
import { checkedBigInt, matching, refuse } from './refuse.ts'

/**
 * Whether `text` is a name as the chain spells it. The empty name is one, though no account has it.
 * It is no type guard, which would make a string that fails it `never`.
 */
export function isName(text: unknown): boolean {
  return isNameText(text)
}

/** @example nameToBigInt('eosio') // 6138663577826885632n */
export function nameToBigInt(name: string): bigint {
  const characters = matching(NAME, name, `a name (${NAME_RULE})`).padEnd(13, '.')
  return [...characters].reduce(
    (value, character, i) => (value << (i < 12 ? 5n : 4n)) | BigInt(NAME_ALPHABET.indexOf(character)),
    0n,
  )
}

/** @example nameFromBigInt(6138663577826885632n) // 'eosio' */
export function nameFromBigInt(value: bigint): string {
  if (checkedBigInt(value) >> 64n) refuse('a bigint from 0 to 2^64 - 1', value)
  let name = NAME_ALPHABET[Number(value & 15n)]!
  for (let shift = 4n; shift < 64n; shift += 5n) name = NAME_ALPHABET[Number((value >> shift) & 31n)] + name
  return name.replace(/\.+$/, '')
}
