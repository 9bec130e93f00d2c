import type { Reference } from '../resolve/model.ts'
import type { Note } from './change.ts'

/** What the comparison of two types may ask and do. */
export interface Pair {
  /** No byte can follow the value, so an extension may be appended to it. */
  isAtEnd: boolean
  /** Code reads values of this type, as rows or results, so a wider type can break it. */
  isRead: boolean
  note: Note
  /** Compares two parts in turn. `isLast` says whether they end their parent's data. */
  descend(before: Reference, after: Reference, step: string, isLast: boolean): void
}
