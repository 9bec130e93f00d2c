import { walletHazards } from '../lint/wallet-hazards.ts'
import { builderKeys } from '../names.ts'
import type { Action } from '../resolve/model.ts'
import type { Context } from './context.ts'
import { stringLiteral } from './escape.ts'
import { ExactChecks } from './exact/checks.ts'
import { objectType } from './module.ts'
import type { Preparer } from './prepare.ts'
import { ricardianSummary } from './ricardian.ts'
import {
  arrow,
  block,
  type Code,
  constant,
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
import type { WalletValues } from './wallet-values.ts'

/** The type of an action with the given name and data, on the account `Account`. */
export function actionType(name: Code, data: Code): Code {
  return objectType([
    { name: 'account', type: 'Account' },
    { name: 'name', type: name },
    { name: 'authorization', type: 'Authorization[]' },
    { name: 'data', type: data },
  ])
}

/** Emits `Authorization`, `XPRAction`, `N_Builders`, `N_at` and `N`. */
export function emitBuilders(context: Context, preparer: Preparer, walletValues: WalletValues): void {
  const { contract, module, account, compat } = context
  const { actions } = contract
  const exact = context.exact && actions.length > 0 ? new ExactChecks(context) : undefined
  const keys = builderKeys(actions.map(({ name }) => name))
  const hazards = walletHazards(contract)
  const builders = module.exported('Builders')
  const anyAccount = { name: 'Account', constraint: 'string' }
  const ownAccount = { ...anyAccount, default: stringLiteral(account) }

  function builderType(action: Action): Code {
    const result = generic('XPRAction', stringLiteral(action.name), 'Account')
    const data = sequence('data: ', typeExpression(action.type, 'input', compat))
    return exact?.builderType(action, result) ?? arrow(['authorization: Authorization[]', data], result)
  }

  module.addType({
    name: 'Authorization',
    type: objectType([
      { name: 'actor', type: 'string' },
      // The intersection keeps the two literals from being absorbed, so editors offer them.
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
    typeParameters: [ownAccount],
    type:
      actions.length === 0
        ? generic('Record', 'never', 'Account')
        : objectType(
            actions.map((action) => ({
              name: keys.get(action.name)!,
              doc: [ricardianSummary(action.ricardian), hazards.get(action.name)].filter(Boolean).join(' — '),
              type: builderType(action),
            })),
          ),
  })

  const functions = actions.map((action) =>
    property([keys.get(action.name)!, builderOf(action, preparer, walletValues, exact)]),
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
      typeParameters: [anyAccount],
      parameters,
      returnType,
      body: [returns(object(functions))],
    })
  } else {
    // As a function, it would have a parameter that nothing reads.
    const type = sequence('<Account extends string>', arrow(['account: Account'], returnType))
    module.addConstant({ ...at, type, value: arrow([], '({})') })
  }
  module.addConstant({
    name: module.name,
    doc: `Action builders for \`${account}\`.`,
    isExported: true,
    type: builders,
    value: exact?.ownBuilders() ?? pureCall(module.exported('at'), stringLiteral(account)),
  })
}

function builderOf(
  action: Action,
  preparer: Preparer,
  walletValues: WalletValues,
  exact: ExactChecks | undefined,
): Code {
  const { name, type } = action
  const label = stringLiteral(name)
  const steps: Code[] = exact ? [exact.check(action)] : []
  let data = preparer.expression(type, 'data', 'true') ?? 'data'
  // An optional is tested before it is converted, and the compiler narrows only a name.
  if (type.kind === 'optional') {
    steps.push(constant('value', data))
    data = 'value'
  }
  data = walletValues.expression(type, data, label) ?? data
  const members = ['account', property(['name', label]), 'authorization', property(['data', data])]
  const result = data === 'data' ? inlineObject(members) : object(members)
  return arrow(
    exact?.parameters(action) ?? ['authorization', 'data'],
    steps.length > 0 ? block([...steps, returns(result)]) : parenthesized(result),
  )
}
