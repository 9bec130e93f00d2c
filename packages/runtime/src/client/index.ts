export { createClient } from './client.ts'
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
