import type { LintRule } from '../lint/rules.ts'

/**
 * - `wire`: stored rows or packed data no longer read the same.
 * - `source`: the bytes are the same, but code that uses the generated module may stop compiling or running.
 * - `safe`: neither.
 */
export type ChangeLevel = 'wire' | 'source' | 'safe'

export const LEVELS: readonly ChangeLevel[] = ['wire', 'source', 'safe']

/** `added`, `removed` and `changed` concern a whole thing, such as an action. `finding` is one of lint's. */
export type ChangeKind =
  | 'added'
  | 'removed'
  | 'changed'
  | 'ricardian-changed'
  | 'keys-changed'
  | 'version-changed'
  | 'type-changed'
  | 'type-renamed'
  | 'type-dropped'
  | 'row-key-dropped'
  | 'field-added'
  | 'field-removed'
  | 'field-renamed'
  | 'fields-reordered'
  | 'fields-regrouped'
  | 'extension-appended'
  | 'extension-changed'
  | 'member-added'
  | 'member-removed'
  | 'member-renamed'
  | 'members-reordered'
  | 'finding'

export interface Change {
  level: ChangeLevel
  kind: ChangeKind
  /** The rule that a `finding` breaks. */
  rule?: LintRule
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
  /** In a very long list, how many further changes of its level and kind this one stands for. */
  more?: number
}

/** One change as seen from the type that holds it. `step` extends that type's path. */
export type Note = (level: ChangeLevel, kind: ChangeKind, step: string, message: string) => void
