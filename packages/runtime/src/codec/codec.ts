import { describeValue } from '@abi2ts/text'
import { Abi2tsError } from '../errors/index.ts'
import type { Bytes } from './wire/cursor.ts'
import { toHex } from './wire/hex.ts'
import { type Read, Reader, type ReadRules } from './wire/reader.ts'
import { type Write, type WriteRules, Writer } from './wire/writer.ts'

/**
 * Packs and unpacks one ABI type. On bad input each function throws a `CodecError`, whose `path` says where in the
 * value the fault lies.
 * @example
 * const { unlock } = token_codecs.actions
 * unlock.decode(unlock.encode({ id: 7 })) // { id: 7n }
 */
export interface Codec<Input, Decoded> {
  /**
   * Checks a value and packs it into the bytes that the chain takes. Keys that a struct does not have are ignored.
   * @example token_codecs.actions.unlock.encode({ id: 7 }) // Uint8Array [7, 0, 0, 0, 0, 0, 0, 0]
   */
  encode: (value: Input) => Bytes
  /**
   * Does what `encode` does, and returns the bytes as hex.
   * @example token_codecs.actions.unlock.encodeHex({ id: 7 }) // '0700000000000000'
   */
  encodeHex: (value: Input) => string
  /**
   * Unpacks a value from bytes or hex. Bytes that are left over after the value are ignored, as they are by contracts
   * and nodes. The result shares no memory with the input.
   * @example token_codecs.tables.accounts.decode('10270000000000000458505200000000') // { balance: '1.0000 XPR' }
   */
  decode: (data: Uint8Array | string) => Decoded
  /**
   * Checks a value as a node, Hyperion or `toJson` wrote it in JSON, and returns what `decode` would. It refuses a
   * number from 2^53 up, because `JSON.parse` may have changed its digits.
   * @example token_codecs.actions.unlock.fromJson({ id: '7' }) // { id: 7n }
   */
  fromJson: (json: unknown) => Decoded
}

/** A group of codecs, by the names that the ABI gives its actions, tables or types. */
export type Codecs = Readonly<Record<string, Codec<never, unknown>>>

/** The rules for bytes that a node unpacks itself: table rows, packed ABIs and transactions. */
export const AS_NODE: ReadRules = { asNode: true }

const FROM_JSON: WriteRules = { isJson: true }

/** A buffer that has grown beyond this size is dropped after its call, so that one large value does not hold memory. */
const MAX_IDLE_BYTES = 65_536

// One writer and one reader are reused from call to call. Each is taken out of its variable while it is in use, because
// a getter of the value may call a codec too.
let idleWriter: Writer | undefined
let idleReader: Reader | undefined

/** Packs a value and returns the writer that holds its bytes. The next call overwrites them. */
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

/** Packs a value with `write`. `name` starts the path in each error. */
export function encode<T>(name: string, write: Write<T>, value: T, rules?: WriteRules): Bytes {
  const writer = fill(name, write, value, rules)
  return writer.bytes.slice(0, writer.pos)
}

/** Unpacks a value with `read`. `name` starts the path in each error. */
export function decode<T>(name: string, read: Read<T>, data: Uint8Array | string, rules?: ReadRules): T {
  const reader = idleReader ?? new Reader()
  idleReader = undefined
  if (!reader.load(data, rules)) {
    throw reader.error(name, `expected a Uint8Array or hex text, got ${describeValue(data)}`)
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
      const writer = fill(name, write, value)
      return toHex(writer.bytes, 0, writer.pos)
    },
    decode: (data, rules?: ReadRules) => decode(name, read, data, rules?.spare ? rules : kind && AS_NODE),
    // The value is packed and unpacked again, so that it gets the same checks and spellings as packed data.
    fromJson: (json, rules?: WriteRules) =>
      decode(name, read, encode(name, write, json as Input, rules?.writeMalformed ? rules : FROM_JSON)),
  }
}

/** The codec of that name. `kind` is the word for it in the error, such as "action". */
export function codecOf(codecs: Codecs, kind: string, name: string): Codec<unknown, unknown> {
  if (Object.hasOwn(codecs, name)) return codecs[name] as Codec<unknown, unknown>
  throw new Abi2tsError(`the ABI has no ${kind} ${describeValue(name)}`)
}

/** For generated code: returns the action with its data checked and packed as hex. */
export function packAction<Action extends { name: string; data: unknown }>(
  codecs: Codecs,
  action: Action,
): Omit<Action, 'data'> & { data: string } {
  return { ...action, data: codecOf(codecs, 'action', action.name).encodeHex(action.data) }
}
