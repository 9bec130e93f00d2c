import type { Struct } from '../resolve/model.ts'
import { binary, type Code, call, inlineObject, member, property, statement } from './syntax.ts'

const INHERITED_KEY =
  /^(?:constructor|hasOwnProperty|isPrototypeOf|propertyIsEnumerable|to(?:Locale)?String|valueOf|__\w+__)$/

export function isInheritedKey(name: string): boolean {
  return INHERITED_KEY.test(name)
}

export function hasInheritedKey({ fields }: Struct): boolean {
  return fields.some(({ name }) => isInheritedKey(name))
}

/**
 * Every object inherits `constructor`, `toString` and more, so a field of such a name would never look
 * left out. For a struct that has one, this statement swaps `value` for a copy that inherits nothing.
 * `sources` give the copy its fields. The other fields are read by name, since they may be a class's getters.
 */
export function keepOwnKeys(struct: Struct, sources?: Code[]): Code[] {
  if (!hasInheritedKey(struct)) return []
  const others = struct.fields.filter(({ name }) => !isInheritedKey(name))
  const byName = inlineObject(others.map(({ name }) => property([name, member('value', name)])))
  const copy = call('Object.assign', call('Object.create', 'null'), ...(sources ?? ['value', byName]))
  return [statement(binary('value', '=', copy))]
}
