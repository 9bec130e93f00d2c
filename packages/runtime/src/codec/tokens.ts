import type { WriteRules } from './wire/writer.ts'

/** Decimals by symbol code, which an ABI does not hold. */
export type Tokens = Readonly<Record<string, number>>

/** The rules under which an asset or symbol of one of `tokens` must have that token's decimals. */
export function tokenRules(tokens: Tokens): WriteRules {
  return {
    checkToken(writer, value, key, precision, code) {
      const wanted = tokens[code]
      if (wanted === undefined || wanted === precision) return
      throw writer.mismatch(key, `${code} with ${wanted} decimal${wanted === 1 ? '' : 's'}`, value)
    },
  }
}
