import { type Finding, formatPlace } from '@abi2ts/core'
import { count } from './report.ts'
import { wrapList } from './wrap-list.ts'

/** If a node refuses a whole ABI, every action and table is affected. The list is cut short after this many. */
const MAX_AFFECTED = 12

/** One finding as text for the terminal. */
export function formatFinding(finding: Finding): string {
  const { rule, path, message, remedy, affects } = finding
  const rest = affects.length > MAX_AFFECTED ? [`and ${affects.length - MAX_AFFECTED} more`] : []
  return [
    // The line starts with a file's name. GitHub Actions would read a name that starts with `::` as a command.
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
