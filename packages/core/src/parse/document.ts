import { fromHex, toBytes } from '@abi2ts/runtime/codec'
import type { Abi } from '../abi.ts'
import { AbiError, type Diagnostic, type Place } from '../diagnostics.ts'
import { decodeText, findNonUtf8, isUtf32 } from './encoding.ts'
import { unfence } from './fence.ts'
import { parseJson } from './json.ts'
import { createLocator } from './locator.ts'
import { looksPacked } from './packed.ts'
import { checkSize } from './size.ts'
import { type AbiDocument, readJson, readPacked } from './value.ts'

export type { AbiDocument }

/** A file's bytes or text, or parsed JSON: a bare ABI, a `get_abi` or `get_raw_abi` reply, or a packed ABI. */
export type AbiSource = string | Uint8Array | object

/** The options of `parseAbi` and `lintAbi`. */
export interface ParseOptions {
  /** The name that diagnostics give the source. */
  file?: string | undefined
}

/** The document behind each `Abi` that `parseAbi` returned. The `Abi` stays plain data, yet keeps its lines and columns. */
const origins = new WeakMap<object, AbiDocument>()

/**
 * Reads an ABI, checks its shape, and fills in the sections that it leaves out. If the source cannot be read, it throws
 * an `AbiError` that names the place and the cause.
 *
 * @example
 * const abi = parseAbi(await readFile('token.abi.json'), { file: 'token.abi.json' })
 * abi.actions.some((action) => action.name === 'transfer') // true
 */
export function parseAbi(source: AbiSource, options: ParseOptions = {}): Abi {
  const document = readDocument(source, options.file)
  origins.set(document.abi, document)
  return document.abi
}

/** Reads any kind of source. `file` is the name that errors give it. */
export function readDocument(source: AbiSource, file?: string): AbiDocument {
  if (typeof source === 'string') return readText(source, file)
  const bytes = source instanceof ArrayBuffer ? new Uint8Array(source) : toBytes(source)
  if (bytes) return readBytes(bytes, file)
  const origin = origins.get(source)
  // The caller may have changed the object since it was parsed, so it is checked again.
  const document = readJson(source, file, origin?.locate ?? (() => ({ file })))
  if (!origin) return document
  return {
    ...document,
    file: file ?? origin.file,
    account: origin.account,
    notes: origin.notes,
    calls: document.calls ?? origin.calls,
  }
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

/**
 * Reads a file that is not valid UTF-8, and adds a note about that. A file does not say which code page it is in, so
 * none is guessed. `stray` is the place of its first byte that is not UTF-8.
 */
function readLegacyText(text: string, stray: Place): AbiDocument {
  const cause = 'the file is not UTF-8'
  const remedy = 'If it is in a code page such as Windows-1252 or Shift-JIS, save it as UTF-8.'
  try {
    const message = `${cause}, so some characters from here on are read as U+FFFD. ${remedy}`
    const note: Diagnostic = { severity: 'note', code: 'encoding', message, ...stray }
    return { ...readText(text, stray.file), notes: [note] }
  } catch (error) {
    // In Shift-JIS, the second byte of a character can be a backslash, which breaks the JSON string around it.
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
  // Explorers show the packed ABI of a `setabi` action as hex, and users paste that.
  const packed = /^[\da-f]{16}/i.test(trimmed) ? fromHex(trimmed) : undefined
  if (packed && looksPacked(packed)) return readPacked(packed, file)
  return readJson(parseJson(text, file), file, createLocator(text, file))
}
