import type { Builtin } from '../builtins.ts'
import { leadingTo, reachableFrom } from '../resolve/graph.ts'
import { hasArray, isNamed, leafOf, type NamedType, type Struct, type Type } from '../resolve/model.ts'
import type { Context } from './context.ts'
import { dataPartsOf } from './data-parts.ts'

/** Why the types of action data have to be copied, and what their functions must be told. */
export interface CopyNeeds {
  /** They lead to an optional or an extension. */
  prepared: Set<NamedType>
  /** They lead to a value that a wallet needs in another spelling. */
  converted: Set<NamedType>
  /** Their function must be told whether the value ends the data. */
  openEnded: Set<NamedType>
  /** Aliases and variants whose function must be told the field's name, for its errors. */
  named: Set<NamedType>
  /** Whether the value is a float, or a float that may be absent. Its container answers for it. */
  isFloat(type: Type): boolean
}

export function copyNeeds({ contract, compat }: Context): CopyNeeds {
  const parts = (type: NamedType): Type[] => dataPartsOf(type, compat)
  const roots = contract.actions.map((action) => action.type)
  const types = [...reachableFrom(roots, parts)]
  const leadingToHelper = (next: typeof parts, helper: Builtin['forWallet']): Set<NamedType> =>
    leadingTo(types, next, (type) => next(type).some((part) => conversionOf(part) === helper))
  const floats = leadingToHelper(
    (type) => (type.kind === 'alias' ? outsideArrays(parts(type)) : []),
    'keepFloats',
  )
  return {
    prepared: leadingTo(types, parts, (type) => hasExtension(type) || parts(type).some(hasOptional)),
    converted: leadingTo(types, parts, (type) => parts(type).some(conversionOf)),
    openEnded: leadingTo(
      types,
      (type) => outsideArrays(type.kind === 'struct' ? lastFields(type) : parts(type)),
      hasExtension,
    ),
    named: leadingToHelper((type) => (type.kind === 'struct' ? [] : parts(type)), 'exactInteger'),
    isFloat(type) {
      const leaf = leafOf(type)
      return !hasArray(type) && (isNamed(leaf) ? floats.has(leaf) : conversionOf(leaf) === 'keepFloats')
    },
  }
}

/** The types of the fields that can end a struct's data: those followed by extensions alone. */
export function lastFields({ fields }: Struct): Type[] {
  const lastPlain = fields.findLastIndex((field) => !field.isExtension)
  return fields.slice(Math.max(lastPlain, 0)).map((field) => field.type)
}

function outsideArrays(types: Type[]): Type[] {
  return types.filter((type) => !hasArray(type))
}

function conversionOf(type: Type): Builtin['forWallet'] {
  const leaf = leafOf(type)
  return leaf.kind === 'builtin' ? leaf.forWallet : undefined
}

function hasExtension(type: NamedType): boolean {
  return type.kind === 'struct' && type.fields.some((field) => field.isExtension)
}

function hasOptional(type: Type): boolean {
  return type.kind === 'optional' || (type.kind === 'array' && hasOptional(type.item))
}
