import { partsOf } from '../resolve/graph.ts'
import type { NamedType, Type } from '../resolve/model.ts'

/** The types of the values that a builder can reach inside a value of `type`. */
export function dataPartsOf(type: NamedType, compat: boolean): Type[] {
  if (type.kind === 'struct') return type.fields.map((field) => field.type)
  if (type.kind === 'alias') return [type.shortcut]
  // With `compat` a variant's value has no tag, so a builder cannot tell which member it holds.
  return compat ? [] : partsOf(type)
}
