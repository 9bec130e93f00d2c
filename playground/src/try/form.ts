/** The steps to a field: names and indexes. An optional's or a variant's value has the path of its holder. */
export type Path = readonly (string | number)[]

export interface Leaf {
  kind: 'leaf'
  input: 'boolean' | 'integer' | 'float' | 'name' | 'line' | 'text' | 'unknown'
  example: string
  hint: string
}

/** How one type is filled in. Its parts are named by their types, so a recursive form is finite. */
export type Control = (
  | Leaf
  | { kind: 'struct'; fields: readonly (readonly [name: string, type: string])[] }
  | { kind: 'array'; item: string; length: number | undefined }
  | { kind: 'optional'; value: string; isExtension: boolean }
  | { kind: 'variant'; members: readonly string[] }
) & {
  /** How many values the smallest one of this type holds. Infinite if it must hold itself. */
  size: number
}

export interface Form {
  root: string
  /** By type, as the ABI spells it. */
  controls: ReadonlyMap<string, Control>
}

/** A form holds at most this many values. Each keystroke sends them all to the worker. */
export const MAX_VALUES = 20_000
