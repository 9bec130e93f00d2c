import type { Fault, Scalar } from './literals.ts'
import type { ArrayRule, ContractRules, LengthFault, Outcome, Resolved } from './walk.ts'

/** A rule, as an error shows it. Editors would offer a bare literal as a value. */
type Expected<Rule> = Rule & { readonly expected: never }

/** The shape of a wrong value, with the broken rule in place of each wrong literal. */
type Explained<Value, Rule, Rules extends ContractRules> =
  IfRight<Outcome<Value, Rule, Rules>> | IfWrong<Value, Rule, Rules>

/**
 * Nothing is assignable to a conditional type that waits for a type parameter, while a look-up that waits takes what
 * its one key would give. So generic parts compile.
 * The brackets keep the compiler from exploring every way that a waiting `Found` could go, which never ends.
 */
type IfRight<Found> = { right: unknown }[[Found] extends ['wrong'] ? never : 'right']

/** A look-up too, or the compiler would search all of `Parts` for places to infer from, in every call. */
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
