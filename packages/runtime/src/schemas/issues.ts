import { fill, gapError, type Key, MAX_DEPTH, type Tokens, tokenRules } from '../codec/index.ts'
import { CodecError } from '../errors/index.ts'
import { createWriters, type Definition, type Definitions, type LeafWriters } from '../layout/index.ts'

type Path = readonly (string | number)[]

export interface Issue {
  message: string
  path: Path
}

/** A request body can hold millions of wrong values, and each costs an error. */
const MAX_ISSUES = 1000

/** Encodes the value with the codecs' own functions, which hold every rule, but goes on after each fault. */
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

  // To a writer, neither a variant's value nor an optional's has a key. In a path the first is step 1.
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
      // A value that holds itself would reach the limit again on every branch.
      hasStopped = writer.depth === MAX_DEPTH || issues.length + 1 === MAX_ISSUES
      writer.depth = depth
      issues.push({ message: error.problem, path: pathOf(writer.pathTo(key)) })
      // The mended value will take room, which an omitted extension before it must know.
      writer.byte(0)
    }
    if (writer.gap && omitted.length < MAX_ISSUES)
      omitted.push({ pos: writer.gap.pos, path: pathOf(writer.gap.keys) })
    writer.gap = undefined
  })

  const end = fill('', writerOf(root), rootValue, tokenRules(tokens)).pos
  const gaps = omitted.filter(({ pos }) => pos < end)
  return [...issues, ...gaps.map(({ path }) => ({ message: gapError(['']).problem, path }))]
}
