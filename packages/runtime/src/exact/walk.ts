import type { Fault, IsLiteral, Scalar } from './literals.ts'
import type { LongerThan } from './text.ts'

// These types look for wrong literals only. Whatever has another shape than they expect passes, and is left to
// the input type.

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

/** Levels that a visit may still go down. The compiler allows little recursion, so deeper parts wait as tasks. */
type Reach = 0 | 1 | 2 | 3 | 4 | 5
type Less = [0, 0, 1, 2, 3, 4]

interface Task<Value = unknown, Rule = unknown> {
  value: Value
  rule: Rule
}

/** `'wrong'` if it finds a wrong literal, and a task for each part that is out of reach. */
type Visit<Value, Rule, Rules extends ContractRules, Left extends Reach = 5> = Value extends Scalar
  ? IfLiteral<Fault<Value, Rule, Rules>, Value>
  : Left extends 0
    ? Task<Value, Rule>
    : Value extends readonly unknown[]
      ? VisitList<Value, Resolved<Rule, Rules>, Rules, Less[Left]>
      : VisitFields<Value, Resolved<Rule, Rules>, Rules, Less[Left]>

/** Most values have no fault, so the dearer test comes second. */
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
 * Takes up the tasks in rounds, which the compiler runs as a loop. A recursive type never runs out of them, so the
 * walk ends after 65 levels, twice what nodes take.
 */
type Walk<Found, Rules extends ContractRules, Rounds extends 0[] = []> =
  // In an object, a wrong part decides the matter even while the type of another is generic.
  { found: 'wrong' } extends { found: Found }
    ? 'wrong'
    : [Found] extends [never]
      ? 'right'
      : Rounds['length'] extends 12
        ? 'right'
        : Walk<VisitAll<Found, Rules>, Rules, [...Rounds, 0]>

/** `'wrong'` if the value holds a wrong literal, else `'right'`. */
export type Outcome<Value, Rule, Rules extends ContractRules> = Walk<Visit<Value, Rule, Rules>, Rules>
