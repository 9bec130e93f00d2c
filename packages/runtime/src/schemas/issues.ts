import {
  enterStruct,
  enterVariant,
  fill,
  gapError,
  type Key,
  MAX_DEPTH,
  type Tokens,
  tokenRules,
  unknownTag,
  type Write,
  type Writer,
  writeArray,
  writeExtension,
  writeFixedArray,
  writeOptional,
  writeUnknown,
} from '../codec/index.ts'
import { CodecError } from '../errors/index.ts'
import { type Definition, type Definitions, type Fields, isExtension, shapeOf } from '../layout/index.ts'

export type Writers = Readonly<Record<string, Write<never>>>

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
  writers: Writers,
  tokens: Tokens,
): Issue[] {
  const issues: Issue[] = []
  const omitted: { pos: number; path: Path }[] = []
  let hasStopped = false

  function attempt(writer: Writer, path: Path, step: () => void): void {
    if (hasStopped) return
    const { depth } = writer
    try {
      step()
    } catch (error) {
      if (!(error instanceof CodecError)) throw error
      issues.push({ message: error.problem, path })
      // A value that holds itself would reach the limit again on every branch.
      hasStopped = writer.depth === MAX_DEPTH || issues.length === MAX_ISSUES
      writer.depth = depth
      // The mended value will take room, which an omitted extension before it must know.
      writer.byte(0)
    }
  }

  function writerOf(type: Definition, path: Path): Write<never> {
    return (writer, value, key) => attempt(writer, path, () => write(writer, value, key, type, path))
  }

  function write(writer: Writer, value: never, key: Key, type: Definition, path: Path): void {
    const shape = shapeOf(types, type)
    if (shape.kind === 'leaf') {
      const writeLeaf = Object.hasOwn(writers, shape.name) ? writers[shape.name]! : writeUnknown
      writeLeaf(writer, value, key)
    } else if (shape.kind === 'optional') {
      writeOptional(writer, value, key, writerOf(shape.value, path))
    } else if (shape.kind === 'array') {
      const writeItem: Write<never> = (_, item, index) =>
        writerOf(shape.item, [...path, index!])(writer, item, index)
      if (shape.length === undefined) writeArray(writer, value, key, writeItem)
      else writeFixedArray(writer, value, key, writeItem, shape.length)
    } else if (shape.kind === 'struct') {
      enterStruct(writer, value, key)
      writeFields(writer, value, shape.fields, path)
      writer.leave()
    } else {
      enterVariant(writer, value, key)
      if (!shape.members.includes(value[0])) throw unknownTag(writer, value, shape.members)
      writer.byte(0)
      writerOf(value[0], [...path, 1])(writer, value[1], undefined)
      writer.leave()
    }
  }

  function writeFields(writer: Writer, struct: Record<string, never>, fields: Fields, path: Path): void {
    for (const [name, type] of fields) {
      const value = (name in {} && !Object.hasOwn(struct, name) ? undefined : struct[name]) as never
      const fieldPath = [...path, name]
      const writeField = writerOf(type, fieldPath)
      if (!isExtension(type)) writeField(writer, value, name)
      else attempt(writer, fieldPath, () => writeExtension(writer, value, name, writeField))
      if (writer.gap) omitted.push({ pos: writer.gap.pos, path: fieldPath })
      writer.gap = undefined
    }
  }

  const end = fill('', writerOf(root, []), rootValue as never, tokenRules(tokens)).pos
  const gaps = omitted.filter(({ pos }) => pos < end)
  return [...issues, ...gaps.map(({ path }) => ({ message: gapError(['']).problem, path }))]
}
