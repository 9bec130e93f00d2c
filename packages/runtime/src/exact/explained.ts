import type { Fault, Scalar } from './literals.ts'
import type { ArrayRule, ContractRules, LengthFault, Outcome, Resolved } from './walk.ts'

// These types build the compiler's error message once walk.ts has found a wrong literal.

/** The text of a broken rule. The object keeps editors from offering that text as a value to complete. */
type Expected<Rule> = Rule & { readonly expected: never }

/** The shape of a wrong value, with the broken rule in place of each wrong literal. */
type Explained<Value, Rule, Rules extends ContractRules> =
  IfRight<Outcome<Value, Rule, Rules>> | IfWrong<Value, Rule, Rules>

/**
 * `unknown` for a right part, so that it accepts anything, and `never` for a wrong one.
 *
 * A part of a generic type leaves the condition undecided, and nothing is assignable to an undecided conditional type.
 * An undecided look-up accepts whatever its possible keys accept, so this is written as a look-up. The brackets around
 * `Found` keep the compiler from trying each outcome of an undecided walk, which would never end.
 */
type IfRight<Found> = { right: unknown }[[Found] extends ['wrong'] ? never : 'right']

/**
 * The explanation of a wrong value, and `never` for a right one. If this were a plain conditional type, the compiler
 * would search all of `Parts` for places to infer `Value` from, in every call.
 */
export type IfWrong<Value, Rule, Rules extends ContractRules> = Value extends unknown
  ? { right: never; wrong: Parts<Value, Resolved<Rule, Rules>, Rules> }[[
      Outcome<Value, Rule, Rules>,
    ] extends ['wrong']
      ? 'wrong'
      : 'right']
  : never

type Parts<Value, Rule, Rules extends ContractRules> = Value extends Scalar
  ? Expected<Fault<Value, Rule, Rules>>
  : Value extends readonly unknown[]
    ? Rule extends ArrayRule
      ? LengthFault<Value['length'], Rule> extends never
        ? { [I in keyof Value]: Explained<Value[I], Rule[0], Rules> }
        : { expected: LengthFault<Value['length'], Rule> }
      : readonly [Value[0], Explained<Value[1], Rule[Value[0] & keyof Rule], Rules>]
    : {
        [Field in keyof Value]: Field extends keyof Rule
          ? Explained<Value[Field], Rule[Field], Rules>
          : unknown
      }
