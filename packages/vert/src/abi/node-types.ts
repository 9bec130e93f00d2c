// An ABI's types as a node looks them up. A `Layout` will not do for that: it flattens bases, which count towards a
// node's depth limit, and it understands `T[N]`, which released nodes do not.
import type { Abi, AbiStruct } from '@abi2ts/core'

export interface NodeTypes {
  aliases: ReadonlyMap<string, string>
  structs: ReadonlyMap<string, AbiStruct>
  variants: ReadonlyMap<string, readonly string[]>
}

export function nodeTypesOf({ types, structs, variants }: Abi): NodeTypes {
  return {
    aliases: new Map(types.map((alias) => [alias.new_type_name, alias.type])),
    structs: new Map(structs.map((struct) => [struct.name, struct])),
    variants: new Map(variants.map((variant) => [variant.name, variant.types])),
  }
}

/** Follows aliases to their end. The ABI must be one that nodes accept, since a cycle has no end. */
export function resolved({ aliases }: NodeTypes, type: string): string {
  let target = type
  while (aliases.has(target)) target = aliases.get(target)!
  return target
}

/**
 * Takes one suffix off a type. Leap 5.0.3, abi_serializer.cpp (`fundamental_type`): a last `[N]` counts as the suffix
 * whatever follows it, and so does a last `[` that stands after the last `]`.
 */
export function withoutSuffix(type: string): string {
  if (type.endsWith('[]')) return type.slice(0, -2)
  const [open, close] = [type.lastIndexOf('['), type.lastIndexOf(']')]
  const isSized = open >= 0 && close >= 0 && (close < open || /^\d+$/.test(type.slice(open + 1, close)))
  return isSized ? type.slice(0, open) : type.replace(/\?$/, '')
}
