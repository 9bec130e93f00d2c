import { printable } from '@abi2ts/text'
import { CodecError } from '../../errors/index.ts'

/** One step of a path: a field name, an array index, or nothing for a variant's or optional's value. */
export type Key = string | number | undefined

/** Structs, arrays, optionals and variants may nest this deep. Nodes stop at 32. */
const MAX_DEPTH = 256

/** A position in the bytes and in the value. The path stays a stack of keys until an error needs its text. */
export class Cursor {
  pos = 0
  depth = 0
  readonly keys: Key[] = []

  enter(key: Key): void {
    if (this.depth === MAX_DEPTH) throw this.error(key, `nested deeper than ${MAX_DEPTH} levels`)
    this.keys[this.depth++] = key
  }

  pathTo(key: Key): Key[] {
    return [...this.keys.slice(0, this.depth), key]
  }

  error(key: Key, problem: string): CodecError {
    return new CodecError(formatPath(this.pathTo(key)), problem)
  }
}

export function formatPath([root, ...keys]: readonly Key[]): string {
  const steps = keys.map((key) => (typeof key === 'number' ? `[${key}]` : key === undefined ? '' : `.${key}`))
  return printable(root + steps.join(''))
}
