import { findConfig, loadProject, planSidecars, tsconfigHint } from '@abi2ts/workspace'
import { carryOut, commandLine } from '../carry-out.ts'
import { say } from '../report.ts'
import type { ExitCode, ProjectFlags, Session } from '../session.ts'

/** `abi2ts typegen`: the sidecars that the plugin would write, without a bundler. */
export async function typegen(
  session: Session,
  paths: string[],
  { config, check = false }: ProjectFlags,
): Promise<ExitCode> {
  const project = await loadProject(session, findConfig(session, config))
  const plan = await planSidecars(session, project, paths.length > 0 ? paths : ['.'])
  const exitCode = await carryOut(session, plan, check, commandLine('typegen', config, ...paths))
  const written = plan.changes.find(({ path, wanted }) => wanted && path.endsWith('.d.json.ts'))
  const hint = written && (await tsconfigHint(session, written.path))
  if (hint) say(session, hint)
  return exitCode
}
