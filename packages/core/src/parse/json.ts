import { printParseErrorCode, visit } from 'jsonc-parser'
import { AbiError, type Place } from '../diagnostics.ts'
import { LIMITS } from '../limits.ts'
import { stringAt, survey } from './long-json.ts'

/** jsonc-parser allows comments by default. */
export const LENIENT = { allowTrailingComma: true }

const PROBLEMS: Readonly<Record<string, string>> = {
  InvalidSymbol: 'unexpected text',
  InvalidNumberFormat: 'a malformed number',
  PropertyNameExpected: 'expected a key in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected ":"',
  CommaExpected: 'expected ","',
  CloseBraceExpected: 'expected "}"',
  CloseBracketExpected: 'expected "]"',
  EndOfFileExpected: 'text follows the end of the document',
  UnexpectedEndOfComment: 'a comment is not closed',
  UnexpectedEndOfString: 'a string is not closed on its line',
  UnexpectedEndOfNumber: 'a number is cut short',
  InvalidUnicode: 'a string has a malformed \\u escape',
  InvalidEscapeCharacter: 'a string has a backslash that starts no escape',
  InvalidCharacter: 'a string has a raw tab or control character',
}

/** Parses JSON that may have comments and trailing commas. */
export function parseJson(text: string, file?: string): unknown {
  const { masked, isSafeToParse } = survey(text, file)
  if (isSafeToParse) {
    try {
      const value: unknown = JSON.parse(text)
      if (!isDeeperThan(value, LIMITS.nesting)) return value
    } catch {
      // The slower parser below either reads the text, or says where it is broken.
    }
  }
  return parseLenient(text, masked, file)
}

/** Applies the nesting limit to JSON that was parsed elsewhere. */
export function checkDepth(value: unknown, file: string): void {
  if (isDeeperThan(value, LIMITS.nesting)) throw tooDeep({ file })
}

function tooDeep(place: Place): AbiError {
  return new AbiError('limit', `the JSON nests deeper than the limit of ${LIMITS.nesting} levels.`, place)
}

function isDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false
  return levels === 0 || Object.values(value).some((child) => isDeeperThan(child, levels - 1))
}

function parseLenient(text: string, masked: string, file: string | undefined): unknown {
  const root: unknown[] = []
  const parents: object[] = [root]
  let key = ''
  const add = (value: unknown): void => {
    const parent = parents.at(-1)
    if (Array.isArray(parent)) parent.push(value)
    // Assignment would treat a `__proto__` key as the prototype.
    else Object.defineProperty(parent, key, { value, enumerable: true, writable: true, configurable: true })
  }
  const open = (container: object, line: number, column: number): void => {
    if (parents.length > LIMITS.nesting) throw tooDeep({ file, line: line + 1, column: column + 1 })
    add(container)
    parents.push(container)
  }
  const close = (): void => void parents.pop()
  visit(
    masked,
    {
      onObjectBegin: (_offset, _length, line, column) => open({}, line, column),
      onArrayBegin: (_offset, _length, line, column) => open([], line, column),
      onObjectEnd: close,
      onArrayEnd: close,
      onObjectProperty: (_name, offset, length) => {
        key = stringAt(text, offset, length)
      },
      onLiteralValue: (value, offset, length) =>
        add(typeof value === 'string' ? stringAt(text, offset, length) : value),
      onError: (code, offset, _length, line, column) => {
        const problem = offset >= text.length ? 'the text ends early' : PROBLEMS[printParseErrorCode(code)]
        const place = { file, line: line + 1, column: column + 1 }
        throw new AbiError('syntax', `broken JSON: ${problem ?? 'unexpected text'}.`, place)
      },
    },
    LENIENT,
  )
  return root[0]
}
