import type { LintRule } from '../lint/rules.ts'

/**
 * How much a change breaks:
 * - `wire`: stored rows or packed data no longer read the same.
 * - `source`: the bytes are the same, but code that uses the generated module may stop compiling or running.
 * - `safe`: neither.
 */
export type ChangeLevel = 'wire' | 'source' | 'safe'

export const LEVELS: readonly ChangeLevel[] = ['wire', 'source', 'safe']

/**
 * What has changed. `added`, `removed` and `changed` concern a whole thing, such as an action. `finding` means that the
 * new ABI breaks a rule of lint that the old one did not.
 */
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

/** One difference between two ABIs. */
export interface Change {
  /** How much it breaks. */
  level: ChangeLevel
  /** What has changed, for programs to test. */
  kind: ChangeKind
  /** The rule that a `finding` breaks. */
  rule?: LintRule
  /**
   * The shortest way to the change. `[]` stands for an array's item, and `<tag>` for a variant's member.
   * @example 'table accounts.balance'
   */
  path: string
  /** What has changed, for people to read. */
  message: string
  /**
   * Every action, table, result and call that the change reaches.
   * @example ['table accounts', 'action transfer']
   */
  affects: string[]
  /** In a very long list, how many further changes of its level and kind this one stands for. */
  more?: number
}

/** Records one change in the type that is being compared. `step` is added to that type's path, such as `.balance`. */
export type Note = (level: ChangeLevel, kind: ChangeKind, step: string, message: string) => void
