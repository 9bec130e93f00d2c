import { fill, gapError, type Key, MAX_DEPTH, type Tokens, tokenRules } from '../codec/index.ts'
import { CodecError } from '../errors/index.ts'
import { createWriters, type Definition, type Definitions, type LeafWriters } from '../layout/index.ts'

type Path = readonly (string | number)[]

export interface Issue {
  message: string
  path: Path
}

/**
 * Validation stops after this many faults. A request can hold millions of wrong values, and each costs an error
 * object.
 */
const MAX_ISSUES = 1000

/**
 * Lists the faults of a value. It encodes the value with the codecs' own functions, so that it has exactly their
 * rules, but goes on after each fault.
 */
export function findIssues(
  types: Definitions,
  root: Definition,
  rootValue: unknown,
  leaves: LeafWriters,
  tokens: Tokens,
): Issue[] {
  const issues: Issue[] = []
  const omitted: { pos: number; path: Path }[] = []
  let hasStopped = false

  // A writer gives no key to the value inside a variant or an optional. In an issue's path, a variant's value is step 1
  // of its pair, so this list notes which levels are variants.
  const isVariantAt: boolean[] = []
  const pathOf = ([, ...keys]: readonly Key[]): Path =>
    keys.flatMap((key, depth) => key ?? (isVariantAt[depth] ? 1 : []))

  const writerOf = createWriters(types, leaves, (write, shape) => (writer, value, key) => {
    if (hasStopped) return
    const { depth } = writer
    isVariantAt[depth] = shape.kind === 'variant'
    try {
      write(writer, value, key)
    } catch (error) {
      if (!(error instanceof CodecError)) throw error
      // Stop at the depth limit too, since a value that holds itself would reach it again on every branch.
      hasStopped = writer.depth === MAX_DEPTH || issues.length + 1 === MAX_ISSUES
      writer.depth = depth
      issues.push({ message: error.problem, path: pathOf(writer.pathTo(key)) })
      // Once it is corrected, the value will take bytes. This byte stands for them, so that an extension which was left
      // out before it is reported too.
      writer.byte(0)
    }
    if (writer.gap && omitted.length < MAX_ISSUES)
      omitted.push({ pos: writer.gap.pos, path: pathOf(writer.gap.keys) })
    writer.gap = undefined
  })

  const end = fill('', writerOf(root), rootValue, tokenRules(tokens)).pos
  const gaps = omitted.filter(({ pos }) => pos < end)
  return [...issues, ...gaps.map(({ path }) => ({ message: gapError(['']).problem, path }))].slice(
    0,
    MAX_ISSUES,
  )
}
