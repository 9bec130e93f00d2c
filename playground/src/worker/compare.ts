import {
  AbiError,
  type Change,
  type ChangeLevel,
  type Diagnostic,
  diffAbi,
  LEVELS,
  parseAbi,
} from '@abi2ts/core'

/** The first items of a list that may be too long to show, and the length of the whole list. */
export interface Excerpt<T> {
  first: T[]
  count: number
}

export interface ShownChange extends Omit<Change, 'affects'> {
  /** Whether the change's `path` already names one of the actions or tables that it affects. */
  namesOne: boolean
  /** What the change affects, apart from the one that its `path` names. */
  affects: Excerpt<string>
}

export interface Level {
  level: ChangeLevel
  changes: Excerpt<ShownChange>
  /**
   * The number of changes at this level. It includes those that `diff` left out and only counted, in a change's
   * `more`.
   */
  total: number
}

export type Comparison =
  { unreadable: 'old' | 'new'; diagnostic: Diagnostic } | { levels: Level[]; hasUnknownTypes: boolean }

const MAX_CHANGES = 200
const MAX_AFFECTED = 12

export function compare(sources: { old: string; new: string }): Comparison {
  for (const side of ['old', 'new'] as const) {
    try {
      parseAbi(sources[side])
    } catch (error) {
      if (!(error instanceof AbiError)) throw error
      return { unreadable: side, diagnostic: error.diagnostic }
    }
  }
  const { changes, diagnostics } = diffAbi(sources.old, sources.new)
  const levels = LEVELS.map((level) => {
    const own = changes.filter((change) => change.level === level)
    const total = own.reduce((sum, { more = 0 }) => sum + 1 + more, 0)
    return { level, changes: excerpt(own.map(shown), MAX_CHANGES), total }
  })
  return { levels, hasUnknownTypes: diagnostics.some(({ code }) => HIDING_CODES.includes(code)) }
}

/**
 * The warnings that can leave a type unknown. Changes inside an unknown type cannot be found, so the view says
 * so.
 */
const HIDING_CODES: readonly Diagnostic['code'][] = ['unknown-type', 'cycle', 'duplicate', 'bad-base']

function shown(change: Change): ShownChange {
  const { path, affects } = change
  // Names can contain dots, so both `order` and `order.place` may match the start of a path. The longest match
  // is the right one.
  const [named] = affects
    .filter((entry) => path.startsWith(entry) && /^(?:[.<[]|$)/.test(path.slice(entry.length)))
    .sort((a, b) => b.length - a.length)
  const others = affects.filter((entry) => entry !== named)
  return { ...change, namesOne: named !== undefined, affects: excerpt(others, MAX_AFFECTED) }
}

function excerpt<T>(items: readonly T[], limit: number): Excerpt<T> {
  return { first: items.slice(0, limit), count: items.length }
}
