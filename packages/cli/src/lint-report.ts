import { type Finding, formatPlace } from '@abi2ts/core'
import { count } from './report.ts'
import { wrapList } from './wrap-list.ts'

/** A refusal affects every action or table, and a reader needs no list of hundreds to see that. */
const MAX_AFFECTED = 12

/** One finding, for people. */
export function formatFinding(finding: Finding): string {
  const { rule, path, message, remedy, affects } = finding
  const rest = affects.length > MAX_AFFECTED ? [`and ${affects.length - MAX_AFFECTED} more`] : []
  return [
    // A file's name starts the line, where `::` would be a command to GitHub Actions.
    `${formatPlace(finding).replace(/^(?=\s*::)/, './')} ${rule}: ${path}`,
    `      ${message}`,
    `      ${remedy}`,
    ...wrapList('affects ', [...affects.slice(0, MAX_AFFECTED), ...rest]),
  ].join('\n')
}

/** @example '3 findings in 2 ABIs, and 1 ABI could not be read' */
export function summariseLint(findings: number, checked: number, unread: number): string {
  const found = `${findings === 0 ? 'no findings' : count(findings, 'finding')} in ${count(checked, 'ABI')}`
  const failed = `${count(unread, 'ABI')} could not be read`
  if (unread === 0) return found
  return checked === 0 ? failed : `${found}, and ${failed}`
}
