import { relative, resolve } from 'node:path'
import type { Place } from '@abi2ts/core'
import { printable } from '@abi2ts/text'
import { toPosix } from '@abi2ts/workspace'
import type { Io, Output } from './io.ts'
import { printableLines } from './report.ts'

/**
 * Under GitHub Actions, prints the command that shows `message` on a file in the pull request. Without a file, it is
 * shown on the workflow run.
 */
export function annotate(
  io: Io,
  { file, line, column }: Place,
  message: string,
  output: Output = io.stdout,
): void {
  const { GITHUB_ACTIONS, GITHUB_WORKSPACE = io.cwd } = io.env
  if (GITHUB_ACTIONS !== 'true') return
  const path = file && printable(toPosix(relative(GITHUB_WORKSPACE, resolve(io.cwd, file))))
  const place = path
    ? [
        `file=${path.replace(/[%:,]/g, encodeURIComponent)}`,
        line && `line=${line}`,
        column && `col=${column}`,
      ]
    : []
  const properties = [...place, 'title=abi2ts'].filter(Boolean).join(',')
  const text = printableLines(message).replace(/[%\n]/g, encodeURIComponent)
  output.write(`::error ${properties}::${text}\n`)
}
