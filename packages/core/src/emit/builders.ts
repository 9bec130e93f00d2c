import { builderKeys } from '../names.ts'
import type { Context } from './context.ts'
import { stringLiteral } from './escape.ts'
import { objectType } from './module.ts'
import type { Preparer } from './prepare.ts'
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

/** Emits `Authorization`, `XPRAction`, `N_Builders`, `N_at` and `N`. */
export function emitBuilders({ contract, module, account, compat }: Context, preparer: Preparer): void {
  const { actions } = contract
  const keys = builderKeys(actions.map(({ name }) => name))
  const builders = module.exported('Builders')
  const unused = actions.length === 0 ? '_' : ''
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
    typeParameters: [{ ...ownAccount, name: `${unused}Account` }],
    type: objectType(
      actions.map(({ name, type, ricardian }) => ({
        name: keys.get(name)!,
        doc: ricardianSummary(ricardian),
        type: arrow(
          ['authorization: Authorization[]', sequence('data: ', typeExpression(type, 'input', compat))],
          generic('XPRAction', stringLiteral(name), 'Account'),
        ),
      })),
    ),
  })

  const functions = actions.map(({ name, type }) => {
    const data = preparer.expression(type, 'data', 'true') ?? 'data'
    const members = [
      'account',
      property(['name', stringLiteral(name)]),
      'authorization',
      property(['data', data]),
    ]
    const value = data === 'data' ? inlineObject(members) : object(members)
    return property([keys.get(name)!, arrow(['authorization', 'data'], parenthesized(value))])
  })
  module.addFunction({
    name: module.exported('at'),
    doc: 'Action builders for this contract, deployed on any account.',
    isExported: true,
    typeParameters: [anyAccount],
    parameters: [{ name: `${unused}account`, type: 'Account' }],
    returnType: generic(builders, 'Account'),
    body: [returns(object(functions))],
  })
  module.addConstant({
    name: module.name,
    doc: `Action builders for \`${account}\`.`,
    isExported: true,
    type: builders,
    value: pureCall(module.exported('at'), stringLiteral(account)),
  })
}
