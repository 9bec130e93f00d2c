import { type Definition, type Definitions, type Fields, isExtension, type Shape, shapeOf } from './shapes.ts'

/** Gives the function that handles a type. */
export type Compiled<F> = (type: Definition) => F

/**
 * Wraps the function of a type, to change what is done with each value. It is called once for each function that is
 * made.
 */
export type Wrap<F> = (handle: F, shape: Shape) => F

/**
 * Makes each type's function once, when it is first asked for. `build` must not ask for the functions of a type's
 * parts until a value reaches them, because a type may hold itself, and a chain of types can be longer than the stack
 * is deep.
 */
export function compile<F>(types: Definitions, build: (shape: Shape) => F): Compiled<F> {
  const made = new Map<unknown, F>()
  function make(type: Definition): F {
    const shape = shapeOf(types, type)
    // A struct or variant is looked up by its list of parts, so that all its aliases share one function. An ABI could
    // otherwise multiply a wide struct by thousands of aliases.
    const parts = shape.kind === 'struct' ? shape.fields : shape.kind === 'variant' ? shape.members : type
    const handle = made.get(parts) ?? build(shape)
    made.set(parts, handle).set(type, handle)
    return handle
  }
  return (type) => made.get(type) ?? make(type)
}

/** A struct's field, with the function for its type. */
export interface Step<F> {
  name: string
  handle: F
  /**
   * The position of the next field that is not an extension, counting this one. If there is none, it is the number of
   * fields.
   */
  nextPlain: number
  /** Whether every object inherits a member of this name, such as `constructor`. */
  isInherited: boolean
}

export function stepsOf<F>(fields: Fields, functionOf: (type: string) => F): Step<F>[] {
  let nextPlain = 0
  return fields.map(([name, type], position) => {
    while (nextPlain < position || isExtension(fields[nextPlain]?.[1] ?? '')) nextPlain++
    return { name, handle: functionOf(type), nextPlain, isInherited: name in {} }
  })
}
