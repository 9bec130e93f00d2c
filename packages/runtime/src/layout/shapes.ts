// A contract's types as plain data. Loaded contracts, schemas and `verify` walk them at run time.

/** Each field's name and type, inherited fields first. An extension's type ends in `$`. */
export type Fields = readonly (readonly [name: string, type: string])[]

/** What a name stands for: the type of an alias, the fields of a struct, or the members of a variant. */
export type Definition = string | { fields: Fields } | { members: readonly string[] }

export type Definitions = Readonly<Record<string, Definition>>

/** For generated code: a contract's actions, tables, results and types as data. Types are spelled as in an ABI. */
export interface Layout {
  actions: Readonly<Record<string, string>>
  tables: Readonly<Record<string, string>>
  results: Readonly<Record<string, string>>
  types: Definitions
}

export type Shape =
  /** A builtin, or a name that nothing defines. */
  | { kind: 'leaf'; name: string }
  | { kind: 'array'; item: string; length: number | undefined }
  | { kind: 'optional'; value: string }
  | { kind: 'struct'; fields: Fields }
  | { kind: 'variant'; members: readonly string[] }

const EXTENDED_ASSET: Shape = {
  kind: 'struct',
  fields: [
    ['quantity', 'asset'],
    ['contract', 'name'],
  ],
}

export function isExtension(type: string): boolean {
  return type.endsWith('$')
}

/**
 * The type that is defined under `name`. That is usually the name itself, but a name that ends in `$`, `?` or `]`
 * would be read as having a suffix, so it is replaced by its definition.
 */
export function definedType(types: Definitions, name: string): Definition {
  return /[$?\]]$/.test(name) ? types[name]! : name
}

/** What a type is at its outermost level, once any aliases and `$` are resolved. */
export function shapeOf(types: Definitions, definition: Definition): Shape {
  let seen: Set<string> | undefined
  let type = definition
  while (typeof type === 'string') {
    const [suffix, length] = /(?:[$?]|\[(\d{0,9})\])$/.exec(type) ?? ['']
    const inner: string = type.slice(0, type.length - suffix.length)
    if (suffix === '?') return { kind: 'optional', value: inner }
    if (length !== undefined) return { kind: 'array', item: inner, length: length ? +length : undefined }
    if (!suffix && (!Object.hasOwn(types, inner) || seen?.has(inner))) return leafOf(inner)
    type = suffix ? inner : types[inner]!
    if (!suffix && typeof type === 'string') seen = (seen ?? new Set<string>()).add(inner)
  }
  return 'fields' in type ? { kind: 'struct', ...type } : { kind: 'variant', ...type }
}

function leafOf(name: string): Shape {
  if (name === 'extended_asset') return EXTENDED_ASSET
  // Old ABIs use `account_name` and its like without defining them.
  return { kind: 'leaf', name: /^(?:account|permission|action|table)_name$/.test(name) ? 'name' : name }
}
