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

export interface AbiAlias {
  new_type_name: string
  type: string
}

export interface AbiField {
  name: string
  type: string
}

export interface AbiStruct {
  name: string
  /** Empty when the struct has no base. */
  base: string
  fields: AbiField[]
}

export interface AbiAction {
  name: string
  type: string
  ricardian_contract: string
}

export interface AbiTable {
  name: string
  index_type: string
  key_names: string[]
  key_types: string[]
  type: string
}

export interface AbiClause {
  id: string
  body: string
}

export interface AbiErrorMessage {
  error_code: number | string
  error_msg: string
}

export interface AbiVariant {
  name: string
  types: string[]
}

export interface AbiActionResult {
  name: string
  result_type: string
}

/** The way to a value inside an ABI, such as `['structs', 3, 'fields', 0, 'type']`. */
export type AbiPath = readonly (string | number)[]
