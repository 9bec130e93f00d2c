import type { IfWrong } from './explained.ts'
import type { LibraryInCall } from './faces.ts'
import type { FilledName } from './literals.ts'
import type { ContractRules, Outcome } from './walk.ts'

// The first member of the union below does the checking. The second accepts no further value, but the compiler cannot
// infer `Account` from a look-up, and infers it there.

/**
 * The parameter of `N_at` with `exact`: an account's name, which is checked if it is a literal, or a wallet library's
 * `Name`. Only generated code uses it.
 */
export type ExactAccount<Account, Library = object> =
  | Accounts<Account, LibraryInCall<Library>>[Width<Account & string>]
  | (Account extends unknown ? (string extends Account ? Account : never) : Account)

/** Tells a literal from a plain `string`. A generic account counts as the latter, since that is its constraint. */
type Width<Account> = Account extends unknown ? (string extends Account ? 'wide' : 'literal') : never

/** It states its variance for the same reason as `Findings` in signature.ts. */
interface Accounts<in out Account, in out Library> {
  wide: Account | Library
  literal: [Outcome<Account, FilledName, ContractRules>] extends ['wrong']
    ? IfWrong<Account, FilledName, ContractRules>
    : Account
}
