import { mergeFacts } from '@abi2ts/core'
import {
  type AbiImport,
  addedSwitches,
  compileImport,
  type Host,
  type ImportRules,
  NO_RECORD,
  readPluginRecord,
  realPathOf,
  recordWithApp,
} from '@abi2ts/workspace'
import { withFormerNames } from './former-names.ts'

/**
 * Compiles an ABI with the app's own config and options. `isNamed` says that the ABI lies in another project, and that
 * the plugin's `contracts` name it.
 */
export function compileOwn(
  host: Host,
  path: string,
  rules: ImportRules,
  isNamed: boolean,
): Promise<AbiImport> {
  const isAdmitted = rules.matches(path) && rules.isRefusedByConfig(path)
  return compileImport(host, path, rules.configured(path), {
    overrides: rules.overrides(path),
    isAdmitted,
    isNamed,
  })
}

/**
 * Compiles an ABI that belongs to another project, such as a workspace package, with that project's `rules`. The
 * switches and tokens that the `app` has for it are added to those of the package.
 */
export async function compileShared(
  host: Host,
  path: string,
  rules: ImportRules,
  app: ImportRules,
): Promise<AbiImport> {
  const real = realPathOf(host, path) ?? path
  const configured = rules.configured(real)
  const [appConfig, appPlugin] = [app.configured(path), app.overrides(path)]
  const wanted = { ...appConfig, ...appPlugin }
  const forApp = {
    ...configured,
    ...addedSwitches(configured, wanted),
    ...mergeFacts(appConfig, appPlugin, configured),
  }
  const compiled = await compileImport(host, path, forApp, NO_RECORD)

  const stored = readPluginRecord(host, path)
  // If another app has named this ABI, its record would give this app the types of that app's account.
  const record = recordWithApp(stored.isNamed ? NO_RECORD : stored, configured, wanted)
  const isAdmitted = rules.isRefusedByConfig(real)
  const { sidecar } = await compileImport(host, path, configured, { ...record, isAdmitted })
  return { ...compiled, js: await withFormerNames(host, path, compiled), sidecar }
}
