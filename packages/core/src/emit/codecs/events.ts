import type { Context } from '../context.ts'
import { stringLiteral } from '../escape.ts'
import { call, generic, returns, sequence, union } from '../syntax.ts'
import { runtime } from './calls.ts'
import { groupName, groupsObject } from './codecs.ts'

/** Emits `N_Event`, `N_events`, `N_Row` and `N_row`. */
export function emitEvents({ module, account }: Context): void {
  const codecs = module.exported('Codecs')
  const event = module.exported('Event')
  module.addType({
    name: event,
    doc: 'An action of this contract that ran on chain, decoded. Test `name` to narrow `data`.',
    type: generic(runtime(module, 'ContractEvent'), codecs),
  })
  module.addFunction({
    name: module.exported('events'),
    doc: "Finds this contract's actions in a transaction's result, a history reply, a block or traces. Returns each once, decoded, in the order in which they ran.",
    isExported: true,
    parameters: [
      { name: 'source', type: 'object' },
      { name: 'options', type: runtime(module, 'EventOptions'), hasQuestionToken: true },
    ],
    returnType: sequence(event, '[]'),
    body: [
      returns(
        call(
          runtime(module, 'decodeEvents'),
          stringLiteral(account),
          groupsObject(module, ['actions', 'results']),
          'source',
          'options',
        ),
      ),
    ],
  })

  const row = module.exported('Row')
  module.addType({
    name: row,
    doc: 'A table row of this contract that state history reports, decoded. Test `table` to narrow it.',
    type: generic(runtime(module, 'TableDelta'), codecs),
  })
  module.addFunction({
    name: module.exported('row'),
    doc: 'Decodes a table row that state history reports. Returns `undefined` if the row belongs to another contract.',
    isExported: true,
    parameters: [
      { name: 'contractRow', type: 'object' },
      { name: 'options', type: runtime(module, 'RowOptions'), hasQuestionToken: true },
    ],
    returnType: union([row, 'undefined']),
    body: [
      returns(
        call(
          runtime(module, 'decodeRow'),
          stringLiteral(account),
          groupName(module, 'tables'),
          'contractRow',
          'options',
        ),
      ),
    ],
  })
}
