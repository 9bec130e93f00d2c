import { errorTextsOf } from '../../resolve/client-facts.ts'
import type { Context } from '../context.ts'
import { stringLiteral } from '../escape.ts'
import { object, property } from '../syntax.ts'
import { runtime } from './calls.ts'

/** Emits `N_errors` if the ABI has error messages, and returns its name. */
export function emitErrorTexts({ abi, module }: Context): string | undefined {
  const texts = errorTextsOf(abi)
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
