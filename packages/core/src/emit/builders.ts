import { walletHazards } from '../lint/wallet-hazards.ts'
import { builderKeys } from '../names.ts'
import type { Action } from '../resolve/model.ts'
import { emitBuildByName } from './build-by-name.ts'
import type { Context } from './context.ts'
import type { Copies } from './copies.ts'
import { stringLiteral } from './escape.ts'
import { ExactChecks } from './exact/checks.ts'
import { objectType } from './module.ts'
import { ricardianSummary } from './ricardian.ts'
import {
  arrow,
  block,
  type Code,
  generic,
  index,
  inlineObject,
  object,
  parenthesized,
  property,
  pureCall,
  returns,
  sequence,
  statement,
} from './syntax.ts'
import { typeExpression } from './type-expression.ts'

/** The type of an action with the given name and data, on the account `Account`. */
export function actionType(name: Code, data: Code): Code {
  return objectType([
    { name: 'account', type: 'Account' },
    { name: 'name', type: name },
    { name: 'authorization', type: 'Authorization[]' },
    { name: 'data', type: data },
  ])
}

/** Emits `Authorization`, `XPRAction`, `N_Builders`, `N_at`, `N` and `N_build`. */
export function emitBuilders(context: Context, copies: Copies): void {
  const { contract, module, account, compat } = context
  const { actions } = contract
  const exact = context.exact && actions.length > 0 ? new ExactChecks(context) : undefined
  const keys = builderKeys(actions.map(({ name }) => name))
  const hazards = walletHazards(contract)
  const builders = module.exported('Builders')
  const anyAccount = { name: 'Account', constraint: 'string' }
  const ownAccount = { ...anyAccount, default: stringLiteral(account) }

  function builderDoc({ name, ricardian }: Action): string {
    const notes = [ricardianSummary(ricardian), hazards.get(name)].filter(Boolean)
    return notes.length > 0 ? notes.join(' — ') : `Builds the action \`${name}\`.`
  }

  function builderType(action: Action): Code {
    const result = generic('XPRAction', stringLiteral(action.name), 'Account')
    const data = sequence('data: ', typeExpression(action.type, 'input', compat))
    return exact?.builderType(action, result) ?? arrow(['authorization: Authorization[]', data], result)
  }

  module.addType({
    name: 'Authorization',
    doc: 'An account that signs an action, and the permission that it signs with.',
    type: objectType([
      { name: 'actor', doc: 'An account name, such as `"alice"`', type: 'string' },
      // In a union with plain `string` the two literals would vanish, and editors would not offer them.
      { name: 'permission', type: '"active" | "owner" | (string & {})' },
    ]),
  })
  // Mapping over the names ties `data` to `name` even when `A` is a union.
  const action = actionType('Name', index(module.exported('Actions'), 'Name'))
  module.addType({
    name: 'XPRAction',
    doc: "An action, ready for a client's `transact`.",
    typeParameters: [{ name: 'A', constraint: 'ActionName', default: 'ActionName' }, ownAccount],
    type: index(block([statement(sequence('[Name in A]: ', action))]), 'A'),
  })
  exact?.emitDeclarations()
  module.addType({
    name: builders,
    doc: 'One function for each action. It takes `authorization` and `data`, and returns the action.',
    typeParameters: [ownAccount],
    type:
      actions.length === 0
        ? generic('Record', 'never', 'Account')
        : objectType(
            actions.map((action) => ({
              name: keys.get(action.name)!,
              doc: builderDoc(action),
              type: builderType(action),
            })),
          ),
  })

  const functions = actions.map((action) =>
    property([keys.get(action.name)!, builderOf(action, copies, exact)]),
  )
  const at = {
    name: module.exported('at'),
    doc: 'Action builders for this contract, deployed on any account.',
    isExported: true,
  }
  const returnType = generic(builders, 'Account')
  if (actions.length > 0) {
    const parameters = [{ name: 'account', type: exact?.accountType() ?? 'Account' }]
    module.addFunction({
      ...at,
      typeParameters: exact ? [anyAccount, exact.libraryParameter()] : [anyAccount],
      parameters,
      returnType,
      body: [returns(object(functions))],
    })
  } else {
    // With no actions, a function would never read `account`, which `noUnusedParameters` refuses.
    const type = sequence('<Account extends string>', arrow(['account: Account'], returnType))
    module.addConstant({ ...at, type, value: arrow([], '({})') })
  }
  module.addConstant({
    name: module.name,
    doc: `Action builders for \`${account}\`. Each takes \`authorization\` and \`data\`, and returns an action for a wallet to sign.`,
    isExported: true,
    type: builders,
    value: exact?.ownBuilders() ?? pureCall(module.exported('at'), stringLiteral(account)),
  })
  emitBuildByName(context, exact)
}

function builderOf(action: Action, copies: Copies, exact: ExactChecks | undefined): Code {
  if (exact) return exact.builder(action, copies.of(action, 'action.data', 'convert'))
  const copy = copies.of(action, 'data', 'convert')
  const name = property(['name', stringLiteral(action.name)])
  const members = ['account', name, 'authorization', property(['data', copy ?? 'data'])]
  return arrow(['authorization', 'data'], parenthesized(copy ? object(members) : inlineObject(members)))
}
