import type { Struct } from '../resolve/model.ts'
import { binary, type Code, call, statement } from './syntax.ts'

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
 */
export function keepOwnKeys(struct: Struct): Code[] {
  if (!hasInheritedKey(struct)) return []
  return [statement(binary('value', '=', call('Object.assign', call('Object.create', 'null'), 'value')))]
}
