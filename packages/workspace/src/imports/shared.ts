import {
  conflictIn,
  type GenerateOptions,
  type ModuleOptions,
  resolveSwitches,
  SWITCH_NAMES,
} from '@abi2ts/core'
import type { PluginRecord } from './sidecar.ts'

// An app may import an ABI from a workspace package that has a config of its own. That config decides the ABI's
// account, name and switches. The app can turn on more switches, because its code may use the exports of `client` or
// count on the checks of `exact`. It cannot turn any off.

/** The switches that the `app` turns on and `base` lacks, without those that cannot be combined with `base`. */
export function addedSwitches(base: ModuleOptions, app: ModuleOptions): ModuleOptions {
  const isOn = resolveSwitches(base)
  const names = SWITCH_NAMES.filter(
    (name) => app[name] && !isOn[name] && !conflictIn({ ...base, [name]: true }),
  )
  return Object.fromEntries(names.map((name) => [name, true]))
}

/**
 * What the sidecar of a package's ABI must record, so that it also has the types of the switches that the `app` adds.
 * The sidecar is shared, so the record only grows. That way, the package and its apps never undo each other's work.
 */
export function recordWithApp(
  stored: PluginRecord,
  configured: GenerateOptions,
  app: ModuleOptions,
): PluginRecord {
  // `strict` changes no type, and would make the package's own `typegen` fail on warnings.
  const added = addedSwitches({ ...configured, ...stored.overrides }, { ...app, strict: false })
  return { ...stored, overrides: { ...stored.overrides, ...added } }
}
