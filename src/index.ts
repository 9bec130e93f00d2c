export type {
  Abi,
  AbiAction,
  AbiActionResult,
  AbiAlias,
  AbiDiff,
  AbiErrorCode,
  AbiField,
  AbiLint,
  AbiReader,
  AbiSource,
  AbiStruct,
  AbiTable,
  AbiVariant,
  Change,
  ChangeKind,
  ChangeLevel,
  Definition,
  Diagnostic,
  Finding,
  GenerateOptions,
  LintRule,
  ParseOptions,
  TableOptions,
} from '@abi2ts/core'
export {
  AbiError,
  diffAbi,
  formatDiagnostic,
  lintAbi,
  parseAbi,
  StrictError,
  TypeRegistry,
} from '@abi2ts/core'
export { type GenerateResult, generate } from '@abi2ts/core/generate'
export { Abi2tsError, CodecError, RpcError, type RpcErrorKind } from '@abi2ts/runtime/errors'
export type { NetworkName } from '@abi2ts/runtime/rpc'
export {
  type ChainContract,
  type Config,
  ConfigError,
  type ContractConfig,
  defineConfig,
  type FetchAbiOptions,
  type FileContract,
  FileError,
  fetchAbi,
} from '@abi2ts/workspace'
