import { dirname } from 'node:path'
import type { Diagnostic } from '@abi2ts/core'
import { printable } from '@abi2ts/text'
import { CONFIG_NAMES, findConfig, loadProject } from '../config/load.ts'
import type { Project } from '../config/project.ts'
import { dependencyOf } from '../io/dependencies.ts'
import { displayPath, findUp, isWithin, readText, realPathOf } from '../io/files.ts'
import type { Host } from '../io/host.ts'
import { isSameFile, wayDown } from '../io/identity.ts'
import { createImportRules, type ImportRules } from './rules.ts'

// In a monorepo, an app imports ABIs from packages that have configs of their own. Such an ABI belongs to its package:
// only that config knows its account. The functions here tell the running project's ABIs from those of other projects.

/** Bundlers follow symbolic links, so an ABI belongs to the folder that it really is in. */
const real = (host: Host, path: string): string => realPathOf(host, path) ?? path

/** The folder of the running project that holds `path`: the working folder, or else the config's. */
function homeOf(host: Host, project: Project, path: string): string | undefined {
  return [host.cwd, project.root]
    .flatMap((folder) => [folder, real(host, folder)])
    .find((folder) => wayDown(host, folder, path) !== undefined)
}

/**
 * The config nearest to the ABI, if that is another project's. A config inside `node_modules` is never returned,
 * because loading a config runs it.
 */
export function otherConfigOf(host: Host, project: Project, abiPath: string): string | undefined {
  const path = real(host, abiPath)
  if (dependencyOf(real(host, host.cwd), path)) return undefined
  const nearest = findUp(host, dirname(path), CONFIG_NAMES)
  if (nearest === undefined) return undefined
  // A config chosen with `--config` takes the place of the one that would have been found without it.
  const isOwn = [project.configPath, findConfig(host)].some((own) => own && isSameFile(host, own, nearest))
  const home = homeOf(host, project, path)
  const isAboveHome = home !== undefined && wayDown(host, dirname(nearest), home) !== undefined
  return isOwn || isAboveHome ? undefined : nearest
}

/** Whether the ABI lies in the running project, and not in a project beside it or inside it. */
export function owns(host: Host, project: Project, abiPath: string): boolean {
  return homeOf(host, project, abiPath) !== undefined && otherConfigOf(host, project, abiPath) === undefined
}

/** A note for the ABI of a dependency that ships a config, since that config's account is not used. */
export function ignoredConfigNote(host: Host, abiPath: string): Diagnostic | undefined {
  const path = real(host, abiPath)
  const dependency = dependencyOf(real(host, host.cwd), path)
  const nearest = dependency && findUp(host, dirname(path), CONFIG_NAMES)
  if (!nearest || !isWithin(dependency, nearest)) return undefined
  const message = `a config inside node_modules is never run, so its account and options do not apply to ${printable(displayPath(host, abiPath))}. Add that file to your own "contracts", with its "account".`
  return { severity: 'note', code: 'unmatched', message, file: displayPath(host, nearest) }
}

export type RulesLoader = (host: Host, configPath: string) => Promise<ImportRules>

/** Returns a function that loads the rules of other projects. It runs a config again only if its text has changed. */
export function createRulesLoader(): RulesLoader {
  const loaded = new Map<string, { text: string | undefined; rules: Promise<ImportRules> }>()
  return (host, configPath) => {
    const text = readText(host, configPath)
    let entry = loaded.get(configPath)
    if (!entry || entry.text !== text) {
      entry = {
        text,
        rules: loadProject(host, configPath).then((project) => createImportRules(host, project)),
      }
      loaded.set(configPath, entry)
    }
    return entry.rules
  }
}
