/** The field names and array indexes that lead to a value. An optional or a variant adds no step of its own. */
export type Path = readonly (string | number)[]

export interface Leaf {
  kind: 'leaf'
  input: 'boolean' | 'integer' | 'float' | 'name' | 'line' | 'text' | 'unknown'
  example: string
  hint: string
}

/**
 * Describes how the form asks for one type. It refers to its parts by the names of their types, so the
 * description of a recursive type is finite.
 */
export type Control = (
  | Leaf
  | { kind: 'struct'; fields: readonly (readonly [name: string, type: string])[] }
  | { kind: 'array'; item: string; length: number | undefined }
  | { kind: 'optional'; value: string; isExtension: boolean }
  | { kind: 'variant'; members: readonly string[] }
) & {
  /**
   * How many values the smallest possible value of this type holds. It is infinite for a type that must contain
   * itself.
   */
  size: number
}

export interface Form {
  root: string
  /** The control for each type, by the type's name as the ABI spells it. */
  controls: ReadonlyMap<string, Control>
}

/** A form holds at most this many values, because each keystroke sends all of them to the worker. */
export const MAX_VALUES = 20_000
