import type { Primitive, View } from '../builtins.ts'
import { typeName } from '../names.ts'
import type { Type } from '../resolve/model.ts'
import { type Code, parenthesized, sequence, union } from './syntax.ts'

const SPELLINGS: Partial<Record<Primitive, string>> = {
  ExtendedAsset: '{ quantity: string; contract: string }',
  // Only a module with codecs has decoded types.
  OwnBytes: 'import("abi2ts/runtime").Bytes',
}

/** The TypeScript type of an ABI type in one view. */
export function typeExpression(type: Type, view: View, compat = false): Code {
  return union(unionMembers(type, view, compat))
}

/** The members of the union that `typeExpression` gives, so that a caller can add to them without repeating one. */
export function unionMembers(type: Type, view: View, compat: boolean): Code[] {
  switch (type.kind) {
    case 'builtin':
      return type.mapping[compat ? 'compat' : view].map(primitive)
    case 'unknown':
      return ['unknown']
    case 'optional': {
      const absent = compat ? ['undefined'] : view === 'input' ? ['null', 'undefined'] : ['null']
      return widen(unionMembers(type.value, view, compat), absent)
    }
    case 'array': {
      const isReadonly = view === 'input' && !compat
      const members = unionMembers(type.item, view, compat)
      const needsParentheses = members.length > 1 || (isReadonly && type.item.kind === 'array')
      const item = needsParentheses ? parenthesized(union(members)) : union(members)
      return [isReadonly ? sequence('readonly ', item, '[]') : sequence(item, '[]')]
    }
    default:
      return [typeName(type.name, view)]
  }
}

export function widen(members: Code[], more: readonly Code[]): Code[] {
  return members[0] === 'unknown' ? members : [...new Set([...members, ...more])]
}

function primitive(name: Primitive): string {
  return SPELLINGS[name] ?? name
}
