import { AbiError } from '@abi2ts/core'
import { Abi2tsError } from '@abi2ts/runtime/errors'
import { printable, quote } from '@abi2ts/text'
import { compile } from '../cache/compile.ts'
import { outputClaims, type Project, type Source } from '../config/project.ts'
import { SIDECAR_ENDING } from '../imports/sidecar.ts'
import { ConfigError, FileError } from '../io/errors.ts'
import { displayPath, readAbiFile, statOf } from '../io/files.ts'
import { expand } from '../io/globs.ts'
import type { Host } from '../io/host.ts'
import { Plan } from './plan.ts'

/** Plans the project's modules from its snapshots and local files. This never uses the network. */
export async function planModules(host: Host, project: Project): Promise<Plan> {
  const plan = new Plan(host)
  const modules: { name: string; code: string; owner: string }[] = []
  for (const source of project.sources) {
    await plan.isolate(async () => {
      for (const path of await filesOf(host, project, source)) {
        await plan.isolate(async () => {
          const file = displayPath(host, path)
          const owner = `${source.label} (${file})`
          const result = await compile(host, 'generate', readAbiFile(host, path), {
            ...source.options,
            file,
          }).catch((cause) => {
            // An `AbiError` is about the ABI. Any other error of ours is about the options, so it names the config.
            if (cause instanceof AbiError || !(cause instanceof Abi2tsError)) throw cause
            throw new ConfigError(
              displayPath(host, project.configPath),
              `${printable(owner)}: ${cause.message}`,
              { cause },
            )
          })
          for (const warning of result.diagnostics) plan.warnings.push(warning)
          modules.push({ ...result, owner })
        })
      }
    })
  }

  const claim = outputClaims(host, project)
  const outputs = new Map(modules.map(({ name, code, owner }) => [claim(name, owner), code]))
  // Left-over modules are removed only if every ABI was read, since any of them may belong to an ABI that failed.
  if (plan.errors.length === 0) {
    for (const path of await expand(host, project.outDir, '*.ts')) {
      if (!outputs.has(path) && !SIDECAR_ENDING.test(path)) plan.discard(path)
    }
  }
  for (const [path, code] of outputs) await plan.isolate(() => plan.want(path, code))
  return plan
}

async function filesOf(host: Host, project: Project, { label, file, chain }: Source): Promise<string[]> {
  if (chain) {
    if (statOf(host, file)) return [file]
    throw new FileError(
      displayPath(host, file),
      `there is no snapshot of ${quote(chain.account)}. Run "abi2ts pull".`,
    )
  }
  const paths = await expand(host, project.root, file)
  if (paths.length > 0) return paths
  throw new ConfigError(displayPath(host, project.configPath), `${label}: no file matches ${quote(file)}.`)
}
