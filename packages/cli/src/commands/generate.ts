import { dirname } from 'node:path'
import {
  loadProject,
  type Project,
  planModules,
  requireConfig,
  type Watcher,
  watchFiles,
} from '@abi2ts/workspace'
import { carryOut, commandLine } from '../carry-out.ts'
import { reportError, say } from '../report.ts'
import type { ExitCode, ProjectFlags, Session } from '../session.ts'

export interface GenerateFlags extends ProjectFlags {
  watch?: boolean
}

/** `abi2ts generate`: the config's modules, from snapshots and local files. */
export async function generate(
  session: Session,
  { config, check = false, watch }: GenerateFlags,
): Promise<ExitCode> {
  const configPath = requireConfig(session, config)
  const build = async (project: Project): Promise<ExitCode> =>
    carryOut(session, await planModules(session, project), check, commandLine('generate', config))
  return watch ? keepBuilding(session, configPath, build) : build(await loadProject(session, configPath))
}

/** Any fault may be a half-written file, so each is reported and the next change is awaited. */
async function keepBuilding(
  session: Session,
  configPath: string,
  build: (project: Project) => Promise<unknown>,
): Promise<never> {
  const start = (files: string[]): Promise<Watcher> =>
    watchFiles(session, dirname(configPath), [configPath, ...files])
  let watched: string[] = []
  let watcher = await start(watched)
  try {
    while (true) {
      try {
        const project = await loadProject(session, configPath)
        const files = project.sources.map(({ file }) => file)
        if (files.join('\n') !== watched.join('\n')) {
          await watcher.close()
          watched = files
          watcher = await start(watched)
          // The config may have changed again while nothing was watching it.
          continue
        }
        await build(project)
      } catch (error) {
        reportError(session, error)
      }
      say(session, 'watching for changes')
      await watcher.changed()
    }
  } finally {
    await watcher.close()
  }
}
