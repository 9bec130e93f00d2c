// What the other workspace packages use.
export { readUint64 } from './builtins/big-integers.ts'
export { readBytes } from './builtins/bytes.ts'
export { readArray } from './builtins/containers.ts'
export { isName, NAME_RULE, readName } from './builtins/name.ts'
export { readUint16 } from './builtins/small-integers.ts'
export { readString } from './builtins/string.ts'
export { Abi2tsError, CodecError, RpcError, type RpcErrorKind } from './errors.ts'
export {
  isNetworkName,
  isNodeUrl,
  type NetworkName,
  networks,
  resolveEndpoints,
} from './rpc/networks.ts'
export type { Fetch } from './rpc/request.ts'
export { createRpc, type RpcOptions } from './rpc/rpc.ts'
export { describeValue, isRecord, printable, quote, unicodeEscape } from './text.ts'
export { formatPath } from './wire/cursor.ts'
export { fromHex, toBytes, toHex } from './wire/hex.ts'
export { type Read, Reader } from './wire/reader.ts'
