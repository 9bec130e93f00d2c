import type { Context } from '../context.ts'
import { stringLiteral } from '../escape.ts'
import { call, generic, returns } from '../syntax.ts'
import { runtime } from './calls.ts'
import { layoutName } from './layout.ts'
import { networkNote } from './network.ts'

/** Emits `N_verify`. */
export function emitVerify(context: Context): void {
  const { module, account } = context
  module.addFunction({
    name: module.exported('verify'),
    doc: 'Fetches the live ABI, and names each table, action and result that this module would now get wrong.',
    isExported: true,
    parameters: [{ name: 'options', type: runtime(module, 'VerifyOptions'), hasQuestionToken: true }],
    returnType: generic('Promise', runtime(module, 'Verdict')),
    body: [
      ...networkNote(context),
      returns(call(runtime(module, 'verifyLayout'), stringLiteral(account), layoutName(module), 'options')),
    ],
  })
}
