import { structuredPatch } from 'diff'

const MAX_LINES = 20
const MAX_WIDTH = 160

/** The first changes from `actual` to `wanted`, as indented `-` and `+` lines. */
export function shortDiff(actual: string, wanted: string): string[] {
  const patch = structuredPatch('', '', actual, wanted, '', '', { context: 1, maxEditLength: 2000 })
  if (!patch) return ['  (most of the file differs)']
  const lines = patch.hunks.flatMap((hunk) => [`@@ line ${hunk.oldStart}`, ...hunk.lines])
  const shown = lines.slice(0, MAX_LINES).map((line) => `  ${line.slice(0, MAX_WIDTH)}`)
  return lines.length > MAX_LINES ? [...shown, `  … and ${lines.length - MAX_LINES} more lines`] : shown
}
