import { describeValue, printable } from '@abi2ts/text'
import { Abi2tsError, CodecError } from '../errors/index.ts'
import { gapError } from './builtins/composites.ts'
import { type Bytes, toBytes, toHex } from './wire/hex.ts'
import { type Read, Reader } from './wire/reader.ts'
import { type Write, Writer } from './wire/writer.ts'

/** Packs and unpacks one ABI type. Both functions throw a `CodecError` that names the path of the fault. */
export interface Codec<Input, Decoded> {
  encode: (value: Input) => Bytes
  /** Takes bytes or hex. Bytes left over after the value are ignored, as on nodes. */
  decode: (data: Uint8Array | string) => Decoded
}

/** Codecs by ABI name. */
export type Codecs = Readonly<Record<string, Codec<never, unknown>>>

const MAX_IDLE_BYTES = 65_536

/** One writer serves call after call. It is taken out while in use, in case a getter encodes too. */
let idle: Writer | undefined

export function encode<T>(name: string, write: Write<T>, value: T): Bytes {
  const writer = idle ?? new Writer()
  idle = undefined
  write(writer, value, name)
  const { bytes, pos, gap } = writer
  if (gap && gap.pos < pos) throw gapError(gap.keys)
  writer.pos = 0
  writer.gap = undefined
  if (bytes.length <= MAX_IDLE_BYTES) idle = writer
  return bytes.slice(0, pos)
}

export function decode<T>(name: string, read: Read<T>, data: Uint8Array | string): T {
  const bytes = toBytes(data)
  if (!bytes)
    throw new CodecError(printable(name), `expected a Uint8Array or hex text, got ${describeValue(data)}`)
  return read(new Reader(bytes), name)
}

/** `name` starts the paths in errors. */
export function createCodec<Input, Decoded>(
  name: string,
  write: Write<Input>,
  read: Read<Decoded>,
): Codec<Input, Decoded> {
  return { encode: (value) => encode(name, write, value), decode: (data) => decode(name, read, data) }
}

export function codecOf(codecs: Codecs, kind: string, name: string): Codec<unknown, unknown> {
  if (Object.hasOwn(codecs, name)) return codecs[name] as Codec<unknown, unknown>
  throw new Abi2tsError(`the ABI has no ${kind} ${describeValue(name)}`)
}

export function packAction<Action extends { name: string; data: unknown }>(
  codecs: Codecs,
  action: Action,
): Omit<Action, 'data'> & { data: string } {
  return { ...action, data: toHex(codecOf(codecs, 'action', action.name).encode(action.data)) }
}
