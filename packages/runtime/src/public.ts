// The `abi2ts/runtime` entry: what generated modules call, and the errors and types that their users meet.
export {
  readAsset,
  readExtendedAsset,
  readSymbol,
  readSymbolCode,
  writeAsset,
  writeExtendedAsset,
  writeSymbol,
  writeSymbolCode,
} from './builtins/asset.ts'
export {
  readInt64,
  readInt128,
  readInt256,
  readInt512,
  readUint64,
  readUint128,
  readUint256,
  readUint512,
  writeInt64,
  writeInt128,
  writeInt256,
  writeInt512,
  writeUint64,
  writeUint128,
  writeUint256,
  writeUint512,
} from './builtins/big-integers.ts'
export { readBitset, writeBitset } from './builtins/bitset.ts'
export {
  readBytes,
  readChecksum160,
  readChecksum256,
  readChecksum512,
  writeBytes,
  writeChecksum160,
  writeChecksum256,
  writeChecksum512,
} from './builtins/bytes.ts'
export {
  enterStruct,
  enterVariant,
  readUnknown,
  unknownMember,
  unknownTag,
  writeExtension,
  writeUnknown,
} from './builtins/composites.ts'
export {
  readArray,
  readFixedArray,
  readOptional,
  writeArray,
  writeFixedArray,
  writeOptional,
} from './builtins/containers.ts'
export {
  readFloat32,
  readFloat64,
  readFloat128,
  readFloat256,
  writeFloat32,
  writeFloat64,
  writeFloat128,
  writeFloat256,
} from './builtins/floats.ts'
export { readPublicKey, readSignature, writePublicKey, writeSignature } from './builtins/keys.ts'
export { readName, writeName } from './builtins/name.ts'
export {
  readBool,
  readInt8,
  readInt16,
  readInt32,
  readUint8,
  readUint16,
  readUint32,
  readVarint32,
  readVaruint32,
  writeBool,
  writeInt8,
  writeInt16,
  writeInt32,
  writeUint8,
  writeUint16,
  writeUint32,
  writeVarint32,
  writeVaruint32,
} from './builtins/small-integers.ts'
export { readString, writeString } from './builtins/string.ts'
export {
  readBlockTimestampType,
  readTimePoint,
  readTimePointSec,
  writeBlockTimestampType,
  writeTimePoint,
  writeTimePointSec,
} from './builtins/time.ts'
export { createClient } from './client/client.ts'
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
} from './client/types.ts'
export { type Codec, createCodec, packAction } from './codec.ts'
export { Abi2tsError, CodecError, RpcError, type RpcErrorKind } from './errors.ts'
export { type NetworkName, networks } from './rpc/networks.ts'
export type { Key } from './wire/cursor.ts'
export type { Reader } from './wire/reader.ts'
export type { Writer } from './wire/writer.ts'
