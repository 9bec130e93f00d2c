import { typeName } from '../../names.ts'
import { distinctMembers, type NamedType, type Struct, type Variant } from '../../resolve/model.ts'
import { stringLiteral } from '../escape.ts'
import type { Module } from '../module.ts'
import { keepOwnKeys } from '../own-keys.ts'
import {
  type Case,
  type Code,
  call,
  index,
  member,
  statement,
  stringList,
  switchOn,
  throws,
} from '../syntax.ts'
import { callOf, functionName, functionOf, runtime } from './calls.ts'

const ARGUMENTS = ['writer', 'value', 'key']
const LEAVE = /* @__PURE__ */ statement(call('writer.leave'))

/** Emits the function that checks and packs one type. */
export function emitWriter(module: Module, type: NamedType): void {
  module.addFunction({
    name: functionName(module, 'write', type),
    parameters: [
      { name: 'writer', type: runtime(module, 'Writer') },
      { name: 'value', type: typeName(type.name, 'input') },
      { name: 'key', type: runtime(module, 'Key') },
    ],
    returnType: 'void',
    body: bodyOf(module, type),
  })
}

function bodyOf(module: Module, type: NamedType): Code[] {
  if (type.kind === 'struct') return structBody(module, type)
  if (type.kind === 'variant') return variantBody(module, type)
  return [statement(callOf(module, 'write', type.type, ARGUMENTS))]
}

function structBody(module: Module, struct: Struct): Code[] {
  const fields = struct.fields.map(({ name, type, isExtension }) => {
    const args = ['writer', member('value', name), stringLiteral(name)]
    return statement(
      isExtension
        ? call(runtime(module, 'writeExtension'), ...args, functionOf(module, 'write', type))
        : callOf(module, 'write', type, args),
    )
  })
  return [
    statement(call(runtime(module, 'enterStruct'), ...ARGUMENTS)),
    ...keepOwnKeys(struct),
    ...fields,
    LEAVE,
  ]
}

function variantBody(module: Module, variant: Variant): Code[] {
  const members = distinctMembers(variant)
  const enter = statement(call(runtime(module, 'enterVariant'), ...ARGUMENTS))
  const tags = stringList(members.map(({ spelling }) => spelling))
  const refuse = throws(call(runtime(module, 'unknownTag'), 'writer', 'value', tags))
  if (members.length === 0) return [enter, refuse]
  const cases = members.map(
    ({ type, spelling, position }): Case => ({
      label: stringLiteral(spelling),
      body: [
        statement(call('writer.varuint', String(position))),
        statement(callOf(module, 'write', type, ['writer', index('value', '1'), 'undefined'])),
        statement('break'),
      ],
    }),
  )
  return [enter, switchOn(index('value', '0'), cases, refuse), LEAVE]
}
