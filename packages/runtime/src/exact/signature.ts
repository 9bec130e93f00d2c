import type { IfWrong } from './explained.ts'
import type { BeforeInference, Checks, Takes } from './faces.ts'
import type { FilledName } from './literals.ts'
import type { ContractRules, Outcome } from './walk.ts'

// How a builder refuses wrong literals. Read faces.ts first. TypeScript 4 gets typescript-4/signature.ts instead.

type LevelsRule = [{ actor: FilledName; permission: FilledName }]

/**
 * The compiler infers `Levels` and `Data` from the arguments, with their literals. The constraint of each is worked out
 * from that type: `never` if all is right, and otherwise the same shape with the broken rule in place of each wrong
 * literal. No argument meets either constraint, so the compiler replaces the type parameter with it.
 *
 * So in a right call the parameter is just its `right` face, which keeps hovers short. In a wrong call it is the faults
 * alone, and the error points at the wrong literal.
 *
 * The constraints reach the rules through `Call`, and are therefore the same text for every builder. The compiler
 * demands that before it lets a program call a union of builders, as in `token[flag ? 'open' : 'close'](…)`.
 */
export type Signature<TakesLevels extends Takes, TakesData extends Takes, Action, Own extends Checks> =
  /**
   * @param authorization Who signs, such as `[{ actor: 'alice', permission: 'active' }]`.
   * @param data The action's fields. Each also takes a wallet library's value, and a number also takes decimal text.
   */
  <
    const Levels extends Faults<Levels, LevelsRule, ContractRules, Call, PlainLevel[]>,
    const Data extends Faults<Data, Call['rule'], Call['rules'], Call, never>,
    Call extends Checks = Own,
  >(
    authorization: Levels | TakesLevels[Face<Levels, Call, 'outside'> | BeforeInference<Call>],
    data: Data | TakesData[Face<Data, Call, 'twin'> | BeforeInference<Call>],
  ) => Action

interface PlainLevel {
  actor: string
  permission: string
}

/**
 * The key of the face that applies, or `never` if faults were found.
 *
 * It gives a key to look up, and not the type itself, for the sake of generic callers. An argument of a generic type
 * leaves the condition undecided, and nothing is assignable to an undecided conditional type. An undecided look-up
 * accepts whatever its possible keys accept, which in a call is only `right`.
 */
type Face<Found, Call extends Checks, InWrapper extends keyof Takes> = Call extends unknown
  ? unknown extends Call['rule']
    ? [Found] extends [never]
      ? 'outside'
      : InWrapper
    : [Found] extends [never]
      ? 'right'
      : never
  : never

/**
 * The constraint of `Levels` or `Data`. In a call, it is the faults of `Value`, or `never` if there are none.
 *
 * Outside a call there are two cases. `Parameters<…>` puts `any` or `never` for `Value`, which both pass the test
 * against `Checks`, and gets `never`. In a wrapper `Value` stays a type parameter, and the constraint is `InWrapper`.
 */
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

/**
 * To compare two uses of a generic type, the compiler first measures its variance by trying it on unknown types. For
 * the checks that trial never ends. An interface can state its variance with `in out`, which skips the trial, and its
 * members are worked out only when they are looked up.
 */
interface Findings<in out Value, in out Rule, in out Rules extends ContractRules, in out InWrapper> {
  none: never
  inWrapper: InWrapper
  wrong: IfWrong<Value, Rule, Rules>
}
