import type { Anything, ContractRules, Exact } from './walk.ts'

type Argument = Anything | null | undefined
type AuthorizationRule = [{ actor: 'name'; permission: 'name' }]

/**
 * A builder that refuses wrong literals. All have the same type parameters, so a union of them can be called.
 * `Literal` is always `never`. TypeScript keeps an argument's literals only where a `const` parameter stands bare.
 */
export type ExactBuilder<
  Input,
  Action extends { authorization: unknown },
  Rule,
  Rules extends ContractRules,
> = <const Levels extends Argument, const Data extends Argument, const Literal extends never>(
  authorization: Literal | Exact<Levels, Action['authorization'], AuthorizationRule>,
  data: Literal | Exact<Data, Input, Rule, Rules>,
) => Action

/** The parameter of `N_at`. */
export type ExactAccount<Account extends string> = Exact<Account, Account, 'name'>
