import { dirname } from 'node:path'
import { loadProject, type Project, planModules, requireConfig, watchFiles } from '@abi2ts/workspace'
import { carryOut, commandLine } from '../carry-out.ts'
import type { ExitCode, Io, ProjectFlags } from '../io.ts'
import { reportError, say } from '../report.ts'

export interface GenerateFlags extends ProjectFlags {
  watch?: boolean
}

/** `abi2ts generate` writes the config's modules, from snapshots and local ABI files. */
export async function generate(io: Io, { config, check = false, watch }: GenerateFlags): Promise<ExitCode> {
  const configPath = requireConfig(io, config)
  const build = async (project: Project): Promise<ExitCode> =>
    carryOut(io, await planModules(io, project), check, commandLine('generate', config))
  return watch ? keepBuilding(io, configPath, build) : build(await loadProject(io, configPath))
}

/** Never returns. A fault may only mean that a file is half written, so it is reported and the watch goes on. */
async function keepBuilding(
  io: Io,
  configPath: string,
  build: (project: Project) => Promise<unknown>,
): Promise<never> {
  let watched: string[] = []

  /** Returns `false`, and builds nothing, if the config names other files than those being watched. */
  async function buildWatched(): Promise<boolean> {
    try {
      const project = await loadProject(io, configPath)
      const files = project.sources.map(({ file }) => file)
      const isWatched = files.join('\n') === watched.join('\n')
      watched = files
      if (!isWatched) return false
      await build(project)
    } catch (error) {
      reportError(io, error)
    }
    return true
  }

  while (true) {
    // The watcher starts before anything is read, so that it cannot miss a change made during the build.
    const watcher = await watchFiles(io, dirname(configPath), [configPath, ...watched])
    try {
      if (!(await buildWatched())) continue
      say(io, 'watching for changes')
      await watcher.changed()
    } finally {
      await watcher.close()
    }
  }
}
