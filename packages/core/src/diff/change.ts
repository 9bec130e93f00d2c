/**
 * - `wire`: stored rows or packed data no longer read the same.
 * - `source`: the bytes are the same, but code that uses the generated module may stop compiling.
 * - `safe`: neither.
 */
export type ChangeLevel = 'wire' | 'source' | 'safe'

export const LEVELS: readonly ChangeLevel[] = ['wire', 'source', 'safe']

export interface Change {
  level: ChangeLevel
  /**
   * The shortest way to the change.
   * @example 'table orders.lines[].count'
   */
  path: string
  message: string
  /**
   * Every action, table and result that the change reaches.
   * @example ['table orders', 'action order.place']
   */
  affects: string[]
}

/** One change as seen from the type that holds it. `step` extends that type's path. */
export type Note = (level: ChangeLevel, step: string, message: string) => void
