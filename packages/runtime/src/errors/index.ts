export { Abi2tsError } from './base.ts'
export { CodecError } from './codec-error.ts'
export { RpcError, type RpcErrorKind } from './rpc-error.ts'
