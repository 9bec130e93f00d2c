import { applyChange, displayPath, type FileChange, type Plan } from '@abi2ts/workspace'
import { annotate } from './annotate.ts'
import { Exit, type ExitCode, type Io } from './io.ts'
import { count, reportError, reportWarnings, say } from './report.ts'

/** Applies a plan. With `check`, it only reports what would change, and tells the user to run `command`. */
export async function carryOut(io: Io, plan: Plan, check: boolean, command: string): Promise<ExitCode> {
  reportWarnings(io, plan.warnings)
  if (check) {
    await reportDifferences(io, plan.changes, `Run "${command}" to mend it.`)
  } else {
    for (const change of plan.changes) {
      await plan.isolate(() => {
        applyChange(io, change)
        say(io, `${change.wanted === undefined ? 'removed' : 'wrote'} ${displayPath(io, change.path)}`)
      })
    }
  }
  for (const error of plan.errors) reportError(io, error)
  if (plan.errors.length > 0) return Exit.failed
  if (plan.changes.length === 0) say(io, `${count(plan.total, 'file')} up to date`)
  return check && plan.changes.length > 0 ? Exit.differs : Exit.done
}

export async function reportDifferences(
  io: Io,
  changes: readonly FileChange[],
  remedy: string,
): Promise<void> {
  if (changes.length === 0) return
  const { shortDiff } = await import('./short-diff.ts')
  for (const { path, actual, wanted } of changes) {
    const diff = actual !== undefined && wanted !== undefined ? shortDiff(actual, wanted) : undefined
    const problem = `${displayPath(io, path)} is ${diff ? 'out of date' : wanted ? 'missing' : 'left over'}.`
    say(io, [problem, ...(diff?.lines ?? [])].join('\n'))
    annotate(io, { file: path, line: diff?.line }, `${problem} ${remedy}`)
  }
  say(io, remedy)
}

/** A command as the user would type it again. */
export function commandLine(name: string, config: string | undefined, ...args: string[]): string {
  const words = [name, ...(config === undefined ? [] : ['--config', config]), ...args]
  return ['abi2ts', ...words.map((word) => (/^[\w./@-]+$/.test(word) ? word : `'${word}'`))].join(' ')
}
