import {
  enterStruct,
  enterVariant,
  unknownTag,
  type Write,
  writeArray,
  writeExtension,
  writeFixedArray,
  writeOptional,
} from '@abi2ts/runtime/codec'
import { type Definitions, type Fields, isExtension, shapeOf } from '@abi2ts/runtime/layout'
import { leafCodec } from './leaves.ts'

/** Packs as a generated codec does. The emulator's own serializer refuses some sound values, and changes others. */
export function writerOf(types: Definitions, type: string): Write<unknown> {
  // The shape is looked up for each value, since a type may hold itself.
  return (writer, value, key) => {
    const shape = shapeOf(types, type)
    switch (shape.kind) {
      case 'leaf':
        return leafCodec(shape.name).write(writer, value, key)
      case 'optional':
        return writeOptional(writer, value, key, writerOf(types, shape.value))
      case 'array':
        return shape.length === undefined
          ? writeArray(writer, value as unknown[], key, writerOf(types, shape.item))
          : writeFixedArray(writer, value as unknown[], key, writerOf(types, shape.item), shape.length)
      case 'struct':
        return structWriter(types, shape.fields)(writer, value, key)
      case 'variant':
        return variantWriter(types, shape.members)(writer, value, key)
    }
  }
}

function structWriter(types: Definitions, fields: Fields): Write<unknown> {
  return (writer, value, key) => {
    enterStruct(writer, value, key)
    const struct = value as Record<string, unknown>
    for (const [name, type] of fields) {
      const field = name in Object.prototype && !Object.hasOwn(struct, name) ? undefined : struct[name]
      if (isExtension(type)) writeExtension(writer, field, name, writerOf(types, type))
      else writerOf(types, type)(writer, field, name)
    }
    writer.leave()
  }
}

function variantWriter(types: Definitions, members: readonly string[]): Write<unknown> {
  return (writer, value, key) => {
    enterVariant(writer, value, key)
    const pair = value as [string, unknown]
    const position = members.indexOf(pair[0])
    if (position === -1) throw unknownTag(writer, pair, members)
    writer.varuint(position)
    writerOf(types, pair[0])(writer, pair[1], undefined)
    writer.leave()
  }
}
