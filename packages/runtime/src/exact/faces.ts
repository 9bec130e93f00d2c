import type { ContractRules } from './walk.ts'

// Each parameter of an exact builder has several types, which we call its faces. In a call, it refuses wrong literals
// and takes more than the plain input type. Anywhere else, such as in `Parameters<…>`, a mock or a wrapper, it must be
// the plain input type, because released programs read it as that.
//
// A signature tells the two situations apart by a type parameter, `Call extends Checks = Checks<Rule, Rules>`, that no
// argument mentions. In a call, the compiler finds nothing to infer it from and takes its default, whose `rule` is
// known. Anywhere else it takes the constraint, whose `rule` is `unknown`.

/** The faces of one parameter. */
export interface Takes<Plain = unknown, Given = unknown> {
  /** The type outside a call. */
  outside: Plain
  /**
   * The type inside a wrapper that is declared as `typeof builder`. It means the same as `outside`, but the compiler
   * sees a union there, and only for a union do editors complete the members of such a parameter.
   */
  twin: Plain & object
  /** The type in a call that has no wrong literal. */
  right: Given
}

/** The rule of one action's data, and the contract's rules, to which it refers by name. */
export interface Checks<Rule = unknown, Rules extends ContractRules = ContractRules> {
  rule: Rule
  rules: Rules
}

/**
 * In `builder(auth, await new Promise((resolve) => resolve(data)))`, the compiler asks for the parameter's type before
 * it has settled any type parameter, and puts `never` for each. This gives the plain type then, which would otherwise
 * be `never` too.
 */
export type BeforeInference<Call> = [Call] extends [never] ? 'outside' : never

/**
 * `N_at` uses the same device as a builder. Its type parameter `Library` is `LibraryName` in a call, and `object`
 * anywhere else. This gives the former, and `never` for the latter.
 */
export type LibraryInCall<Library> = { outside: never; call: Library }[Library extends unknown
  ? object extends Library
    ? 'outside'
    : 'call'
  : never]
