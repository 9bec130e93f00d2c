import { visit } from 'jsonc-parser'
import type { AbiPath } from '../abi.ts'
import type { Place } from '../diagnostics.ts'
import { LENIENT } from './json.ts'
import { stringAt, survey } from './long-json.ts'

/**
 * Every value of a JSON text, numbered in the order in which they start. It is kept as parallel lists, because a tree
 * of objects takes several times the memory.
 */
interface Outline {
  lines: number[]
  columns: number[]
  /** Each value's key, or `undefined` for an item of an array. */
  keys: (string | undefined)[]
  /** For each value, the number of the first value that follows it and is not inside it. */
  ends: number[]
}

/** Makes a function that finds the line and column of a path, in a text that `parseJson` has accepted. */
export function createLocator(text: string, file?: string): (path: AbiPath) => Place {
  // Most ABIs have no fault to locate, so the text is indexed on first use.
  let outline: Outline | undefined
  // Without this index, many faults in one long list would take quadratic time.
  const children = new Map<number, Map<string | number, number>>()

  function childOf({ keys, ends }: Outline, parent: number, step: string | number): number | undefined {
    const known = children.get(parent)
    if (known) return known.get(step)
    // Of two members with one key, the last wins, as it does in the parsed value.
    const found = new Map<string | number, number>()
    for (let child = parent + 1; child < ends[parent]!; child = ends[child]!)
      found.set(keys[child] ?? found.size, child)
    children.set(parent, found)
    return found.get(step)
  }

  return (path) => {
    outline ??= outlineOf(text, file)
    // A missing key is reported at the object that lacks it.
    let value = 0
    for (const step of path) value = childOf(outline, value, step) ?? value
    return { file, line: outline.lines[value]! + 1, column: outline.columns[value]! + 1 }
  }
}

function outlineOf(text: string, file: string | undefined): Outline {
  const { lines, columns, keys, ends }: Outline = { lines: [], columns: [], keys: [], ends: [] }
  const open: number[] = []
  let key: string | undefined
  function add(line: number, column: number): number {
    lines.push(line)
    columns.push(column)
    keys.push(key)
    key = undefined
    return ends.push(lines.length) - 1
  }
  const begin = (_offset: number, _length: number, line: number, column: number): void =>
    void open.push(add(line, column))
  const end = (): void => {
    ends[open.pop()!] = lines.length
  }
  visit(
    survey(text, file).masked,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty: (_name, offset, length) => {
        key = stringAt(text, offset, length)
      },
      onLiteralValue: (_value, _offset, _length, line, column) => void add(line, column),
    },
    LENIENT,
  )
  return { lines, columns, keys, ends }
}
