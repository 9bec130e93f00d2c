export { Abi2tsError, CodecError, RpcError, type RpcErrorKind } from './classes.ts'
