export { compile } from './compile.ts'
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
export { cacheFolder, DiskCache } from './disk-cache.ts'
export { ConfigError, errorCode, FileError, messageOf, reasonOf } from './errors.ts'
export { type FetchAbiOptions, fetchAbi, fetchAbiReply } from './fetch.ts'
export {
  displayPath,
  isSameFile,
  readAbiFile,
  readAbiStream,
  readText,
  statOf,
  toPosix,
  writeAtomically,
  writeIfChanged,
} from './files.ts'
export { ABI_GLOB, expand, isInDependency } from './globs.ts'
export { type Cache, type Host, nodeHost } from './host.ts'
export { createImportRules, IMPORTABLE, type ImportOptions, type ImportRules } from './imports/rules.ts'
export { compileImport, isForeign, sidecarOf } from './imports/sidecar.ts'
export { tsconfigHint } from './imports/tsconfig.ts'
export { planSidecars } from './imports/typegen.ts'
export { planModules } from './modules.ts'
export { applyChange, type FileChange, Plan } from './plan.ts'
export { fetchSnapshot } from './snapshots.ts'
export { type Watcher, watchFiles } from './watch.ts'
