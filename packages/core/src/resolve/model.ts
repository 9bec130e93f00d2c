import type { Abi } from '../abi.ts'
import type { Builtin } from '../builtins.ts'

/**
 * A resolved type. Named types refer to each other directly, so the graph may have cycles,
 * but never one made of aliases alone or of bases alone.
 */
export type Type = Builtin | NamedType | ArrayType | OptionalType | UnknownType

export type NamedType = Struct | Variant | Alias

export interface ArrayType {
  kind: 'array'
  item: Type
  /** Set for `T[N]`. */
  length: number | undefined
}

export interface OptionalType {
  kind: 'optional'
  value: Type
}

/** What a fault in the ABI resolves to. */
export interface UnknownType {
  kind: 'unknown'
  /** The ABI's name for it. */
  name: string
}

/** A use of a type. */
export interface Reference {
  type: Type
  /** The type expression as the ABI spells it, for people and for variant tags. */
  spelling: string
}

export interface Field extends Reference {
  name: string
  /** `T$`: the data may end before this field. */
  isExtension: boolean
}

export interface Struct {
  kind: 'struct'
  name: string
  base: Struct | undefined
  ownFields: Field[]
  /** In wire order: the base's fields, then its own. */
  fields: Field[]
}

export interface Variant {
  kind: 'variant'
  name: string
  /** In wire order. */
  members: Reference[]
}

/**
 * Another name for a type. A struct or variant that a fault made unknown also becomes an alias, of the unknown type.
 */
export interface Alias extends Reference {
  kind: 'alias'
  name: string
  /** The first type along the alias chain that is not an alias. */
  target: Exclude<Type, Alias>
  /**
   * A way past the middle of an alias chain: the last alias of the chain, or `type` if that is no alias. Emitters
   * follow it, so that neither the compiler nor generated code has to recurse along a long chain.
   */
  shortcut: Type
}

/** An action, a table or an action's result. */
export interface Entry extends Reference {
  name: string
}

export interface Action extends Entry {
  ricardian: string
}

/** What every emitter and the diff read. Names are unique within each list. */
export interface Contract {
  types: NamedType[]
  actions: Action[]
  tables: Entry[]
  results: Entry[]
  /**
   * The ABI as it was written. Lint needs it, because resolving hides the duplicates and clashes that other readers
   * trip over.
   */
  abi: Abi
}

/** Looks through aliases. */
export function unalias(type: Type): Exclude<Type, Alias> {
  return type.kind === 'alias' ? type.target : type
}

/** Whether `null` is a value of the type. */
export function isNullable(type: Type): boolean {
  return unalias(type).kind === 'optional'
}

/** The type inside all arrays and optionals of one type expression. */
export function leafOf(type: Type): Exclude<Type, ArrayType | OptionalType> {
  if (type.kind === 'array') return leafOf(type.item)
  return type.kind === 'optional' ? leafOf(type.value) : type
}

export function isNamed(type: Type): type is NamedType {
  return type.kind === 'struct' || type.kind === 'variant' || type.kind === 'alias'
}

/** Whether one type expression has `[]` or `[N]` among its suffixes. */
export function hasArray(type: Type): boolean {
  return type.kind === 'array' || (type.kind === 'optional' && hasArray(type.value))
}

/** A variant's members with their wire positions. Of members that share a tag, only the first can be written. */
export function distinctMembers({ members }: Variant): (Reference & { position: number })[] {
  const tags = new Set<string>()
  return members
    .map((member, position) => ({ ...member, position }))
    .filter(({ spelling }) => !tags.has(spelling) && tags.add(spelling))
}

/**
 * The table behind each key of `N_Tables`. The keys are the tables' names, and then the names of their row types,
 * unless a table already has that name.
 */
export function rowKeys(tables: readonly Entry[]): Map<string, Entry> {
  const keys = new Map(tables.map((table) => [table.name, table]))
  for (const table of tables) if (!keys.has(table.spelling)) keys.set(table.spelling, table)
  return keys
}
