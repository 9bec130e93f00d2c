import { typeName } from '../../names.ts'
import type { NamedType, Struct, Variant } from '../../resolve/model.ts'
import { stringLiteral } from '../escape.ts'
import type { Module } from '../module.ts'
import { hasInheritedKey } from '../own-keys.ts'
import {
  binary,
  type Case,
  type Code,
  call,
  constant,
  inlineObject,
  list,
  object,
  parenthesized,
  property,
  returns,
  spread,
  statement,
  switchOn,
  throws,
} from '../syntax.ts'
import { callOf, functionName, runtime } from './calls.ts'

const ENTER = /* @__PURE__ */ statement(call('reader.enter', 'key'))

/** Emits the function that unpacks one type. */
export function emitReader(module: Module, type: NamedType): void {
  module.addFunction({
    name: functionName(module, 'read', type),
    parameters: [
      { name: 'reader', type: runtime(module, 'Reader') },
      { name: 'key', type: runtime(module, 'Key') },
    ],
    returnType: typeName(type.name, 'decoded'),
    body: bodyOf(module, type),
  })
}

function bodyOf(module: Module, type: NamedType): Code[] {
  if (type.kind === 'struct') return structBody(module, type)
  if (type.kind === 'variant') return variantBody(module, type)
  return [returns(callOf(module, 'read', type.type, ['reader', 'key']))]
}

function structBody(module: Module, struct: Struct): Code[] {
  const fields = struct.fields.map(({ name, type, isExtension }) => {
    const field = property([name, callOf(module, 'read', type, ['reader', stringLiteral(name)])])
    return isExtension
      ? spread(parenthesized(binary('reader.remaining > 0', '&&', inlineObject([field]))))
      : field
  })
  // If an extension is named like a member that every object inherits, such as `toString`, the compiler sees that
  // member where the field is absent, and reports its type. The cast avoids the error.
  const value = hasInheritedKey(struct) ? module.cast(object(fields), 'never') : object(fields)
  return [ENTER, returns(call('reader.leave', value))]
}

function variantBody(module: Module, { members }: Variant): Code[] {
  const cases = members.map(({ type, spelling }, position): Case => {
    const value = list([stringLiteral(spelling), callOf(module, 'read', type, ['reader', 'undefined'])])
    return { label: String(position), body: [returns(call('reader.leave', value))] }
  })
  return [
    constant('position', call(runtime(module, 'readVaruint32'), 'reader', 'key')),
    ENTER,
    switchOn('position', cases, throws(call(runtime(module, 'unknownMember'), 'reader', 'position'))),
  ]
}
