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
import type { ExitCode, Io, ProjectFlags } from '../io.ts'
import { reportError, say } from '../report.ts'

export interface GenerateFlags extends ProjectFlags {
  watch?: boolean
}

/** `abi2ts generate`: the config's modules, from snapshots and local files. */
export async function generate(io: Io, { config, check = false, watch }: GenerateFlags): Promise<ExitCode> {
  const configPath = requireConfig(io, config)
  const build = async (project: Project): Promise<ExitCode> =>
    carryOut(io, await planModules(io, project), check, commandLine('generate', config))
  return watch ? keepBuilding(io, configPath, build) : build(await loadProject(io, configPath))
}

/** Any fault may be a half-written file, so each is reported and the next change is awaited. */
async function keepBuilding(
  io: Io,
  configPath: string,
  build: (project: Project) => Promise<unknown>,
): Promise<never> {
  const start = (files: string[]): Promise<Watcher> =>
    watchFiles(io, dirname(configPath), [configPath, ...files])
  let watched: string[] = []
  let watcher = await start(watched)
  try {
    while (true) {
      try {
        const project = await loadProject(io, configPath)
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
        reportError(io, error)
      }
      say(io, 'watching for changes')
      await watcher.changed()
    }
  } finally {
    await watcher.close()
  }
}
