import type { WriteRules } from './wire/writer.ts'

/**
 * How many decimals each token has, by its symbol code. An ABI does not say this, so it comes from the config.
 * @example { XPR: 4 }
 */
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
