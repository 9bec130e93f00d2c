import { relative, resolve } from 'node:path'
import type { Place } from '@abi2ts/core'
import { printable } from '@abi2ts/text'
import { toPosix } from '@abi2ts/workspace'
import type { Io } from './io.ts'
import { printableLines } from './report.ts'

/** Under GitHub Actions, marks a file in the pull request. */
export function annotate(io: Io, { file, line }: Place & { file: string }, message: string): void {
  const { GITHUB_ACTIONS, GITHUB_WORKSPACE = io.cwd } = io.env
  if (GITHUB_ACTIONS !== 'true') return
  const path = printable(toPosix(relative(GITHUB_WORKSPACE, resolve(io.cwd, file))))
  const place = `file=${path.replace(/[%:,]/g, encodeURIComponent)}${line ? `,line=${line}` : ''}`
  const text = printableLines(message).replace(/[%\n]/g, encodeURIComponent)
  io.stdout.write(`::error ${place},title=abi2ts::${text}\n`)
}
