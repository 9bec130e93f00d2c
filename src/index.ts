export type {
  Abi,
  AbiAction,
  AbiActionResult,
  AbiAlias,
  AbiErrorCode,
  AbiField,
  AbiSource,
  AbiStruct,
  AbiTable,
  AbiVariant,
  Definition,
  Diagnostic,
  GenerateOptions,
  ParseOptions,
} from '@abi2ts/core'
export { AbiError, formatDiagnostic, parseAbi, StrictError, TypeRegistry } from '@abi2ts/core'
export { type GenerateResult, generate } from '@abi2ts/core/generate'
export { Abi2tsError, type NetworkName, RpcError, type RpcErrorKind } from '@abi2ts/runtime'
export { type FetchAbiOptions, FileError, fetchAbi } from '@abi2ts/workspace'
