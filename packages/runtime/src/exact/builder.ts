import type { Checks, Takes } from './faces.ts'
import type { AuthorizationInput, ExactData } from './library-input.ts'
import type { Signature } from './signature.ts'
import type { ContractRules } from './walk.ts'

// A generated module gives each exact builder one of these types. `Input` is the action's plain data, and `Action` is
// what the builder returns. `Rule` is the ABI type of the data, and `Rules` holds the contract's other types and tokens.
// faces.ts explains `Takes` and `Checks`, and signature.ts explains how a wrong literal is refused.

/**
 * The type of an exact builder. It refuses wrong literals, and takes numbers as text and the values of WharfKit and
 * `@proton/link`. Only generated code uses it.
 */
export type Builder<Input, Action extends Authorized, Rule, Rules extends ContractRules> = Signature<
  Takes<Action['authorization'], readonly AuthorizationInput[]>,
  Takes<Input, ExactData<Input, Rule, Rules>>,
  Action,
  Checks<Rule, Rules>
> &
  NotGeneric

/**
 * The type of an exact builder in modules of release 1.1. Those return their arguments unconverted, so they take plain
 * values only. Only generated code uses it.
 */
export type ExactBuilder<Input, Action extends Authorized, Rule, Rules extends ContractRules> = Signature<
  Takes<Action['authorization'], Action['authorization']>,
  Takes<Input, Input>,
  Action,
  Checks<Rule, Rules>
> &
  NotGeneric

/**
 * When a generic function is passed to a wrapper such as `logged(token.transfer)`, the compiler carries its type
 * parameters over to the result. It does not do so for an intersection, so the wrapper gets the plain input types.
 */
type NotGeneric = object

interface Authorized {
  authorization: unknown
}
