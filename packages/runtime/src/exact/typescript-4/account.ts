import type { LibraryInCall } from '../faces.ts'

// The build puts this file in place of ../account.ts in the types for TypeScript 4, where literals are not checked.

/** The parameter of `N_at` with `exact`: an account's name, or a wallet library's `Name`. Only generated code uses it. */
export type ExactAccount<Account, Library = object> = Account | LibraryInCall<Library>
