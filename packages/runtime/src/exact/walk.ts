import type { LiteralFault, Scalar } from './literals.ts'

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

interface Task<Value, Rule> {
  value: Value
  rule: Rule
}

/** `'wrong'` if the value itself breaks its rule, else a task for each of its parts. */
type Visit<Value, Rule, Rules extends ContractRules> = Value extends Scalar
  ? [LiteralFault<Value, Rule, Rules['tokens']>] extends [never]
    ? never
    : 'wrong'
  : Value extends object
    ? VisitParts<Value, Resolved<Rule, Rules>>
    : never

type VisitParts<Value, Rule> = Rule extends string
  ? never
  : Value extends readonly unknown[]
    ? Rule extends [infer Item, ...unknown[]]
      ? [LengthFault<Value, Rule>] extends [never]
        ? VisitItems<Value, Item>
        : 'wrong'
      : Value extends readonly [infer Tag extends keyof Rule, infer Member]
        ? Task<Member, Rule[Tag]>
        : never
    : VisitFields<Value, Rule, keyof Value & keyof Rule>

/** The compiler gives up on an expression that takes too many steps, so a long list is left for run time. */
type VisitItems<Items extends readonly unknown[], Rule> = '1000' extends keyof Items
  ? never
  : Task<Items[number], Rule>

type VisitFields<Value, Rule, Key extends keyof Value & keyof Rule> = Key extends unknown
  ? Task<Value[Key], Rule[Key]>
  : never

type LengthFault<Items extends readonly unknown[], Rule> = Rule extends [unknown, infer Length extends number]
  ? Length extends Items['length']
    ? never
    : `an array of ${Length}`
  : never

type VisitAll<Tasks, Rules extends ContractRules> =
  Tasks extends Task<infer Value, infer Rule> ? Visit<Value, Rule, Rules> : never

/**
 * Goes down one level at a time, which the compiler runs as a loop. A recursive type never runs out of parts,
 * so the walk ends at twice the depth that nodes take.
 */
type Walk<Found, Rules extends ContractRules, Depth extends 0[] = []> =
  // In an object, a wrong part decides the matter even while the type of another is generic.
  { found: 'wrong' } extends { found: Found }
    ? 'wrong'
    : [Found] extends [never]
      ? 'right'
      : Depth['length'] extends 64
        ? 'right'
        : Walk<VisitAll<Found, Rules>, Rules, [...Depth, 0]>

type Verdict<Value, Rule, Rules extends ContractRules> = Walk<Task<Value, Rule>, Rules>

/**
 * `Type`, unless the value is known to be wrong. Nothing is assignable to a conditional type that waits for a type
 * parameter, while a look-up that waits takes what its one key would give. So generic callers compile.
 */
type IfRight<Value, Rule, Rules extends ContractRules, Type> = { right: Type }[Verdict<
  Value,
  Rule,
  Rules
> extends 'wrong'
  ? never
  : 'right']

type IfWrong<Value, Rule, Rules extends ContractRules> = Value extends unknown
  ? Verdict<Value, Rule, Rules> extends 'wrong'
    ? Explained<Value, Resolved<Rule, Rules>, Rules>
    : never
  : never

type Part<Value, Rule, Rules extends ContractRules> =
  IfRight<Value, Rule, Rules, unknown> | IfWrong<Value, Rule, Rules>

/** The shape of a wrong value, with the broken rule in place of each wrong literal. */
type Explained<Value, Rule, Rules extends ContractRules> = Value extends Scalar
  ? LiteralFault<Value, Rule, Rules['tokens']>
  : Value extends readonly unknown[]
    ? Rule extends [infer Item, ...unknown[]]
      ? [LengthFault<Value, Rule>] extends [never]
        ? { [Index in keyof Value]: Part<Value[Index], Item, Rules> }
        : LengthFault<Value, Rule>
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
  | IfRight<Value, Rule, Rules, Input>
  | (Value extends infer Given ? (Anything extends Given ? Input : IfWrong<Given, Rule, Rules>) : Value)

export type Anything = NonNullable<unknown>
