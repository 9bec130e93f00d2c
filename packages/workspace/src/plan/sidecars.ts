import { resolve } from 'node:path'
import { hasHeader } from '@abi2ts/core'
import type { Project } from '../config/project.ts'
import { createImportRules } from '../imports/rules.ts'
import {
  abiOfSidecar,
  compileImport,
  isForeign,
  readPluginRecord,
  SIDECAR_GLOB,
  sidecarOf,
} from '../imports/sidecar.ts'
import { unmatchedContracts } from '../imports/unmatched.ts'
import { FileError } from '../io/errors.ts'
import { readText, statOf } from '../io/files.ts'
import { ABI_GLOB, expand, isInDependency } from '../io/globs.ts'
import type { Host } from '../io/host.ts'
import { Plan } from './plan.ts'

/** Plans the sidecars of the ABIs that `paths` name: files, folders or globs. */
export async function planSidecars(host: Host, project: Project, paths: readonly string[]): Promise<Plan> {
  const plan = new Plan(host)
  const rules = await createImportRules(host, project)
  const abis = new Set<string>()
  const hasSidecar = (abi: string): boolean => hasHeader(readText(host, sidecarOf(abi)) ?? '')

  for (const path of paths) {
    const folder = statOf(host, path)?.isDirectory() ? resolve(host.cwd, path) : undefined
    const candidates = project.config.include ? '**/*.{abi,json}' : ABI_GLOB
    const files = await (folder ? expand(host, folder, candidates) : expand(host, host.cwd, path))
    const wanted = files.filter((file) => rules.matches(file) || hasSidecar(file))
    if (!folder && wanted.length === 0)
      plan.errors.push(new FileError(path, 'no .abi or .abi.json file matches it.'))
    // A sidecar of ours may stand for a file that is gone, or that only the plugin's `include` names.
    const described = folder
      ? (await expand(host, folder, SIDECAR_GLOB)).map(abiOfSidecar).filter(hasSidecar)
      : []
    for (const abi of [...wanted, ...described]) if (!isInDependency(abi)) abis.add(abi)
  }

  plan.warnings.push(...(await unmatchedContracts(host, project, {}, [...abis])))
  for (const abi of abis) {
    await plan.isolate(async () => {
      if (!statOf(host, abi) || isForeign(host, abi)) return plan.discard(sidecarOf(abi))
      const record = readPluginRecord(host, abi)
      if (rules.isRefusedByConfig(abi) && !record.isAdmitted)
        return rules.owns(abi) ? plan.discard(sidecarOf(abi)) : undefined
      const { sidecar, diagnostics } = await compileImport(host, abi, rules.configured(abi), record)
      for (const warning of diagnostics) plan.warnings.push(warning)
      plan.want(sidecarOf(abi), sidecar)
    })
  }
  return plan
}
