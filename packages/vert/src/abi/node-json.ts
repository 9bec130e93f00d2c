import {
  decode,
  encode,
  type Read,
  readArray,
  readFixedArray,
  readOptional,
  readUint8,
  readVaruint32,
  toHex,
  unknownMember,
  writePublicKey,
} from '@abi2ts/runtime/codec'
import { type Definitions, isExtension, shapeOf } from '@abi2ts/runtime/layout'
import { ripemd160 } from '@noble/hashes/legacy.js'
import { concatBytes } from '@noble/hashes/utils.js'
import { base58 } from '@scure/base'
import { leafCodec } from './leaves.ts'

/** Packed data as a node writes it in JSON. `name` starts the path in a `CodecError`. */
export function nodeJson(types: Definitions, type: string, name: string, data: Uint8Array): unknown {
  return decode(name, readerOf(types, type), data)
}

function readerOf(types: Definitions, type: string): Read<unknown> {
  return (reader, key) => {
    const shape = shapeOf(types, type)
    switch (shape.kind) {
      case 'leaf':
        return shape.name === 'bool'
          ? readUint8(reader, key)
          : spelled(shape.name, leafCodec(shape.name).read(reader, key))
      case 'optional':
        return readOptional(reader, key, readerOf(types, shape.value))
      case 'array':
        return shape.length === undefined
          ? readArray(reader, key, readerOf(types, shape.item))
          : readFixedArray(reader, key, readerOf(types, shape.item), shape.length)
      case 'struct': {
        const entries: [string, unknown][] = []
        reader.enter(key)
        for (const [name, field] of shape.fields) {
          if (reader.remaining > 0 || !isExtension(field))
            entries.push([name, readerOf(types, field)(reader, name)])
        }
        reader.depth--
        if (entries.length === 0) throw reader.error(key, 'nodes cannot unpack a struct with no fields')
        return Object.fromEntries(entries)
      }
      case 'variant': {
        const position = readVaruint32(reader, key)
        const member = shape.members[position]
        reader.enter(key)
        if (member === undefined) throw unknownMember(reader, position)
        return reader.leave([member, readerOf(types, member)(reader, undefined)])
      }
    }
  }
}

function spelled(type: string, value: unknown): unknown {
  if (typeof value === 'bigint')
    return type.endsWith('64') && value < 2n ** 32n && value > -(2n ** 32n) ? Number(value) : String(value)
  switch (type) {
    case 'bytes':
      return toHex(value as Uint8Array)
    case 'float32':
    case 'float64':
      return floatText(value as number)
    case 'float128':
      return `0x${value}`
    case 'time_point':
      return (value as string).replace(/(\.\d{3})\d+$/, '$1')
    case 'public_key':
      return legacyKey(value as string)
    default:
      return value
  }
}

/** Nodes write a float with 17 decimals, and never with an exponent. */
export function floatText(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : value < 0 ? '-inf' : 'inf'
  if (Math.abs(value) >= 1e21) return `${BigInt(value)}.${'0'.repeat(17)}`
  return (Object.is(value, -0) ? '-' : '') + value.toFixed(17)
}

function legacyKey(key: string): string {
  if (!key.startsWith('PUB_K1_')) return key
  const point = encode('public_key', writePublicKey, key).subarray(1)
  return `EOS${base58.encode(concatBytes(point, ripemd160(point).subarray(0, 4)))}`
}
