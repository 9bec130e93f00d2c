import { ripemd160 } from '@noble/hashes/legacy.js'
import { base58 } from '@scure/base'
import type { Key } from '../wire/cursor.ts'
import { Reader } from '../wire/reader.ts'
import type { Writer } from '../wire/writer.ts'
import { readVaruint32 } from './small-integers.ts'

/** In the order of their wire tags. */
const CURVES = ['K1', 'R1', 'WA']
const WEBAUTHN = 2

/** Base58 takes quadratic time, and the library stops at 2,048 bytes, checksum included. */
const MAX_BYTES = 2048
const MAX_PAYLOAD = 2044

interface Format {
  prefix: string
  /** Steps over a payload. */
  skip(reader: Reader, tag: number, key: Key): void
}

function skipSized(reader: Reader, key: Key): void {
  reader.take(readVaruint32(reader, key), key)
}

const PUBLIC_KEY: Format = {
  prefix: 'PUB_',
  // WebAuthn adds a presence byte and the relying party.
  skip(reader, tag, key) {
    reader.take(tag === WEBAUTHN ? 34 : 33, key)
    if (tag === WEBAUTHN) skipSized(reader, key)
  },
}

const SIGNATURE: Format = {
  prefix: 'SIG_',
  // WebAuthn adds the authenticator's data and the client's JSON.
  skip(reader, tag, key) {
    reader.take(65, key)
    if (tag !== WEBAUTHN) return
    skipSized(reader, key)
    skipSized(reader, key)
  },
}

/** A payload, and room for its checksum or the curve's name. */
const work = /* @__PURE__ */ new Uint8Array(MAX_BYTES)

/** A checksum is four bytes of RIPEMD-160 over the payload and the curve's name. This leaves both in `work`. */
function putWithChecksum(bytes: Uint8Array, start: number, length: number, curve: string): void {
  for (let i = 0; i < length; i++) work[i] = bytes[start + i]!
  for (let i = 0; i < curve.length; i++) work[length + i] = curve.charCodeAt(i)
  const digest = ripemd160(work.subarray(0, length + curve.length))
  for (let i = 0; i < 4; i++) work[length + i] = digest[i]!
}

let payloadReader: Reader | undefined

/** The payload and checksum, if the text is base58 of a payload with the right length and checksum. */
function parsePayload(text: string, format: Format, tag: number, curve: string): Uint8Array | undefined {
  try {
    const bytes = base58.decode(text)
    payloadReader ??= new Reader()
    payloadReader.load(bytes)
    format.skip(payloadReader, tag, undefined)
    const { pos, remaining } = payloadReader
    if (remaining !== 4 || pos > MAX_PAYLOAD) return undefined
    putWithChecksum(bytes, 0, pos, curve)
    for (let i = pos; i < bytes.length; i++) if (bytes[i] !== work[i]) return undefined
    return bytes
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
  const payload = parsePayload(value.slice(isLegacy ? 3 : 7), format, tag, isLegacy ? '' : CURVES[tag]!)
  if (!payload) throw writer.mismatch(key, 'base58 with the right length and checksum', value)
  writer.byte(tag)
  writer.append(payload)
  // The checksum is not sent.
  writer.pos -= 4
}

function readCurvePoint(reader: Reader, key: Key, format: Format): string {
  const tag = readVaruint32(reader, key)
  const curve = CURVES[tag]
  if (!curve) throw reader.error(key, `unknown key type ${tag}`)
  const start = reader.pos
  format.skip(reader, tag, key)
  const length = reader.pos - start
  if (length > MAX_PAYLOAD) throw reader.error(key, `longer than ${MAX_PAYLOAD} bytes`)
  putWithChecksum(reader.bytes, start, length, curve)
  return `${format.prefix}${curve}_${base58.encode(work.subarray(0, length + 4))}`
}

export function writePublicKey(writer: Writer, value: string, key: Key): void {
  writeCurvePoint(writer, value, key, PUBLIC_KEY)
}

export function writeSignature(writer: Writer, value: string, key: Key): void {
  writeCurvePoint(writer, value, key, SIGNATURE)
}

export function readPublicKey(reader: Reader, key: Key): string {
  return readCurvePoint(reader, key, PUBLIC_KEY)
}

export function readSignature(reader: Reader, key: Key): string {
  return readCurvePoint(reader, key, SIGNATURE)
}
