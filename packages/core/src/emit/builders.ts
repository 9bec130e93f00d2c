import { walletHazards } from '../lint/wallet-hazards.ts'
import { builderKeys } from '../names.ts'
import type { Action } from '../resolve/model.ts'
import type { Context } from './context.ts'
import { stringLiteral } from './escape.ts'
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
export function emitBuilders(
  { contract, module, account, compat }: Context,
  preparer: Preparer,
  walletValues: WalletValues,
): void {
  const { actions } = contract
  const keys = builderKeys(actions.map(({ name }) => name))
  const hazards = walletHazards(contract)
  const builders = module.exported('Builders')
  const anyAccount = { name: 'Account', constraint: 'string' }
  const ownAccount = { ...anyAccount, default: stringLiteral(account) }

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
  module.addType({
    name: builders,
    typeParameters: [ownAccount],
    type:
      actions.length === 0
        ? generic('Record', 'never', 'Account')
        : objectType(
            actions.map(({ name, type, ricardian }) => ({
              name: keys.get(name)!,
              doc: [ricardianSummary(ricardian), hazards.get(name)].filter(Boolean).join(' — '),
              type: arrow(
                ['authorization: Authorization[]', sequence('data: ', typeExpression(type, 'input', compat))],
                generic('XPRAction', stringLiteral(name), 'Account'),
              ),
            })),
          ),
  })

  const functions = actions.map((action) =>
    property([keys.get(action.name)!, builderOf(action, preparer, walletValues)]),
  )
  const at = {
    name: module.exported('at'),
    doc: 'Action builders for this contract, deployed on any account.',
    isExported: true,
  }
  const returnType = generic(builders, 'Account')
  if (actions.length > 0) {
    const parameters = [{ name: 'account', type: 'Account' }]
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
    value: pureCall(module.exported('at'), stringLiteral(account)),
  })
}

function builderOf({ name, type }: Action, preparer: Preparer, walletValues: WalletValues): Code {
  const label = stringLiteral(name)
  const steps: Code[] = []
  let data = preparer.expression(type, 'data', 'true') ?? 'data'
  // An optional is tested before it is converted, and the compiler narrows only a name.
  if (type.kind === 'optional') {
    steps.push(constant('value', data))
    data = 'value'
  }
  data = walletValues.expression(type, data, label) ?? data
  const members = ['account', property(['name', label]), 'authorization', property(['data', data])]
  const action = data === 'data' ? inlineObject(members) : object(members)
  return arrow(
    ['authorization', 'data'],
    steps.length > 0 ? block([...steps, returns(action)]) : parenthesized(action),
  )
}
