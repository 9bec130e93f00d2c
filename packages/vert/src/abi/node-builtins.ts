// How a node unpacks each builtin and writes it in JSON. The files that are named here are those of Leap 5.0.3.
import * as rt from '@abi2ts/runtime/codec'
import type { NodeBuiltinName } from '@abi2ts/runtime/layout'
import { ripemd160 } from '@noble/hashes/legacy.js'
import { concatBytes } from '@noble/hashes/utils.js'
import { base58 } from '@scure/base'
import { converted, DOUBLE, SINGLE } from '../float/formats.ts'
import { type FaultName, NodeFault } from '../node/fault.ts'
import { floatText, prunedText, timePointText } from './node-text.ts'

/** A node unpacks a whole array before it spells any item, which decides the error when both steps would fail. */
export interface Builtin {
  read: rt.Read<unknown>
  spell(value: unknown, reader: rt.Reader, key: rt.Key): unknown
}

function builtin<T>(
  read: rt.Read<T>,
  spell: (value: T, reader: rt.Reader, key: rt.Key) => unknown = (value) => value,
): Builtin {
  return { read, spell }
}

/** A failure with an error code of its own. Its message starts with the value's path. */
export function faultAt(reader: rt.Reader, key: rt.Key, name: FaultName, problem: string): NodeFault {
  return new NodeFault(name, reader.error(key, problem).message)
}

/** json.cpp: a 64-bit integer is a number up to 32 bits of magnitude, and text beyond that. */
const spellInt64 = (value: bigint): number | string =>
  value < 2n ** 32n && value > -(2n ** 32n) ? Number(value) : String(value)

const MAX_PRECISION = 18
const MAX_AMOUNT = 2n ** 62n - 1n

/** symbol.hpp: the letters end at the last byte that is not zero. There may be none. */
function lettersOf(bytes: Uint8Array, reader: rt.Reader, key: rt.Key): string {
  const letters = String.fromCharCode(...bytes).replace(/\0+$/, '')
  if (/^[A-Z]*$/.test(letters)) return letters
  throw faultAt(reader, key, 'symbol_type_exception', `invalid symbol: its letters are ${rt.toHex(bytes)}`)
}

const readSymbol: rt.Read<[precision: number, letters: string]> = (reader, key) => {
  const bytes = reader.view(8, key)
  const precision = bytes[0]!
  if (precision <= MAX_PRECISION) return [precision, lettersOf(bytes.subarray(1), reader, key)]
  throw faultAt(reader, key, 'symbol_type_exception', `precision ${precision} should be <= ${MAX_PRECISION}`)
}

/** asset.hpp and asset.cpp. */
const readAsset: rt.Read<string> = (reader, key) => {
  const amount = rt.readInt64(reader, key)
  const [precision, letters] = readSymbol(reader, key)
  const magnitude = amount < 0n ? -amount : amount
  if (magnitude > MAX_AMOUNT)
    throw faultAt(reader, key, 'asset_type_exception', 'magnitude of asset amount must be less than 2^62')
  const digits = String(magnitude).padStart(precision + 1, '0')
  const number = precision ? `${digits.slice(0, -precision)}.${digits.slice(-precision)}` : digits
  return `${amount < 0n ? '-' : ''}${number} ${letters}`
}

const [K1, WEBAUTHN] = [0, 2]

/** A node packs a key or a signature again to spell it, so the text does not show how its lengths were written. */
const repacked = (bytes: Uint8Array): Uint8Array => rt.encode('bytes', rt.writeBytes, bytes)

const readPublicKey: rt.Read<string> = (reader, key) => {
  const tag = rt.readVaruint32(reader, key)
  if (tag > WEBAUTHN) throw reader.error(key, `unknown key type ${tag}`)
  const parts = [reader.view(tag === WEBAUTHN ? 34 : 33, key).slice()]
  // public_key.cpp: a K1 key is written in the legacy form, whose checksum leaves out the curve's name.
  if (tag === K1) return `EOS${base58.encode(concatBytes(...parts, ripemd160(parts[0]!).subarray(0, 4)))}`
  if (tag === WEBAUTHN) {
    const party = rt.readBytes(reader, key)
    // elliptic_webauthn.cpp, `post_init`.
    if (party.length === 0) throw reader.error(key, 'webauthn pubkey must have non empty rpid')
    return rt.decode('key', rt.readPublicKey, concatBytes(Uint8Array.of(tag), ...parts, repacked(party)))
  }
  return rt.decode('key', rt.readPublicKey, concatBytes(Uint8Array.of(tag), ...parts))
}

const readSignature: rt.Read<string> = (reader, key) => {
  const tag = rt.readVaruint32(reader, key)
  if (tag > WEBAUTHN) throw reader.error(key, `unknown signature type ${tag}`)
  const compact = reader.view(65, key).slice()
  const more = tag === WEBAUTHN ? [rt.readBytes(reader, key), rt.readBytes(reader, key)].map(repacked) : []
  return rt.decode('signature', rt.readSignature, concatBytes(Uint8Array.of(tag), compact, ...more))
}

export const BUILTINS: ReadonlyMap<string, Builtin> = new Map(
  Object.entries({
    int8: builtin(rt.readInt8),
    uint8: builtin(rt.readUint8),
    int16: builtin(rt.readInt16),
    uint16: builtin(rt.readUint16),
    int32: builtin(rt.readInt32),
    uint32: builtin(rt.readUint32),
    varint32: builtin(rt.readVarint32),
    varuint32: builtin(rt.readVaruint32),
    time_point_sec: builtin(rt.readTimePointSec),
    block_timestamp_type: builtin(rt.readBlockTimestampType),
    name: builtin(rt.readName),
    checksum160: builtin(rt.readChecksum160),
    checksum256: builtin(rt.readChecksum256),
    checksum512: builtin(rt.readChecksum512),
    // abi_serializer.cpp: a bool is unpacked as a uint8, so 2 stays 2.
    bool: builtin(rt.readUint8),
    int64: builtin(rt.readInt64, spellInt64),
    uint64: builtin(rt.readUint64, spellInt64),
    int128: builtin(rt.readInt128, (value) => String(value)),
    uint128: builtin(rt.readUint128, (value) => String(value)),
    // Floats are read as bits, because JavaScript may lose the sign of a NaN.
    float32: builtin(rt.readUint32, (bits) => floatText(converted(SINGLE, DOUBLE, BigInt(bits)))),
    float64: builtin(rt.readUint64, floatText),
    float128: builtin(rt.readFloat128, (hex) => `0x${hex}`),
    time_point: builtin(rt.readInt64, (microseconds, reader, key) => {
      const text = timePointText(microseconds)
      if (text === undefined) throw reader.error(key, 'Year is out of valid range: 1400..9999')
      return text
    }),
    bytes: builtin(rt.readBytes, (bytes) => rt.toHex(bytes)),
    string: builtin(rt.readBytes, prunedText),
    public_key: builtin(readPublicKey),
    signature: builtin(readSignature),
    symbol: builtin(readSymbol, (parts) => parts.join(',')),
    // symbol.hpp: the code is shifted into a symbol, which drops an eighth letter.
    symbol_code: builtin((reader, key) => reader.view(8, key).slice(0, 7), lettersOf),
    asset: builtin(readAsset),
    extended_asset: builtin((reader, key) => ({
      quantity: readAsset(reader, key),
      contract: rt.readName(reader, key),
    })),
  } satisfies Record<Exclude<NodeBuiltinName, 'bitset'>, Builtin>),
)
