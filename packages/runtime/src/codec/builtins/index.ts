// The functions that generated code calls to read and write each kind of value. `abi2ts/runtime` exports every one of
// them, and released modules import them, so none may be removed.
export {
  readAsset,
  readExtendedAsset,
  readSymbol,
  readSymbolCode,
  writeAsset,
  writeExtendedAsset,
  writeSymbol,
  writeSymbolCode,
} from './asset.ts'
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
} from './big-integers.ts'
export { readBitset, writeBitset } from './bitset.ts'
export {
  readBytes,
  readChecksum160,
  readChecksum256,
  readChecksum512,
  writeBytes,
  writeChecksum160,
  writeChecksum256,
  writeChecksum512,
} from './bytes.ts'
export {
  enterStruct,
  enterVariant,
  readUnknown,
  unknownMember,
  unknownTag,
  writeExtension,
  writeUnknown,
} from './composites.ts'
export {
  readArray,
  readFixedArray,
  readOptional,
  writeArray,
  writeFixedArray,
  writeOptional,
} from './containers.ts'
export {
  readFloat32,
  readFloat64,
  readFloat128,
  readFloat256,
  writeFloat32,
  writeFloat64,
  writeFloat128,
  writeFloat256,
} from './floats.ts'
export { readPublicKey, readSignature, writePublicKey, writeSignature } from './keys.ts'
export { readName, writeName } from './name.ts'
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
} from './small-integers.ts'
export { readString, writeString } from './string.ts'
export {
  readBlockTimestampType,
  readTimePoint,
  readTimePointSec,
  writeBlockTimestampType,
  writeTimePoint,
  writeTimePointSec,
} from './time.ts'
