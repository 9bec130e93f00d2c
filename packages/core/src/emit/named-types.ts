import type { View } from '../builtins.ts'
import { formerTypeName, typeName } from '../names.ts'
import { leadingToCycle, partsOf, reachableFrom } from '../resolve/graph.ts'
import {
  distinctMembers,
  type Field,
  hasArray,
  isNullable,
  type NamedType,
  type Struct,
  type Type,
  type Variant,
} from '../resolve/model.ts'
import type { Context } from './context.ts'
import { stringLiteral } from './escape.ts'
import { objectType, type Signature } from './module.ts'
import { binary, type Code, list, sequence, tallUnion, union } from './syntax.ts'
import { typeDoc, valueDoc } from './type-docs.ts'
import { typeExpression, unionMembers, widen } from './type-expression.ts'

/** Declares one type for each struct, variant and alias that `roots` lead to, in the order of their names. */
export function emitNamedTypes({ module, compat }: Context, view: View, roots: readonly Type[]): void {
  const types = [...reachableFrom(roots)].sort((a, b) => (a.name < b.name ? -1 : 1))
  // `compat` writes a variant as a bare union of its members. If it holds itself, the compiler refuses that as circular.
  const circular = compat ? leadingToCycle(types, unwrappedParts) : undefined

  const column = compat ? 'compat' : view

  function structType({ base, ownFields }: Struct): Code {
    const baseName = base && typeName(base.name, view)
    if (ownFields.length === 0) return baseName ?? 'Record<string, never>'
    const own = objectType(ownFields.map(fieldSignature))
    return baseName ? binary(baseName, '&', own) : own
  }

  function fieldSignature({ name, type, spelling, isExtension }: Field): Signature {
    const isInput = view === 'input'
    const isOptional = isExtension || (isInput && !compat && isNullable(type))
    const members = widen(unionMembers(type, view, compat), isInput && isExtension ? ['undefined'] : [])
    return { name, doc: valueDoc(spelling, type, column), isOptional, type: union(members) }
  }

  function variantType(variant: Variant): Code {
    if (circular?.has(variant)) return 'unknown'
    const members = distinctMembers(variant)
    if (compat) return tallUnion([...new Set(members.flatMap(({ type }) => unionMembers(type, view, true)))])
    const modifier = view === 'input' ? 'readonly ' : ''
    return tallUnion(
      members.map(({ type, spelling }) =>
        sequence(modifier, list([stringLiteral(spelling), typeExpression(type, view)])),
      ),
    )
  }

  for (const type of types) {
    const name = typeName(type.name, view)
    if (type.kind === 'struct') module.addType({ name, doc: typeDoc(type, view), type: structType(type) })
    else if (type.kind === 'variant')
      module.addType({ name, doc: typeDoc(type, view), type: variantType(type) })
    else
      module.addType({
        name,
        doc: valueDoc(type.spelling, type.shortcut, column),
        type: typeExpression(type.shortcut, view, compat),
      })
    const former = formerTypeName(type.name, view)
    if (former) module.addType({ name: former, type: name, successor: name })
  }
}

/** The parts that no object or array type stands in front of. */
function unwrappedParts(type: NamedType): Type[] {
  return type.kind === 'struct' ? [] : partsOf(type).filter((part) => !hasArray(part))
}
