/** An Antelope ABI with every section and key present. Keys are spelled as nodes spell them. */
export interface Abi {
  version: string
  types: AbiAlias[]
  structs: AbiStruct[]
  actions: AbiAction[]
  tables: AbiTable[]
  ricardian_clauses: AbiClause[]
  error_messages: AbiErrorMessage[]
  abi_extensions: unknown[]
  variants: AbiVariant[]
  action_results: AbiActionResult[]
}

/** An entry of `types`: another name for a type. */
export interface AbiAlias {
  /** The name that the alias defines. */
  new_type_name: string
  type: string
}

/** A field of a struct. */
export interface AbiField {
  name: string
  /** A type's name, perhaps followed by `[]` for an array, `?` for an optional or `$` for a binary extension. */
  type: string
}

/** An entry of `structs`. Its data is the fields of its base, and then its own. */
export interface AbiStruct {
  name: string
  /** The struct that it inherits from, or `''` if it has none. */
  base: string
  fields: AbiField[]
}

/** An entry of `actions`. `type` is the type of the action's data. */
export interface AbiAction {
  name: string
  type: string
  ricardian_contract: string
}

/** An entry of `tables`. `type` is the type of a row. An ABI does not say what a table's scope, key or indexes are. */
export interface AbiTable {
  name: string
  index_type: string
  key_names: string[]
  key_types: string[]
  type: string
}

// A type alias, so that a program with `declaration: true` can write it out without importing it.
export type AbiClause = {
  id: string
  body: string
}

// A type alias, so that a program with `declaration: true` can write it out without importing it.
export type AbiErrorMessage = {
  error_code: number | string
  error_msg: string
}

/** An entry of `variants`: a value of one of several types. The data holds the member's position in `types`. */
export interface AbiVariant {
  name: string
  types: string[]
}

/** An entry of `action_results`: the type that the action `name` returns. */
export interface AbiActionResult {
  name: string
  result_type: string
}

/** The way to a value inside an ABI, such as `['structs', 3, 'fields', 0, 'type']`. */
export type AbiPath = readonly (string | number)[]
