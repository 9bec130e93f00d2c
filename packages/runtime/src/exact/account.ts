import type { IfWrong } from './explained.ts'
import type { FilledName } from './literals.ts'
import type { ContractRules, Outcome } from './walk.ts'

/**
 * The parameter of `N_at`, built as those of a `Builder` are. Nothing infers `Library`, so it is `object` outside a
 * call. The second member adds no value: it is where the compiler infers `Account`.
 */
export type ExactAccount<Account, Library = object> =
  | Accounts<Account, LibraryInCall<Library>>[Width<Account & string>]
  | (Account extends unknown ? (string extends Account ? Account : never) : Account)

/** A type parameter is taken for its constraint, and so is wide. */
type Width<Account> = Account extends unknown ? (string extends Account ? 'wide' : 'literal') : never

type LibraryInCall<Library> = { outside: never; call: Library }[Library extends unknown
  ? object extends Library
    ? 'outside'
    : 'call'
  : never]

interface Accounts<in out Account, in out Library> {
  wide: Account | Library
  literal: [Outcome<Account, FilledName, ContractRules>] extends ['wrong']
    ? IfWrong<Account, FilledName, ContractRules>
    : Account
}
