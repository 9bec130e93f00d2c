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

/** The payload and its checksum: four bytes of RIPEMD-160 over the payload and the curve's name. */
function withChecksum(payload: Uint8Array, curve: string): Uint8Array {
  const { length } = payload
  const hashed = new Uint8Array(length + curve.length)
  hashed.set(payload)
  for (let i = 0; i < curve.length; i++) hashed[length + i] = curve.charCodeAt(i)
  const digest = ripemd160(hashed)
  const result = new Uint8Array(length + 4)
  result.set(payload)
  for (let i = 0; i < 4; i++) result[length + i] = digest[i]!
  return result
}

/** The payload, if the text is base58 of one with the right length and checksum. */
function parsePayload(text: string, format: Format, tag: number, curve: string): Uint8Array | undefined {
  try {
    const bytes = base58.decode(text)
    const payload = bytes.slice(0, -4)
    const reader = new Reader(payload)
    format.skip(reader, tag, undefined)
    const isIntact =
      reader.remaining === 0 && withChecksum(payload, curve).every((byte, i) => byte === bytes[i])
    return isIntact ? payload : undefined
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
}

function readCurvePoint(reader: Reader, key: Key, format: Format): string {
  const tag = readVaruint32(reader, key)
  const curve = CURVES[tag]
  if (!curve) throw reader.error(key, `unknown key type ${tag}`)
  const start = reader.pos
  format.skip(reader, tag, key)
  if (reader.pos - start > MAX_PAYLOAD) throw reader.error(key, `longer than ${MAX_PAYLOAD} bytes`)
  return `${format.prefix}${curve}_${base58.encode(withChecksum(reader.bytes.subarray(start, reader.pos), curve))}`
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
