// Guards the JSON parsers against long texts that would use up the heap.
//
// jsonc-parser 3.3.1, scanner.js: a run of blanks is built up one character at a time, and a string one escape at a
// time. V8 keeps each such step as an object of 32 bytes, so 16 MB of spaces would take 512 MB.
import { AbiError } from '../diagnostics.ts'
import { LIMITS } from '../limits.ts'

/** A text or a token up to this length cannot take much memory, whatever it holds. */
const SHORT = 1024 * 1024

export interface Survey {
  /** The text for jsonc-parser. Long runs of blanks and long strings are replaced, and every token keeps its place. */
  masked: string
  /** Whether the text may be given to `JSON.parse`. A long text that is broken or nests past the limit may not. */
  isSafeToParse: boolean
}

/** Counts the keys and values of a long text without building them, and throws if there are too many. */
export function survey(text: string, file: string | undefined): Survey {
  if (text.length <= SHORT) return { masked: text, isSafeToParse: true }
  const token = /[ \t]+|\/\/[^\r\n]*|\/\*|["[\]{}]|[\w.+-]+/g
  let masked = ''
  let copied = 0
  let items = 0
  let depth = 0
  const mask = (start: number, replacement: string): void => {
    masked += text.slice(copied, start) + replacement
    copied = start + replacement.length
  }

  // The parser stops where the text nests too deeply, so nothing after that needs a look.
  for (let match = token.exec(text); match && depth <= LIMITS.nesting; match = token.exec(text)) {
    const { 0: found, index } = match
    const first = found[0]!
    if (first === ' ' || first === '\t') {
      // A comment is skipped in one step. The space in front keeps it from joining a stray slash.
      if (found.length > SHORT) mask(index, ` /*${' '.repeat(found.length - 5)}*/`)
    } else if (first === '/') {
      const end = found === '/*' ? text.indexOf('*/', index + 2) : undefined
      if (end !== undefined) token.lastIndex = end === -1 ? text.length : end + 2
    } else if (first === ']' || first === '}') {
      depth--
    } else if (++items > LIMITS.jsonItems) {
      throw new AbiError(
        'limit',
        `the JSON has more than the limit of ${LIMITS.jsonItems} keys and values.`,
        { file },
      )
    } else if (first === '[' || first === '{') {
      depth++
    } else if (first === '"') {
      const end = endOfValidText(text, index + 1)
      if (end - index > SHORT) mask(index + 1, '_'.repeat(end - index - 1))
      token.lastIndex = end + 1
      // The string is broken. The parser needs only the fault itself, and would read the whole string first.
      if (end < text.length && text[end] !== '"')
        return {
          masked: `${masked}${text.slice(copied, end + (text[end] === '\\' ? 2 : 1))}"`,
          isSafeToParse: false,
        }
    }
  }
  return { masked: masked + text.slice(copied), isSafeToParse: depth <= LIMITS.nesting }
}

/** Reads a string's content from `start`, and returns the position of its closing quote or of its first fault. */
function endOfValidText(text: string, start: number): number {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: JSON allows none of them in a string
  const piece = /[^"\\\u0000-\u001f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y
  let end = start
  for (piece.lastIndex = start; piece.test(text); ) end = piece.lastIndex
  return end
}

/** The value of the string token at `offset`. jsonc-parser's own value may be masked, or be made of many pieces. */
export function stringAt(text: string, offset: number, length: number): string {
  return JSON.parse(text.slice(offset, offset + length))
}
