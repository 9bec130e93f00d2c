import type { IfWrong } from './explained.ts'
import type { AuthorizationInput, LibraryInput } from './library-input.ts'
import type { FilledName } from './literals.ts'
import type { ContractRules, Outcome } from './walk.ts'

// A builder's parameters have two faces. In a call they look for wrong literals, and take libraries' values. Outside
// one, as in `Parameters`, a mock or a wrapper, they are the plain input types.
//
// To compare two uses of an alias, the compiler first tries it out on unknown types, which for the checks never ends.
// So they stand behind interfaces that state their variance, and a look-up picks one only once the types are known.

/** A builder that refuses wrong literals, and takes the values of WharfKit and `@proton/link`. */
export type Builder<Input, Action extends Authorized, Rule, Rules extends ContractRules> = Signature<
  Takes<Action['authorization'], readonly AuthorizationInput[]>,
  Takes<Input, LibraryInput<Input, Rule, Rules>>,
  Action,
  Checks<Rule, Rules>
> &
  NotGeneric

/** The builder of release 1.1's modules, which return their arguments and so take plain values only. */
export type ExactBuilder<Input, Action extends Authorized, Rule, Rules extends ContractRules> = Signature<
  Takes<Action['authorization'], Action['authorization']>,
  Takes<Input, Input>,
  Action,
  Checks<Rule, Rules>
> &
  NotGeneric

/** In an intersection, a generic function lends its parameters' types to whatever infers from it. */
type NotGeneric = object

interface Authorized {
  authorization: unknown
}

interface Takes<Plain = unknown, Given = unknown> {
  outside: Plain
  /** Makes a union of the parameter's constraint. Only then do editors complete its members in a wrapper. */
  twin: Plain & object
  right: Given
}

interface Checks<Rule = unknown, Rules extends ContractRules = ContractRules> {
  rule: Rule
  rules: Rules
}

type LevelsRule = [{ actor: FilledName; permission: FilledName }]

/**
 * `Levels` and `Data` are inferred from the arguments, fail their constraints, and so become those: `never`, or the
 * faults. That keeps a hover short. Nothing infers `Call`, so it is its default in a call and its constraint outside.
 * No constraint names the builder, so a union of builders can be called.
 */
type Signature<TakesLevels extends Takes, TakesData extends Takes, Action, Own extends Checks> = <
  const Levels extends Faults<Levels, LevelsRule, ContractRules, Call, PlainLevel[]>,
  const Data extends Faults<Data, Call['rule'], Call['rules'], Call, never>,
  Call extends Checks = Own,
>(
  authorization: Levels | TakesLevels[Face<Levels, Call, 'outside'>],
  data: Data | TakesData[Face<Data, Call, 'twin'>],
) => Action

interface PlainLevel {
  actor: string
  permission: string
}

/** While a generic argument keeps it waiting, the look-up takes what its one key would give. So generic callers compile. */
type Face<Found, Call extends Checks, InWrapper extends keyof Takes> = Call extends unknown
  ? unknown extends Call['rule']
    ? [Found] extends [never]
      ? 'outside'
      : InWrapper
    : [Found] extends [never]
      ? 'right'
      : never
  : never

/** `Parameters` sees `any` or `never` for `Value`, and so gets nothing. A wrapper sees `InWrapper`. */
type Faults<Value, Rule, Rules extends ContractRules, Call extends Checks, InWrapper> = Findings<
  Value,
  Rule,
  Rules,
  InWrapper
>[Call extends unknown
  ? unknown extends Call['rule']
    ? [Value] extends [Checks]
      ? 'none'
      : 'inWrapper'
    : [Outcome<Value, Rule, Rules>] extends ['wrong']
      ? 'wrong'
      : 'none'
  : never]

interface Findings<in out Value, in out Rule, in out Rules extends ContractRules, in out InWrapper> {
  none: never
  inWrapper: InWrapper
  wrong: IfWrong<Value, Rule, Rules>
}
