import { describeValue, printable } from '@abi2ts/text'
import { Abi2tsError, CodecError } from '../errors/index.ts'
import type { Bytes } from './wire/cursor.ts'
import { toHex } from './wire/hex.ts'
import { type Read, Reader, type ReadRules } from './wire/reader.ts'
import { type Write, type WriteRules, Writer } from './wire/writer.ts'

/** Packs and unpacks one ABI type. Each function throws a `CodecError` that names the path of the fault. */
export interface Codec<Input, Decoded> {
  encode: (value: Input) => Bytes
  /** The same bytes, as hex. */
  encodeHex: (value: Input) => string
  /** Takes bytes or hex. Bytes left over after the value are ignored, as on nodes. */
  decode: (data: Uint8Array | string) => Decoded
  /** Checks a value as nodes and Hyperion write it in JSON, and returns what `decode` would. */
  fromJson: (json: unknown) => Decoded
}

/** Codecs by ABI name. */
export type Codecs = Readonly<Record<string, Codec<never, unknown>>>

/** The rules for bytes that a node unpacks itself: table rows, packed ABIs and transactions. */
export const AS_NODE: ReadRules = { asNode: true }

const FROM_JSON: WriteRules = { isJson: true }

const MAX_IDLE_BYTES = 65_536

// One writer and one reader serve call after call. Each is taken out while in use, in case a getter encodes too.
let idleWriter: Writer | undefined
let idleReader: Reader | undefined

/** The writer that holds the value's bytes, until the next call. */
export function fill<T>(name: string, write: Write<T>, value: T, rules?: WriteRules): Writer {
  const writer = idleWriter ?? new Writer()
  idleWriter = writer.gap = undefined
  writer.pos = 0
  writer.rules = rules
  write(writer, value, name)
  const { gap } = writer as Writer
  if (gap && gap.pos < writer.pos) throw gap.error(gap.keys)
  if (writer.bytes.length <= MAX_IDLE_BYTES) idleWriter = writer
  return writer
}

export function encode<T>(name: string, write: Write<T>, value: T, rules?: WriteRules): Bytes {
  const { bytes, pos } = fill(name, write, value, rules)
  return bytes.slice(0, pos)
}

export function decode<T>(name: string, read: Read<T>, data: Uint8Array | string, rules?: ReadRules): T {
  const reader = idleReader ?? new Reader()
  idleReader = undefined
  if (!reader.load(data, rules)) {
    throw new CodecError(printable(name), `expected a Uint8Array or hex text, got ${describeValue(data)}`)
  }
  const value = read(reader, name)
  if (reader.bytes.length <= MAX_IDLE_BYTES) idleReader = reader
  return value
}

/**
 * For generated code: joins a type's writer and reader into a codec.
 * @param name Starts the path in each error.
 * @param kind `'row'` for the codec of a table, which reads odd bytes as a node does and not as a contract does.
 */
export function createCodec<Input, Decoded>(
  name: string,
  write: Write<Input>,
  read: Read<Decoded>,
  kind?: 'row',
): Codec<Input, Decoded> {
  // `decode` and `fromJson` have a second parameter that only the functions of `sources.ts` use. A program that
  // writes `list.map(codec.decode)` passes something else there, so each checks for a key that those rules have.
  return {
    encode: (value) => encode(name, write, value),
    encodeHex(value) {
      const { bytes, pos } = fill(name, write, value)
      return toHex(bytes, 0, pos)
    },
    decode: (data, rules?: ReadRules) => decode(name, read, data, rules?.spare ? rules : kind && AS_NODE),
    // By way of the bytes, so that both checks and spellings are the ones that packed data gets.
    fromJson: (json, rules?: WriteRules) =>
      decode(name, read, encode(name, write, json as Input, rules?.writeMalformed ? rules : FROM_JSON)),
  }
}

export function codecOf(codecs: Codecs, kind: string, name: string): Codec<unknown, unknown> {
  if (Object.hasOwn(codecs, name)) return codecs[name] as Codec<unknown, unknown>
  throw new Abi2tsError(`the ABI has no ${kind} ${describeValue(name)}`)
}

export function packAction<Action extends { name: string; data: unknown }>(
  codecs: Codecs,
  action: Action,
): Omit<Action, 'data'> & { data: string } {
  return { ...action, data: codecOf(codecs, 'action', action.name).encodeHex(action.data) }
}
