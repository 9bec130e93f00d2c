import type { Builtin } from '../builtins.ts'
import { leadingTo, reachableFrom } from '../resolve/graph.ts'
import { hasArray, isNamed, leafOf, type NamedType, type Struct, type Type } from '../resolve/model.ts'
import type { Context } from './context.ts'
import { dataPartsOf } from './data-parts.ts'

/** The types in action data that need a function to copy them, and the parameters that such a function needs. */
export interface CopyNeeds {
  /** The types that hold an optional or a binary extension, at any depth. */
  prepared: Set<NamedType>
  /** The types that hold a value that a wallet needs in another spelling, such as a bigint, at any depth. */
  converted: Set<NamedType>
  /** The types that can end in a binary extension. Their function must be told whether more data follows. */
  openEnded: Set<NamedType>
  /** Aliases and variants whose function must be told the field's name, for its errors. */
  named: Set<NamedType>
  /** Whether the type is a float or an optional float. The object or array around it gets a `toJSON` for its NaN. */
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

/** The types of the fields that can end a struct's data: those that only binary extensions follow. */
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
