// What a client is told about a contract beside its codecs, whether it is generated or loaded.
import type { Abi, AbiErrorMessage } from '../abi.ts'
import { type Entry, unalias } from './model.ts'

/** Whether the row's first field is a 64-bit integer. */
export function hasNumericKey({ type }: Entry): boolean {
  const row = unalias(type)
  const [first] = row.kind === 'struct' ? row.fields : []
  const id = first && unalias(first.type)
  return id?.kind === 'builtin' && (id.name === 'uint64' || id.name === 'int64')
}

/**
 * Whether the error's code is known exactly. As a JSON number past 2^53 it has lost digits, and its text might then be
 * shown for another error.
 */
function hasExactCode({ error_code: code }: AbiErrorMessage): boolean {
  return /^\d{1,20}$/.test(String(code)) && (typeof code === 'string' || Number.isSafeInteger(code))
}

/** The text of each numbered error, by its number in decimal. */
export function errorTextsOf(abi: Abi): Map<string, string> {
  return new Map(
    abi.error_messages
      .filter(hasExactCode)
      .map((error) => [String(BigInt(error.error_code)), error.error_msg]),
  )
}
