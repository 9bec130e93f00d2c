import * as rt from '@abi2ts/runtime/codec'

interface Leaf<T> {
  read: rt.Read<unknown>
  write: rt.Write<T>
}

const LEAVES: Readonly<Record<string, Leaf<never>>> = {
  bool: { read: rt.readBool, write: rt.writeBool },
  int8: { read: rt.readInt8, write: rt.writeInt8 },
  int16: { read: rt.readInt16, write: rt.writeInt16 },
  int32: { read: rt.readInt32, write: rt.writeInt32 },
  int64: { read: rt.readInt64, write: rt.writeInt64 },
  int128: { read: rt.readInt128, write: rt.writeInt128 },
  int256: { read: rt.readInt256, write: rt.writeInt256 },
  int512: { read: rt.readInt512, write: rt.writeInt512 },
  uint8: { read: rt.readUint8, write: rt.writeUint8 },
  uint16: { read: rt.readUint16, write: rt.writeUint16 },
  uint32: { read: rt.readUint32, write: rt.writeUint32 },
  uint64: { read: rt.readUint64, write: rt.writeUint64 },
  uint128: { read: rt.readUint128, write: rt.writeUint128 },
  uint256: { read: rt.readUint256, write: rt.writeUint256 },
  uint512: { read: rt.readUint512, write: rt.writeUint512 },
  varint32: { read: rt.readVarint32, write: rt.writeVarint32 },
  varuint32: { read: rt.readVaruint32, write: rt.writeVaruint32 },
  float32: { read: rt.readFloat32, write: rt.writeFloat32 },
  float64: { read: rt.readFloat64, write: rt.writeFloat64 },
  float128: { read: rt.readFloat128, write: rt.writeFloat128 },
  float256: { read: rt.readFloat256, write: rt.writeFloat256 },
  time_point: { read: rt.readTimePoint, write: rt.writeTimePoint },
  time_point_sec: { read: rt.readTimePointSec, write: rt.writeTimePointSec },
  block_timestamp_type: { read: rt.readBlockTimestampType, write: rt.writeBlockTimestampType },
  name: { read: rt.readName, write: rt.writeName },
  bytes: { read: rt.readBytes, write: rt.writeBytes },
  string: { read: rt.readString, write: rt.writeString },
  checksum160: { read: rt.readChecksum160, write: rt.writeChecksum160 },
  checksum256: { read: rt.readChecksum256, write: rt.writeChecksum256 },
  checksum512: { read: rt.readChecksum512, write: rt.writeChecksum512 },
  public_key: { read: rt.readPublicKey, write: rt.writePublicKey },
  signature: { read: rt.readSignature, write: rt.writeSignature },
  symbol: { read: rt.readSymbol, write: rt.writeSymbol },
  symbol_code: { read: rt.readSymbolCode, write: rt.writeSymbolCode },
  asset: { read: rt.readAsset, write: rt.writeAsset },
  bitset: { read: rt.readBitset, write: rt.writeBitset },
}

/** The runtime's functions for a builtin type. Each checks the value that it is given. */
export function leafCodec(type: string): Leaf<unknown> {
  if (Object.hasOwn(LEAVES, type)) return LEAVES[type] as Leaf<unknown>
  return { read: rt.readUnknown, write: rt.writeUnknown }
}
