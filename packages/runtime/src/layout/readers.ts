import {
  makeSparse,
  mayBeIndex,
  type Read,
  readArray,
  readFixedArray,
  readOptional,
  readUnknown,
  readVaruint32,
  SPARSE_COST,
  unknownMember,
} from '../codec/index.ts'
import { type Compiled, compile, type Step, stepsOf, type Wrap } from './compile.ts'
import type { Definitions, Fields, Shape } from './shapes.ts'

type ReadAny = Read<unknown>

const ORDINARY: PropertyDescriptor = { enumerable: true, writable: true, configurable: true }

/** Makes readers that do what those of a generated module do. A builtin that `leaves` lacks is an unknown type. */
export function createReaders(
  types: Definitions,
  leaves: Readonly<Record<string, ReadAny>>,
  wrap: Wrap<ReadAny> = (read) => read,
): Compiled<ReadAny> {
  const readerOf = compile(types, (shape) => wrap(build(shape), shape))

  function build(shape: Shape): ReadAny {
    let readPart: ReadAny | undefined
    const part = (type: string): ReadAny => (readPart ??= readerOf(type))
    switch (shape.kind) {
      case 'leaf':
        return Object.hasOwn(leaves, shape.name) ? leaves[shape.name]! : readUnknown
      case 'optional': {
        const isAlias = typeof types[shape.value] === 'string'
        return (reader, key) => readOptional(reader, key, part(shape.value), isAlias)
      }
      case 'array': {
        const { item, length } = shape
        return length === undefined
          ? (reader, key) => readArray(reader, key, part(item))
          : (reader, key) => readFixedArray(reader, key, part(item), length)
      }
      case 'struct':
        return structReader(shape.fields)
      case 'variant':
        return variantReader(shape.members)
    }
  }

  function structReader(fields: Fields): ReadAny {
    let steps: Step<ReadAny>[] | undefined
    const isSparse = fields.some(([name]) => mayBeIndex(name))
    return (reader, key) => {
      steps ??= stepsOf(fields, readerOf)
      const struct: Record<string, unknown> = {}
      if (isSparse) {
        reader.spend(SPARSE_COST, key)
        makeSparse(struct)
      }
      reader.enter(key)
      for (let i = 0; i < steps.length; i++) {
        // At the end of the data, all absent extensions are skipped in one step. A few bytes can claim thousands of
        // structs, each with thousands of extensions.
        if (reader.remaining === 0) i = steps[i]!.nextPlain
        if (i === steps.length) break
        const { name, handle, isInherited } = steps[i]!
        const value = handle(reader, name)
        // An assignment to `__proto__` would set the prototype.
        if (isInherited) Object.defineProperty(struct, name, { value, ...ORDINARY })
        else struct[name] = value
      }
      // `leave` would look for numeric keys, which are known here beforehand.
      reader.depth--
      return struct
    }
  }

  function variantReader(members: readonly string[]): ReadAny {
    let reads: ReadAny[] | undefined
    return (reader, key) => {
      reads ??= members.map(readerOf)
      const position = readVaruint32(reader, key)
      reader.enter(key)
      if (position >= reads.length) throw unknownMember(reader, position)
      return reader.leave([members[position], reads[position]!(reader, undefined)])
    }
  }

  return readerOf
}
