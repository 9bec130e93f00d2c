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

type Resolved<Rule, Rules extends ContractRules> = Rule extends keyof Rules['types']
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
  ? IfLiteral<Fault<Value, Rule, Rules['tokens']>, Value>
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
  Key extends keyof Value & keyof Rule = keyof Value & keyof Rule,
> = Key extends unknown ? Visit<Value[Key], Rule[Key], Rules, Left> : never

type ArrayRule = { 0: unknown; length: 1 | 2 }

type LengthFault<Given, Rule> = Rule extends { 1: infer Length extends number }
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

type Verdict<Value, Rule, Rules extends ContractRules> = Walk<Visit<Value, Rule, Rules>, Rules>

/**
 * `Type`, unless the value is known to be wrong. Nothing is assignable to a conditional type that waits for a type
 * parameter, while a look-up that waits takes what its one key would give. So generic callers compile.
 * The brackets keep the compiler from exploring every way that a waiting `Outcome` could go, which never ends.
 */
type IfRight<Outcome, Type> = { right: Type }[[Outcome] extends ['wrong'] ? never : 'right']

/** A look-up too, or the compiler would search all of `Explained` for places to infer from, in every call. */
type IfWrong<Value, Rule, Rules extends ContractRules> = Value extends unknown
  ? { right: never; wrong: Explained<Value, Resolved<Rule, Rules>, Rules> }[[
      Verdict<Value, Rule, Rules>,
    ] extends ['wrong']
      ? 'wrong'
      : 'right']
  : never

type Part<Value, Rule, Rules extends ContractRules> =
  IfRight<Verdict<Value, Rule, Rules>, unknown> | IfWrong<Value, Rule, Rules>

/** The shape of a wrong value, with the broken rule in place of each wrong literal. */
type Explained<Value, Rule, Rules extends ContractRules> = Value extends Scalar
  ? Fault<Value, Rule, Rules['tokens']>
  : Value extends readonly unknown[]
    ? Rule extends ArrayRule
      ? LengthFault<Value['length'], Rule> extends never
        ? { [Index in keyof Value]: Part<Value[Index], Rule[0], Rules> }
        : LengthFault<Value['length'], Rule>
      : readonly [Value[0], Part<Value[1], Rule[Value[0] & keyof Rule], Rules>]
    : { [Key in keyof Value]: Key extends keyof Rule ? Part<Value[Key], Rule[Key], Rules> : unknown }

/**
 * The type of a parameter that is given a `Value`. With no wrong literal it is `Input` itself, so that missing and
 * misspelt keys, completions and `Parameters` are as without `exact`.
 *
 * The last branch is never taken: it is where the compiler infers `Value`. The test for `Anything` gives the
 * parameter the type `Input` inside a function that implements a builder.
 */
export type Exact<Value, Input, Rule, Rules extends ContractRules = ContractRules> =
  | IfRight<Verdict<Value, Rule, Rules>, Input>
  | (Value extends infer Given ? (Anything extends Given ? Input : IfWrong<Given, Rule, Rules>) : Value)

export type Anything = NonNullable<unknown>
