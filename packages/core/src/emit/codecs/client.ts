import type { Context } from '../context.ts'
import { stringLiteral } from '../escape.ts'
import { type Code, call, generic, object, property, returns } from '../syntax.ts'
import { functionOf, runtime } from './calls.ts'
import { groupName } from './codecs.ts'
import { emitErrorTexts } from './error-texts.ts'
import { networkNote } from './network.ts'
import { declarationsType, declaredTables, tableSettings } from './table-settings.ts'

/** Emits `N_Client`, `N_client` and `N_errors`. */
export function emitClient(context: Context): void {
  const { contract, module, account } = context
  const canRead = contract.results.length > 0
  const declared = declaredTables(context)
  const settings = tableSettings(contract.tables, declared)
  const isDeclared = declared.size > 0 && settings !== undefined
  const errors = emitErrorTexts(context)

  const clientType = module.exported('Client')
  const codecsType = module.exported('Codecs')
  module.addType({
    name: clientType,
    doc: `What a mock of the client needs. \`${module.exported('client')}\` gives this and more.`,
    type: isDeclared
      ? generic(runtime(module, 'DeclaredClient'), codecsType, declarationsType(declared))
      : generic(runtime(module, 'Client'), codecsType),
  })

  const client = call(
    runtime(module, isDeclared ? 'createDeclaredClient' : 'createClient'),
    stringLiteral(account),
    clientCodecs(context, canRead),
    'options',
    ...(settings ? [settings] : []),
  )
  const wholeType = isDeclared
    ? generic(runtime(module, 'Full'), clientType)
    : generic(runtime(module, 'FullClient'), codecsType)
  const open = module.local('openClient')
  module.addFunction({
    name: open,
    parameters: [{ name: 'options', type: runtime(module, 'ClientOptions'), hasQuestionToken: true }],
    returnType: wholeType,
    body: [
      ...networkNote(context),
      returns(errors && canRead ? call(runtime(module, 'withErrorTexts'), errors, client) : client),
    ],
  })
  module.addConstant({
    name: module.exported('client'),
    doc: "Reads this contract's tables and runs its read-only actions.",
    isExported: true,
    type: generic(runtime(module, 'ClientFactory'), wholeType, clientType),
    value: open,
  })
}

/** The parts of the codecs that the client needs. Passing no others keeps them out of a page's bundle. */
function clientCodecs({ contract, module }: Context, canRead: boolean): Code {
  // Only `read` needs actions and results. Rows are decoded but never encoded, so their writers stay out.
  const groups = canRead ? (['actions', 'results'] as const) : []
  const decoders = contract.tables.map(({ name, type }) =>
    property([
      name,
      call(runtime(module, 'createRowDecoder'), stringLiteral(name), functionOf(module, 'read', type)),
    ]),
  )
  return object([
    ...groups.map((group) => property([group, groupName(module, group)])),
    property(['tables', object(decoders)]),
  ])
}
