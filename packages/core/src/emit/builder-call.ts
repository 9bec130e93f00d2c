import { printStructure, StructureKind } from 'ts-morph'
import { stringLiteral } from './escape.ts'
import {
  type Code,
  inlineObject,
  list,
  member,
  object,
  property,
  tallCall,
  tallList,
  write,
} from './syntax.ts'

/** The longest list or object of plain values that stays on one line. */
const INLINE_LENGTH = 40

/** The source of a call to one of `builders`. The arguments hold JSON's kinds of value, with any number. */
export function emitBuilderCall(
  builders: string,
  key: string,
  authorization: unknown,
  data: unknown,
): string {
  const code = tallCall(member(builders, key), literal(authorization), literal(data))
  return printStructure(
    { kind: StructureKind.SourceFile, statements: [(writer) => write(writer, code)] },
    { indentNumberOfSpaces: 2 },
  ).trimEnd()
}

function literal(value: unknown): Code {
  if (typeof value === 'string') return stringLiteral(value)
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value)
  if (Array.isArray(value)) {
    const items = value.map(literal)
    return isShort(items) ? list(items) : tallList(items)
  }
  const members = Object.entries(value).map(([key, field]) => property([key, literal(field)]))
  return members.length > 0 && isShort(members) ? inlineObject(members) : object(members)
}

function isShort(parts: readonly Code[]): boolean {
  return parts.every((part) => typeof part === 'string') && parts.join(', ').length <= INLINE_LENGTH
}
