// What generated modules call, and the errors and types that their users meet.
// Modules of every release import this entry, so a name that is here stays here.
export * from '@abi2ts/runtime/builtins'
export * from '@abi2ts/runtime/client'
export {
  type Bytes,
  type Codec,
  createCodec,
  type Key,
  packAction,
  type Reader,
  type Writer,
} from '@abi2ts/runtime/codec'
export * from '@abi2ts/runtime/errors'
export * from '@abi2ts/runtime/events'
export * from '@abi2ts/runtime/exact'
export type { Layout } from '@abi2ts/runtime/layout'
export * from '@abi2ts/runtime/origin'
export { type NetworkName, networks } from '@abi2ts/runtime/rpc'
export * from '@abi2ts/runtime/schemas'
export * from '@abi2ts/runtime/verify'
// A program with `declaration: true` must be able to name what a schema's `validate` returns.
export type { StandardJSONSchemaV1, StandardSchemaV1, StandardTypedV1 } from '@standard-schema/spec'
