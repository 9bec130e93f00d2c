import type { Context } from './context.ts'
import { stringLiteral } from './escape.ts'
import type { ExactChecks } from './exact/checks.ts'
import { call, conditional, constant, generic, index, returns, stringList, union } from './syntax.ts'

/** Emits `N_build`. Nothing else in the module refers to it, so bundlers drop it from a page that does not call it. */
export function emitBuildByName(
  { contract, module, account }: Context,
  exact: ExactChecks | undefined,
): void {
  const ownAccount = stringLiteral(account)
  const inputs = [module.exported('Actions'), ...(exact ? [exact.emitGivenData()] : [])]
  // This is `NoInfer<Account>`, which TypeScript has only from 5.4. Without it, a call that leaves out the account
  // would compile wherever an action of another account is wanted.
  const givenAccount = index('[Account]', conditional('Account extends unknown', '0', 'never'))
  const builder = call(
    module.helper('builderNamed'),
    call(module.exported('at'), 'account'),
    'name',
    stringList(contract.actions.map(({ name }) => name)),
  )
  module.addFunction({
    name: module.exported('build'),
    doc: `Builds the action with this on-chain name, as its builder in \`${module.name}\` does. Throws for a name that the ABI lacks.`,
    isExported: true,
    typeParameters: [
      { name: 'A', constraint: 'ActionName' },
      { name: 'Account', constraint: 'string', default: ownAccount },
    ],
    parameters: [
      { name: 'name', type: 'A' },
      { name: 'authorization', type: exact?.authorizationType() ?? 'Authorization[]' },
      { name: 'data', type: union(inputs.map((byName) => index(byName, 'A'))) },
      { name: 'account', type: 'Account', initializer: module.cast(ownAccount, 'Account') },
    ],
    returnType: generic('XPRAction', 'A', givenAccount),
    body: [constant('builder', builder), returns(call('builder', 'authorization', 'data'))],
  })
}
