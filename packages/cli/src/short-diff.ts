import { structuredPatch } from 'diff'

const MAX_LINES = 20
const MAX_WIDTH = 160

/** The first changes from `actual` to `wanted`, as indented `-` and `+` lines, and where they start. */
export function shortDiff(actual: string, wanted: string): { lines: string[]; line: number } {
  const patch = structuredPatch('', '', actual, wanted, '', '', { context: 1, maxEditLength: 2000 })
  if (!patch) return { lines: ['  (most of the file differs)'], line: 1 }
  const all = patch.hunks.flatMap((hunk) => [`@@ line ${hunk.oldStart}`, ...hunk.lines])
  const lines = all.slice(0, MAX_LINES).map((line) => `  ${line.slice(0, MAX_WIDTH)}`)
  if (all.length > MAX_LINES) lines.push(`  … and ${all.length - MAX_LINES} more lines`)
  const first = patch.hunks[0]!
  return { lines, line: first.oldStart + first.lines.findIndex((line) => !line.startsWith(' ')) }
}
