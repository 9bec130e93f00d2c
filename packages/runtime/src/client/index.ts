export type {
  LibraryBytes,
  LibraryFloat,
  LibraryInteger,
  LibraryName,
  LibrarySymbol,
  LibrarySymbolCode,
} from '../exact/library.ts'
export type { RpcFunction } from '../rpc/index.ts'
export { createClient } from './client.ts'
export { createDeclaredClient } from './declared.ts'
export type { DeclaredClient, DeclaredTable, Index, IndexQuery } from './declared-types.ts'
export { withErrorTexts } from './error-texts.ts'
// All of these are exported, because a program with `declaration: true` must be able to name whatever a client returns.
export type * from './full-types.ts'
export { createRowDecoder } from './row-decoder.ts'
export type {
  CallOptions,
  Client,
  ClientOptions,
  IndexKeys,
  IndexOptions,
  IndexType,
  Key64,
  Query,
  Table,
} from './types.ts'
export { u256Key, u256KeyOfHash } from './u256.ts'
