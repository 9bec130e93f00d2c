import type { Context } from '../context.ts'
import { stringLiteral } from '../escape.ts'
import { call, generic, returns } from '../syntax.ts'
import { runtime } from './calls.ts'
import { groupsObject } from './codecs.ts'

/** Emits `N_Client` and `N_client`. */
export function emitClient({ contract, module, account }: Context): void {
  const clientType = module.exported('Client')
  // With nothing to `read`, a page need not bundle the actions' codecs.
  const codecs = groupsObject(
    module,
    contract.results.length > 0 ? ['actions', 'tables', 'results'] : ['tables'],
  )
  module.addType({ name: clientType, type: generic(runtime(module, 'Client'), module.exported('Codecs')) })
  module.addFunction({
    name: module.exported('client'),
    doc: "Reads this contract's tables and runs its read-only actions.",
    isExported: true,
    parameters: [{ name: 'options', type: runtime(module, 'ClientOptions'), hasQuestionToken: true }],
    returnType: clientType,
    body: [returns(call(runtime(module, 'createClient'), stringLiteral(account), codecs, 'options'))],
  })
}
