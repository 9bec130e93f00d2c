export type { RpcFunction } from '../rpc/index.ts'
export { createClient } from './client.ts'
export { createDeclaredClient } from './declared.ts'
export type { DeclaredClient, DeclaredTable, Index, IndexQuery } from './declared-types.ts'
export { withErrorTexts } from './error-texts.ts'
export type { FullClient, FullDeclaredClient, FullIndex, FullTable, Page } from './full-types.ts'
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
