export { Abi2tsError } from './base.ts'
export { CodecError } from './codec-error.ts'
export { type ContractError, contractError, type ErrorTexts } from './contract-error.ts'
export { RpcError, type RpcErrorKind } from './rpc-error.ts'
