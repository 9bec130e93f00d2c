import { decode, encode, type Read, readUint8, toHex, writePublicKey } from '@abi2ts/runtime/codec'
import { createReaders, type Definitions, LEAF_READERS, type Shape } from '@abi2ts/runtime/layout'
import { ripemd160 } from '@noble/hashes/legacy.js'
import { concatBytes } from '@noble/hashes/utils.js'
import { base58 } from '@scure/base'

/** Packed data as a node writes it in JSON. `name` starts the path in a `CodecError`. */
export function nodeJson(types: Definitions, type: string, name: string, data: Uint8Array): unknown {
  return decode(name, createReaders(types, LEAF_READERS, asOnNodes)(type), data)
}

function asOnNodes(read: Read<unknown>, shape: Shape): Read<unknown> {
  if (shape.kind === 'leaf')
    return shape.name === 'bool' ? readUint8 : (reader, key) => spelled(shape.name, read(reader, key))
  if (shape.kind !== 'struct') return read
  return (reader, key) => {
    const struct = read(reader, key) as object
    if (Object.keys(struct).length === 0)
      throw reader.error(key, 'nodes cannot unpack a struct with no fields')
    return struct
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
