import {
  AbiError,
  type Change,
  type ChangeLevel,
  type Diagnostic,
  diffAbi,
  LEVELS,
  parseAbi,
} from '@abi2ts/core'

/** The first few of a list that may be too long for a page. */
export interface Excerpt<T> {
  first: T[]
  count: number
}

export type ShownChange = Omit<Change, 'affects'> & { affects: Excerpt<string> }

export type Comparison =
  | { unreadable: 'old' | 'new'; diagnostic: Diagnostic }
  | { levels: { level: ChangeLevel; changes: Excerpt<ShownChange> }[]; hasUnknownTypes: boolean }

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
  const shown = changes.map((change) => ({ ...change, affects: excerpt(change.affects, MAX_AFFECTED) }))
  const levels = LEVELS.map((level) => {
    const ofLevel = shown.filter((change) => change.level === level)
    return { level, changes: excerpt(ofLevel, MAX_CHANGES) }
  })
  return { levels, hasUnknownTypes: diagnostics.some(({ code }) => HIDING_CODES.includes(code)) }
}

/** The warnings that can leave a type unknown. */
const HIDING_CODES: readonly Diagnostic['code'][] = ['unknown-type', 'cycle', 'duplicate', 'bad-base']

function excerpt<T>(items: readonly T[], limit: number): Excerpt<T> {
  return { first: items.slice(0, limit), count: items.length }
}
