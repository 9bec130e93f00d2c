import type { Reference } from '../resolve/model.ts'
import type { Note } from './change.ts'

/** What the comparison of two types knows about their place, and how it reports. */
export interface Pair {
  /** Whether the value ends the data. Only then may an extension be appended to it. */
  isAtEnd: boolean
  /**
   * Whether programs read values of this type, as rows or results. A type that allows more values can then break them.
   */
  isRead: boolean
  note: Note
  /**
   * Compares a part of the old type with a part of the new one. `isLast` says whether the part ends its parent's data.
   */
  descend(before: Reference, after: Reference, step: string, isLast: boolean): void
}
