import type { AbiErrorMessage } from '../../abi.ts'
import type { Context } from '../context.ts'
import { stringLiteral } from '../escape.ts'
import { object, property } from '../syntax.ts'
import { runtime } from './calls.ts'

/** A number past 2^53 has lost digits in JSON, and might give its text to another error. */
function hasExactCode({ error_code: code }: AbiErrorMessage): boolean {
  return /^\d{1,20}$/.test(String(code)) && (typeof code === 'string' || Number.isSafeInteger(code))
}

/** Emits `N_errors` if the ABI has error messages, and returns its name. */
export function emitErrorTexts({ abi, module }: Context): string | undefined {
  const texts = new Map(
    abi.error_messages
      .filter(hasExactCode)
      .map((error) => [String(BigInt(error.error_code)), error.error_msg]),
  )
  if (texts.size === 0) return undefined
  const name = module.exported('errors')
  module.addConstant({
    name,
    doc: 'The text of each numbered error, for `contractError`.',
    isExported: true,
    type: runtime(module, 'ErrorTexts'),
    value: object([...texts].map(([code, text]) => property([code, stringLiteral(text)]))),
  })
  return name
}
