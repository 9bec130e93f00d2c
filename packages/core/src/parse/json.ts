import { type Node, parseTree, printParseErrorCode, visit } from 'jsonc-parser'
import type { AbiPath } from '../abi.ts'
import { AbiError, type Place } from '../diagnostics.ts'
import { LIMITS } from '../limits.ts'

const LENIENT = { allowTrailingComma: true }

/** Up to this length even a text of nothing but brackets is cheap to parse before its depth is known. */
const NATIVE_PARSE_LIMIT = 1024 * 1024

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
  if (text.length <= NATIVE_PARSE_LIMIT) {
    try {
      const value: unknown = JSON.parse(text)
      if (!isDeeperThan(value, LIMITS.nesting)) return value
    } catch {
      // The lenient parser either reads it or names the place.
    }
  }
  return parseLenient(text, file)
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

function parseLenient(text: string, file: string | undefined): unknown {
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
    text,
    {
      onObjectBegin: (_offset, _length, line, column) => open({}, line, column),
      onArrayBegin: (_offset, _length, line, column) => open([], line, column),
      onObjectEnd: close,
      onArrayEnd: close,
      onObjectProperty: (name) => {
        key = name
      },
      onLiteralValue: add,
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

/** Finds the line and column of a path in text that `parseJson` accepted. Indexes the text on first use. */
export function createLocator(text: string, file?: string): (path: AbiPath) => Place {
  let tree: Node | undefined
  let lineStarts: number[] | undefined
  const members = new Map<Node, Map<unknown, Node | undefined>>()

  // Keys are indexed, or many faults in an object of many keys would take quadratic time. The last of a key wins.
  function childOf(node: Node, step: string | number): Node | undefined {
    if (typeof step === 'number') return node.children?.[step]
    if (!members.has(node)) {
      members.set(node, new Map(node.children?.map(({ children }) => [children?.[0]?.value, children?.[1]])))
    }
    return members.get(node)!.get(step)
  }

  return (path) => {
    tree ??= parseTree(text, [], LENIENT)!
    lineStarts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)]
    // A missing key is reported at the object that lacks it.
    let node = tree
    for (const step of path) node = childOf(node, step) ?? node
    const line = lastIndexAtMost(lineStarts, node.offset)
    return { file, line: line + 1, column: node.offset - lineStarts[line]! + 1 }
  }
}

function lastIndexAtMost(sorted: readonly number[], target: number): number {
  let low = 0
  let high = sorted.length - 1
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (sorted[middle]! <= target) low = middle
    else high = middle - 1
  }
  return low
}
