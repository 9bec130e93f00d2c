import { type Change, type ChangeKind, type ChangeLevel, LEVELS } from '@abi2ts/core'
import { count } from './report.ts'
import { wrapList } from './wrap-list.ts'

const HEADINGS: Readonly<Record<ChangeLevel, string>> = {
  wire: 'WIRE: stored rows or packed data no longer read the same',
  source: 'SOURCE: the bytes are the same, but code may stop compiling or running',
  safe: 'SAFE',
}

/**
 * The kinds of change that concern a whole action, table or type. Their message does not name it, so they can be
 * grouped.
 */
const WHOLE: readonly ChangeKind[] = ['added', 'removed', 'changed', 'ricardian-changed', 'keys-changed']

/** @example '2 wire, 1 source and 14 safe changes' */
export function summarise(changes: readonly Change[]): string {
  const parts = LEVELS.flatMap((level) => {
    const total = totalOf(changes.filter((change) => change.level === level))
    return total > 0 ? [`${total} ${level}`] : []
  })
  if (parts.length === 0) return 'no changes'
  return `${new Intl.ListFormat('en-GB').format(parts)} ${totalOf(changes) === 1 ? 'change' : 'changes'}`
}

function totalOf(changes: readonly Change[]): number {
  return changes.reduce((total, { more = 0 }) => total + 1 + more, 0)
}

/** The changes as text for the terminal, grouped by level. */
export function formatChanges(changes: readonly Change[]): string {
  const sections = LEVELS.flatMap((level) => {
    const own = changes.filter((change) => change.level === level)
    return own.length > 0 ? [[HEADINGS[level], ...formatLevel(own)].join('\n')] : []
  })
  return [...sections, summarise(changes)].join('\n\n')
}

/**
 * Actions or tables that were all added, or all removed, share one entry, so that the changes inside types stand out.
 */
function formatLevel(changes: readonly Change[]): string[] {
  const groups = new Map<string, Change[]>()
  for (const [index, change] of changes.entries()) {
    const key = WHOLE.includes(change.kind) ? `${split(change).noun} ${change.kind}` : String(index)
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)!.push(change)
  }
  return [...groups.values()].flatMap((group) => {
    const { kind, path, message, affects } = group[0]!
    if (group.length > 1) {
      const { noun } = split(group[0]!)
      return [
        `  ${count(group.length, noun)}: ${message}`,
        ...wrapList(
          '',
          group.map((change) => split(change).name),
        ),
      ]
    }
    // A change's path starts with the first action or table that it affects, so a list of one would only repeat it.
    // A lint finding is different, because its path names a type.
    const isImplied = kind !== 'finding' && affects.length === 1
    return [`  ${path}: ${message}`, ...(isImplied ? [] : wrapList('affects ', affects))]
  })
}

/** Splits a path such as `unused type order` into the kind of thing and its name. */
function split({ path }: Change): { noun: string; name: string } {
  const [, noun = path, name = ''] =
    /^((?:unused |Ricardian |error |call (?=result ))?\w+) (.*)$/.exec(path) ?? []
  // A name may end up at the start of a line, where GitHub Actions would read `::` as a command. So odd names are
  // quoted.
  return { noun, name: /^[\w.]+$/.test(name) ? name : `"${name}"` }
}
