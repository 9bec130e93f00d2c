import { conflictIn, type Diagnostic, mergeFacts, resolveSwitches, SWITCH_NAMES } from '@abi2ts/core'
import {
  compileImport,
  type Host,
  type ImportRules,
  NO_RECORD,
  readPluginRecord,
  realPathOf,
} from '@abi2ts/workspace'
import type { Options } from './options.ts'

export interface Compiled {
  js: string
  /** `undefined` if the sidecar must be left as it is. */
  sidecar: string | undefined
  diagnostics: Diagnostic[]
}

/**
 * Compiles an ABI with the app's own config and options. `isNamed` says that the ABI lies in another project, and that
 * the plugin's `contracts` name it.
 */
export function compileOwn(
  host: Host,
  path: string,
  rules: ImportRules,
  isNamed: boolean,
): Promise<Compiled> {
  const isAdmitted = rules.matches(path) && rules.isRefusedByConfig(path)
  return compileImport(host, path, rules.configured(path), {
    overrides: rules.overrides(path),
    isAdmitted,
    isNamed,
  })
}

/**
 * Compiles an ABI that belongs to another project, such as a workspace package, with that project's `rules`.
 *
 * The sidecar is the one that `typegen` writes in that project, so no app changes it. The module also gets the
 * switches that the app's plugin `options` turn on, because an app that asks for `exact` expects its values to be
 * checked. An app cannot turn one of the package's switches off this way.
 */
export async function compileShared(
  host: Host,
  path: string,
  rules: ImportRules,
  options: Options,
): Promise<Compiled> {
  const real = realPathOf(host, path) ?? path
  const configured = rules.configured(real)
  const isOn = resolveSwitches(configured)
  const added = SWITCH_NAMES.filter((name) => options[name] && !isOn[name])
    .filter((name) => !conflictIn({ ...configured, [name]: true }))
    .map((name) => [name, true])
  const forApp = { ...configured, ...Object.fromEntries(added), ...mergeFacts(options, configured) }
  const { js, diagnostics } = await compileImport(host, path, forApp, NO_RECORD)

  const stored = readPluginRecord(host, path)
  // A record that another app left would give this app the types of that app's account.
  const record = stored.isNamed ? NO_RECORD : stored
  if (rules.isRefusedByConfig(real) && !record.isAdmitted) return { js, sidecar: undefined, diagnostics }
  return { js, sidecar: (await compileImport(host, path, configured, record)).sidecar, diagnostics }
}
