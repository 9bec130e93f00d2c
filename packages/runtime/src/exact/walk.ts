import type { Fault, IsLiteral, Scalar } from './literals.ts'
import type { LongerThan } from './text.ts'

// These types walk through a builder's argument, and look only for wrong literals. A value of the wrong shape passes
// here, because the parameter's own type refuses it.

/**
 * What `N_Rules` says of a contract. A rule is the name of a builtin or of one of `types`, `[item]` or
 * `[item, length]` for an array, or an object of rules by field or by variant tag. An optional has its value's rule.
 */
export interface ContractRules {
  tokens: object
  types: object
}

export type Resolved<Rule, Rules extends ContractRules> = Rule extends keyof Rules['types']
  ? Rules['types'][Rule]
  : Rule extends 'extended_asset'
    ? { quantity: 'asset'; contract: 'name' }
    : Rule

/** How many more levels a visit may go down. The compiler limits recursion, so a deeper part is put off as a `Task`. */
type Reach = 0 | 1 | 2 | 3 | 4 | 5
type Less = [0, 0, 1, 2, 3, 4]

interface Task<Value = unknown, Rule = unknown> {
  value: Value
  rule: Rule
}

/** Gives a union: `'wrong'` if the value holds a wrong literal, and a `Task` for each part that is out of reach. */
type Visit<Value, Rule, Rules extends ContractRules, Left extends Reach = 5> = Value extends Scalar
  ? IfLiteral<Fault<Value, Rule, Rules>, Value>
  : Left extends 0
    ? Task<Value, Rule>
    : Value extends readonly unknown[]
      ? VisitList<Value, Resolved<Rule, Rules>, Rules, Less[Left]>
      : VisitFields<Value, Resolved<Rule, Rules>, Rules, Less[Left]>

/** `IsLiteral` is costly and most values have no fault, so it is asked only about those that have one. */
type IfLiteral<Broken, Value extends Scalar> = Broken extends string
  ? IsLiteral<Value> extends true
    ? 'wrong'
    : never
  : never

type VisitList<
  Value extends readonly unknown[],
  Rule,
  Rules extends ContractRules,
  Left extends Reach,
> = Rule extends ArrayRule
  ? LengthFault<Value['length'], Rule> extends never
    ? // The compiler gives up on an expression that takes too many steps, so a long list is left for run time.
      IsLong<Value['length']> extends true
      ? never
      : Visit<Value[number], Rule[0], Rules, Left>
    : 'wrong'
  : Value[0] extends keyof Rule
    ? Visit<Value[1], Rule[Value[0]], Rules, Left>
    : never

type IsLong<Length extends number> = `${Length}` extends LongerThan<3> ? true : false

type VisitFields<
  Value,
  Rule,
  Rules extends ContractRules,
  Left extends Reach,
  Field extends keyof Value & keyof Rule = keyof Value & keyof Rule,
> = Field extends unknown ? Visit<Value[Field], Rule[Field], Rules, Left> : never

export type ArrayRule = { 0: unknown; length: 1 | 2 }

export type LengthFault<Given, Rule> = Rule extends { 1: infer Length extends number }
  ? Length extends Given
    ? never
    : `an array of ${Length}`
  : never

type VisitAll<Tasks, Rules extends ContractRules> = Tasks extends Task
  ? Visit<Tasks['value'], Tasks['rule'], Rules>
  : never

/**
 * Visits the tasks that were put off, round after round. The compiler runs such tail recursion as a loop. A recursive
 * type never runs out of tasks, so the walk ends after 65 levels, which is twice the depth that nodes accept.
 */
type Walk<Found, Rules extends ContractRules, Rounds extends 0[] = []> =
  // Wrapped in objects, the test finds `'wrong'` even if another part is generic and so cannot be decided yet.
  { found: 'wrong' } extends { found: Found }
    ? 'wrong'
    : [Found] extends [never]
      ? 'right'
      : Rounds['length'] extends 12
        ? 'right'
        : Walk<VisitAll<Found, Rules>, Rules, [...Rounds, 0]>

/** `'wrong'` if the value holds a wrong literal, else `'right'`. */
export type Outcome<Value, Rule, Rules extends ContractRules> = Walk<Visit<Value, Rule, Rules>, Rules>
