import { applyChange, displayPath, type FileChange, type Plan } from '@abi2ts/workspace'
import { annotate } from './annotate.ts'
import { count, reportError, reportWarnings, say } from './report.ts'
import { Exit, type ExitCode, type Session } from './session.ts'

/** Applies a plan, or with `check` only reports it. `command` is the one that would mend what a check finds. */
export async function carryOut(
  session: Session,
  plan: Plan,
  check: boolean,
  command: string,
): Promise<ExitCode> {
  reportWarnings(session, plan.warnings)
  if (check) {
    await reportDifferences(session, plan.changes, `Run "${command}" to mend it.`)
  } else {
    for (const change of plan.changes) {
      await plan.isolate(() => {
        applyChange(session, change)
        say(
          session,
          `${change.wanted === undefined ? 'removed' : 'wrote'} ${displayPath(session, change.path)}`,
        )
      })
    }
  }
  for (const error of plan.errors) reportError(session, error)
  if (plan.errors.length > 0) return Exit.failed
  if (plan.changes.length === 0) say(session, `${count(plan.total, 'file')} up to date`)
  return check && plan.changes.length > 0 ? Exit.differs : Exit.done
}

export async function reportDifferences(
  session: Session,
  changes: readonly FileChange[],
  remedy: string,
): Promise<void> {
  if (changes.length === 0) return
  const { shortDiff } = await import('./short-diff.ts')
  for (const { path, actual, wanted } of changes) {
    const diff = actual !== undefined && wanted !== undefined ? shortDiff(actual, wanted) : undefined
    const problem = `${displayPath(session, path)} is ${diff ? 'out of date' : wanted ? 'missing' : 'left over'}.`
    say(session, [problem, ...(diff?.lines ?? [])].join('\n'))
    annotate(session, { file: path, line: diff?.line }, `${problem} ${remedy}`)
  }
  say(session, remedy)
}

/** A command as the user would type it again. */
export function commandLine(name: string, config: string | undefined, ...args: string[]): string {
  const words = [name, ...(config === undefined ? [] : ['--config', config]), ...args]
  return ['abi2ts', ...words.map((word) => (/^[\w./@-]+$/.test(word) ? word : `'${word}'`))].join(' ')
}
