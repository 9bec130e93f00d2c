export { compile } from './cache/compile.ts'
export { DiskCache } from './cache/disk-cache.ts'
export { cacheFolder, type Slot, Slots } from './cache/slots.ts'
export { type FetchAbiOptions, fetchAbi, fetchAbiReply } from './chain/fetch.ts'
export { fetchSnapshot } from './chain/snapshots.ts'
export {
  type ChainContract,
  type Config,
  type ContractConfig,
  DEFAULT_FOLDERS,
  defineConfig,
  type FileContract,
} from './config/config.ts'
export { CONFIG_NAMES, findConfig, loadProject, requireConfig } from './config/load.ts'
export type { Project, Source } from './config/project.ts'
export { checkImportOptions } from './config/schema.ts'
export { createRulesLoader, ignoredConfigNote, otherConfigOf, owns } from './imports/ownership.ts'
export {
  ABI_FILE,
  createImportRules,
  IMPORTABLE,
  type ImportOptions,
  type ImportRules,
} from './imports/rules.ts'
export { addedSwitches, recordWithApp } from './imports/shared.ts'
export {
  type AbiImport,
  compileImport,
  isForeign,
  NO_RECORD,
  readPluginRecord,
  sidecarOf,
} from './imports/sidecar.ts'
export { tsconfigHint } from './imports/tsconfig.ts'
export { unmatchedContracts } from './imports/unmatched.ts'
export { isInDependency } from './io/dependencies.ts'
export { ConfigError, errorCode, FileError, messageOf, reasonOf } from './io/errors.ts'
export {
  displayPath,
  isWithin,
  readAbiFile,
  readAbiStream,
  readText,
  realPathOf,
  statOf,
  toPosix,
  writeAtomically,
  writeIfChanged,
} from './io/files.ts'
export { ABI_GLOB, expand } from './io/globs.ts'
export { type Cache, type Host, nodeHost } from './io/host.ts'
export { isSameFile } from './io/identity.ts'
export { type Watcher, watchFiles } from './io/watch.ts'
export { planModules } from './plan/modules.ts'
export { applyChange, type FileChange, Plan } from './plan/plan.ts'
export { planSidecars } from './plan/sidecars.ts'
