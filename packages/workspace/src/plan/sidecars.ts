import { basename, dirname, resolve } from 'node:path'
import { hasHeader } from '@abi2ts/core'
import { CONFIG_NAMES } from '../config/load.ts'
import type { Project } from '../config/project.ts'
import { createRulesLoader, otherConfigOf, owns } from '../imports/ownership.ts'
import { createImportRules } from '../imports/rules.ts'
import { recordWithApp } from '../imports/shared.ts'
import {
  abiOfSidecar,
  compileImport,
  isForeign,
  readPluginRecord,
  SIDECAR_GLOB,
  sidecarOf,
} from '../imports/sidecar.ts'
import { unmatchedContracts } from '../imports/unmatched.ts'
import { isInDependency } from '../io/dependencies.ts'
import { FileError } from '../io/errors.ts'
import { readText, realPathOf, statOf } from '../io/files.ts'
import { ABI_GLOB, expand } from '../io/globs.ts'
import type { Host } from '../io/host.ts'
import { Plan } from './plan.ts'

const CONFIG_GLOB = '**/abi2ts.config.*'

/** Plans the sidecars of the ABIs that `paths` name. Each path is a file, a folder or a glob. */
export async function planSidecars(host: Host, project: Project, paths: readonly string[]): Promise<Plan> {
  const plan = new Plan(host)
  const rules = await createImportRules(host, project)
  const loadRules = createRulesLoader()
  const hasSidecar = (abi: string): boolean => hasHeader(readText(host, sidecarOf(abi)) ?? '')

  /**
   * The config of the other project that the ABI belongs to, if there is one. It is not used if the running project has
   * its own rule for the ABI, in `contracts`, `include` or `exclude`.
   */
  function otherConfigFor(abi: string): string | undefined {
    const { isAdmitted, isNamed } = readPluginRecord(host, abi)
    const isDecided = isNamed || rules.isNamedByConfig(abi) || (rules.isRefusedByConfig(abi) && !isAdmitted)
    return isDecided ? undefined : otherConfigOf(host, project, abi)
  }

  /** Whether another project's `include` takes the file in. Its config is run only if the file could be an ABI. */
  async function isIncludedByOther(file: string): Promise<boolean> {
    const other = otherConfigFor(file)
    return other !== undefined && !isForeign(host, file) && (await loadRules(host, other)).matches(file)
  }

  /** The files in a folder that may be ABIs. Plain `.json` files matter only below a config, which may include them. */
  async function candidatesIn(folder: string): Promise<string[]> {
    const all = '**/*.{abi,json}'
    if (project.config.include) return expand(host, folder, all)
    const homes = (await expand(host, folder, CONFIG_GLOB))
      .filter((path) => CONFIG_NAMES.includes(basename(path)) && path !== project.configPath)
      .map((path) => dirname(path))
    const searches = [expand(host, folder, ABI_GLOB), ...homes.map((home) => expand(host, home, all))]
    return (await Promise.all(searches)).flat().sort()
  }

  const abis = new Set<string>()
  for (const path of paths) {
    const folder = statOf(host, path)?.isDirectory() ? resolve(host.cwd, path) : undefined
    const wanted: string[] = []
    for (const file of await (folder ? candidatesIn(folder) : expand(host, host.cwd, path))) {
      await plan.isolate(async () => {
        if (rules.matches(file) || hasSidecar(file) || (await isIncludedByOther(file))) wanted.push(file)
      })
    }
    if (!folder && wanted.length === 0)
      plan.errors.push(new FileError(path, 'no .abi or .abi.json file matches it.'))
    // One of our sidecars may belong to an ABI that was deleted, or to one that only the plugin's `include` names.
    const described = folder
      ? (await expand(host, folder, SIDECAR_GLOB)).map(abiOfSidecar).filter(hasSidecar)
      : []
    for (const abi of [...wanted, ...described]) if (!isInDependency(host.cwd, abi)) abis.add(abi)
  }

  plan.warnings.push(...(await unmatchedContracts(host, project, {}, [...abis])))
  for (const abi of abis) {
    await plan.isolate(async () => {
      if (!statOf(host, abi) || isForeign(host, abi)) return plan.discard(sidecarOf(abi))
      const stored = readPluginRecord(host, abi)
      const other = otherConfigFor(abi)
      const nearest = other ? await loadRules(host, other) : rules
      // Another project's config knows the ABI by its real path, even if this project reaches it through a link.
      const known = (other && realPathOf(host, abi)) || abi
      if (nearest.isRefusedByConfig(known) && !stored.isAdmitted)
        return owns(host, project, abi) ? plan.discard(sidecarOf(abi)) : undefined
      const configured = nearest.configured(known)
      const record = other ? recordWithApp(stored, configured, rules.configured(abi)) : stored
      const { sidecar, diagnostics } = await compileImport(host, abi, configured, record)
      for (const warning of diagnostics) plan.warnings.push(warning)
      plan.want(sidecarOf(abi), sidecar)
    })
  }
  return plan
}
