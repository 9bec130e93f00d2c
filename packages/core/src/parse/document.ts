import { fromHex, toBytes } from '@abi2ts/runtime/codec'
import type { Abi } from '../abi.ts'
import { AbiError, type Diagnostic, type Place } from '../diagnostics.ts'
import { decodeText, findNonUtf8, isUtf32 } from './encoding.ts'
import { unfence } from './fence.ts'
import { createLocator, parseJson } from './json.ts'
import { looksPacked } from './packed.ts'
import { type AbiDocument, checkSize, readJson, readPacked } from './value.ts'

export type { AbiDocument }

/** A file's bytes or text, or parsed JSON: a bare ABI, a `get_abi` or `get_raw_abi` reply, or a packed ABI. */
export type AbiSource = string | Uint8Array | object

export interface ParseOptions {
  /** The name that diagnostics give the source. */
  file?: string | undefined
}

/** Lets an `Abi` from `parseAbi` keep its lines and columns while staying plain data. */
const origins = new WeakMap<object, AbiDocument>()

/** Reads and checks an ABI. Throws an `AbiError` that names the place and the cause. */
export function parseAbi(source: AbiSource, options: ParseOptions = {}): Abi {
  const document = readDocument(source, options.file)
  origins.set(document.abi, document)
  return document.abi
}

export function readDocument(source: AbiSource, file?: string): AbiDocument {
  if (typeof source === 'string') return readText(source, file)
  const bytes = source instanceof ArrayBuffer ? new Uint8Array(source) : toBytes(source)
  if (bytes) return readBytes(bytes, file)
  const origin = origins.get(source)
  // The caller may have changed the object since it was parsed, so it is checked again.
  const document = readJson(source, file, origin?.locate ?? (() => ({ file })))
  return origin ? { ...document, account: origin.account, notes: origin.notes } : document
}

function readBytes(bytes: Uint8Array, file: string | undefined): AbiDocument {
  checkSize(bytes.length, file)
  if (String.fromCharCode(...bytes.subarray(0, 4)) === '\0asm') {
    throw new AbiError('wasm', "this is a contract's WASM code. Give the .abi file that was built with it.", {
      file,
    })
  }
  if (isUtf32(bytes)) throw new AbiError('syntax', 'the file is in UTF-32. Save it as UTF-8.', { file })
  const text = decodeText(bytes)
  const isPacked = looksPacked(bytes) && !/^\s*[{[/]/.test(text)
  if (isPacked) return readPacked(bytes, file)
  const stray = findNonUtf8(bytes, text)
  return stray ? readLegacyText(text, { file, ...stray }) : readText(text, file)
}

/** A file does not say which code page it is in, so none is guessed. `stray` is its first byte that is not UTF-8. */
function readLegacyText(text: string, stray: Place): AbiDocument {
  const cause = 'the file is not UTF-8'
  const remedy = 'If it is in a code page such as Windows-1252 or Shift-JIS, save it as UTF-8.'
  try {
    const message = `${cause}, so some characters from here on are read as U+FFFD. ${remedy}`
    const note: Diagnostic = { severity: 'note', code: 'encoding', message, ...stray }
    return { ...readText(text, stray.file), notes: [note] }
  } catch (error) {
    // The second byte of a character can be a backslash, which breaks the string that it is in.
    const fault = error instanceof AbiError && error.code === 'syntax' ? error.diagnostic : undefined
    if (!fault || (fault.line ?? 0) < stray.line!) throw error
    const { message, file, line, column } = fault
    const hint = `The cause may be that ${cause} (first at line ${stray.line}). ${remedy}`
    throw new AbiError('syntax', `${message} ${hint}`, { file, line, column })
  }
}

function readText(source: string, file: string | undefined): AbiDocument {
  checkSize(source.length, file)
  const text = unfence(source.replace(/^\uFEFF+/, ''), file)
  const trimmed = text.trim()
  if (trimmed === '') throw new AbiError('empty', 'the ABI is empty.', { file })
  if (trimmed.startsWith('<')) {
    throw new AbiError('syntax', 'this is an HTML or XML page, not an ABI. Download the raw file.', { file })
  }
  // `setabi` transactions show the packed ABI as hex.
  const packed = /^[\da-f]{16}/i.test(trimmed) ? fromHex(trimmed) : undefined
  if (packed && looksPacked(packed)) return readPacked(packed, file)
  return readJson(parseJson(text, file), file, createLocator(text, file))
}
