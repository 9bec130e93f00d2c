import { ripemd160 } from '@noble/hashes/legacy.js'
import { fromBase58, toBase58 } from '../wire/base58.ts'
import type { Key } from '../wire/cursor.ts'
import { Reader } from '../wire/reader.ts'
import { Writer } from '../wire/writer.ts'
import { readVaruint32 } from './small-integers.ts'

// On the wire, a key or signature is a tag that names its curve, and then a payload. Its text is a prefix, the curve's
// name, and base58 of the payload with a checksum.

/** The curves, in the order of their tags. */
const CURVES = ['K1', 'R1', 'WA']
const WEBAUTHN = 2

/** A WebAuthn payload has no fixed size. By default a chain takes no transaction that is larger than this. */
const MAX_PAYLOAD = 524_288

/**
 * The longest text that is written, except for the data of an executed action. Base58 of the largest payload takes
 * about a second, and a server that checks requests with a schema must not let a stranger spend that.
 */
const MAX_TEXT = 32_768

interface Format {
  prefix: string
  /** Copies a payload from the reader to the writer. */
  copy(reader: Reader, writer: Writer, tag: number, key: Key): void
}

function copyFixed(reader: Reader, writer: Writer, length: number, key: Key): void {
  const from = reader.take(length, key)
  const to = writer.reserve(length)
  const source = reader.bytes
  const target = writer.bytes
  for (let i = 0; i < length; i++) target[to + i] = source[from + i]!
}

/** The length is written anew, so that a key has the same text however its sender spelled the length. */
function copySized(reader: Reader, writer: Writer, key: Key): void {
  const length = readVaruint32(reader, key)
  writer.varuint(length)
  copyFixed(reader, writer, length, key)
  if (writer.pos > MAX_PAYLOAD) throw reader.error(key, `longer than ${MAX_PAYLOAD} bytes`)
}

const PUBLIC_KEY: Format = {
  prefix: 'PUB_',
  // A WebAuthn key adds a byte for the user's presence, and the name of the relying party.
  copy(reader, writer, tag, key) {
    copyFixed(reader, writer, tag === WEBAUTHN ? 34 : 33, key)
    if (tag === WEBAUTHN) copySized(reader, writer, key)
  },
}

const SIGNATURE: Format = {
  prefix: 'SIG_',
  // A WebAuthn signature adds the authenticator's data and the client's JSON.
  copy(reader, writer, tag, key) {
    copyFixed(reader, writer, 65, key)
    if (tag !== WEBAUTHN) return
    copySized(reader, writer, key)
    copySized(reader, writer, key)
  },
}

let payloadReader: Reader | undefined
let payloadWriter: Writer | undefined

/**
 * Reads a payload and returns it with its checksum, in a buffer that the next call overwrites. The checksum is the
 * first four bytes of RIPEMD-160 over the payload and `curve`.
 */
function withChecksum(reader: Reader, key: Key, format: Format, tag: number, curve: string): Uint8Array {
  payloadWriter ??= new Writer()
  const writer = payloadWriter
  writer.pos = 0
  format.copy(reader, writer, tag, key)
  const length = writer.reserve(4)
  const { bytes } = writer
  for (let i = 0; i < curve.length; i++) bytes[length + i] = curve.charCodeAt(i)
  const digest = ripemd160(bytes.subarray(0, length + curve.length))
  for (let i = 0; i < 4; i++) bytes[length + i] = digest[i]!
  return bytes.subarray(0, length + 4)
}

/** The payload and checksum, if the text is base58 of a payload with the right length and checksum. */
function parsePayload(text: string, format: Format, tag: number, curve: string): Uint8Array | undefined {
  try {
    const given = fromBase58(text)
    payloadReader ??= new Reader()
    payloadReader.load(given)
    const wanted = withChecksum(payloadReader, undefined, format, tag, curve)
    if (payloadReader.remaining !== 4 || given.length !== wanted.length) return undefined
    for (let i = given.length - 4; i < given.length; i++) if (given[i] !== wanted[i]) return undefined
    return given
  } catch {
    return undefined
  }
}

function writeCurvePoint(writer: Writer, value: string, key: Key, format: Format): void {
  const { prefix } = format
  if (typeof value !== 'string') throw writer.mismatch(key, `text that starts with ${prefix}`, value)
  const isLegacy = format === PUBLIC_KEY && value.startsWith('EOS')
  const tag = isLegacy
    ? 0
    : value.startsWith(prefix) && value[6] === '_'
      ? CURVES.indexOf(value.slice(4, 6))
      : -1
  if (tag === -1) {
    // The text may be a private key, so it stays out of the message and of any log.
    const forms = CURVES.map((curve) => `${prefix}${curve}_`).join(', ')
    throw writer.error(key, `expected text that starts with one of ${forms}, got other text`)
  }
  // The checksum of a legacy key leaves out the curve's name.
  const payload =
    value.length <= (writer.rules?.writeMalformed ? 2 * MAX_PAYLOAD : MAX_TEXT) &&
    parsePayload(value.slice(isLegacy ? 3 : 7), format, tag, isLegacy ? '' : CURVES[tag]!)
  if (!payload) throw writer.mismatch(key, 'base58 with the right length and checksum', value)
  writer.byte(tag)
  writer.append(payload)
  // The checksum belongs to the text only.
  writer.pos -= 4
}

function readCurvePoint(reader: Reader, key: Key, format: Format): string {
  const tag = readVaruint32(reader, key)
  const curve = CURVES[tag]
  if (!curve) throw reader.error(key, `unknown key type ${tag}`)
  return `${format.prefix}${curve}_${toBase58(withChecksum(reader, key, format, tag, curve))}`
}

/** For generated code: writes a `public_key`. */
export function writePublicKey(writer: Writer, value: string, key: Key): void {
  writeCurvePoint(writer, value, key, PUBLIC_KEY)
}

/** For generated code: writes a `signature`. */
export function writeSignature(writer: Writer, value: string, key: Key): void {
  writeCurvePoint(writer, value, key, SIGNATURE)
}

/** For generated code: reads a `public_key`. */
export function readPublicKey(reader: Reader, key: Key): string {
  return readCurvePoint(reader, key, PUBLIC_KEY)
}

/** For generated code: reads a `signature`. */
export function readSignature(reader: Reader, key: Key): string {
  return readCurvePoint(reader, key, SIGNATURE)
}
