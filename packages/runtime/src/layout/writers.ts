import {
  enterStruct,
  enterVariant,
  unknownTag,
  type Write,
  writeArray,
  writeExtension,
  writeFixedArray,
  writeOptional,
  writeUnknown,
} from '../codec/index.ts'
import { type Compiled, compile, type Step, stepsOf, type Wrap } from './compile.ts'
import { type Definitions, type Fields, isExtension, type Shape, shapeOf } from './shapes.ts'

type WriteAny = Write<unknown>

/** Writers by the name of their builtin. Each checks the value that it is given. */
export type LeafWriters = Readonly<Record<string, Write<never>>>

/**
 * Makes writers that do what those of a generated module do. A builtin that `leaves` lacks is an unknown type. `wrap`
 * is applied twice to an extension: once to the field, which may be left out, and once to its type.
 */
export function createWriters(
  types: Definitions,
  leaves: LeafWriters,
  wrap: Wrap<WriteAny> = (write) => write,
): Compiled<WriteAny> {
  const writerOf = compile(types, (shape) => wrap(build(shape) as WriteAny, shape))

  function build(shape: Shape): Write<never> {
    let writePart: WriteAny | undefined
    const part = (type: string): WriteAny => (writePart ??= writerOf(type))
    switch (shape.kind) {
      case 'leaf':
        return Object.hasOwn(leaves, shape.name) ? leaves[shape.name]! : writeUnknown
      case 'optional':
        return (writer, value, key) => writeOptional(writer, value, key, part(shape.value))
      case 'array': {
        const { item, length } = shape
        return length === undefined
          ? (writer, value, key) => writeArray(writer, value, key, part(item))
          : (writer, value, key) => writeFixedArray(writer, value, key, part(item), length)
      }
      case 'struct':
        return structWriter(shape.fields)
      case 'variant':
        return variantWriter(shape.members)
    }
  }

  function fieldWriter(type: string): WriteAny {
    const write = writerOf(type)
    if (!isExtension(type)) return write
    return wrap((writer, value, key) => writeExtension(writer, value, key, write), shapeOf(types, type))
  }

  function structWriter(fields: Fields): Write<Record<string, unknown>> {
    let steps: Step<WriteAny>[] | undefined
    return (writer, struct, key) => {
      steps ??= stepsOf(fields, fieldWriter)
      enterStruct(writer, struct, key)
      for (const { name, handle, isInherited } of steps) {
        handle(writer, isInherited && !Object.hasOwn(struct, name) ? undefined : struct[name], name)
      }
      writer.leave()
    }
  }

  function variantWriter(members: readonly string[]): Write<[string, unknown]> {
    let cases: Map<string, { position: number; write: WriteAny }> | undefined
    return (writer, pair, key) => {
      // If two members have the same tag, the first is written. The list is reversed because a map keeps the last
      // entry.
      cases ??= new Map(
        members.map((tag, position) => [tag, { position, write: writerOf(tag) }] as const).reverse(),
      )
      enterVariant(writer, pair, key)
      const member = cases.get(pair[0])
      if (!member) throw unknownTag(writer, pair, [...new Set(members)])
      writer.varuint(member.position)
      member.write(writer, pair[1], undefined)
      writer.leave()
    }
  }

  return writerOf
}
