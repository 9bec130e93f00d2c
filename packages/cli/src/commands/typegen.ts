import { findConfig, loadProject, planSidecars, tsconfigHint } from '@abi2ts/workspace'
import { carryOut, commandLine } from '../carry-out.ts'
import type { ExitCode, Io, ProjectFlags } from '../io.ts'
import { say } from '../report.ts'

/**
 * `abi2ts typegen` writes the sidecars (declaration files) that the bundler plugin would write, without a bundler.
 */
export async function typegen(
  io: Io,
  paths: string[],
  { config, check = false }: ProjectFlags,
): Promise<ExitCode> {
  const project = await loadProject(io, findConfig(io, config))
  const plan = await planSidecars(io, project, paths.length > 0 ? paths : ['.'])
  const exitCode = await carryOut(io, plan, check, commandLine('typegen', config, ...paths))
  const written = plan.changes.find(({ path, wanted }) => wanted && path.endsWith('.d.json.ts'))
  const hint = written && (await tsconfigHint(io, written.path))
  if (hint) say(io, hint)
  return exitCode
}
