import { printable } from '@abi2ts/text'
import { CodecError } from '../../errors/index.ts'

/**
 * For generated code: one step of the path to a value. It is a field's name, an array index, or `undefined` for the
 * value inside a variant or an optional.
 */
export type Key = string | number | undefined

/**
 * A `Uint8Array`. It is typed so that any `Uint8Array` can be assigned to it, and so that a `Blob` or `crypto.subtle`
 * takes it, in every version of TypeScript.
 */
export type Bytes = Uint8Array extends ReturnType<Uint8Array['slice']> ? Uint8Array : AnyBytes

// biome-ignore-start lint/suspicious/noExplicitAny: only `any` is assignable both ways
// biome-ignore lint/suspicious/noTsIgnore: it is an error only before TypeScript 5.7
/** @ts-ignore `Uint8Array` has no parameter before TypeScript 5.7, where `Bytes` does without this type. */
type AnyBytes = Uint8Array<any>
// biome-ignore-end lint/suspicious/noExplicitAny: as above

/**
 * Structs, arrays, optionals and variants may nest this deep. Spring 1.2.2, abi_serializer.hpp: a node stops at 32
 * levels, of which a struct takes two.
 */
export const MAX_DEPTH = 256

/**
 * What a reader and a writer have in common: a position in the bytes, and the path to the current value. The path is
 * kept as a stack of keys, and becomes text only for an error. The buffer is reused from call to call, because
 * allocating one takes longer than packing most values.
 */
export class Cursor {
  pos = 0
  depth = 0
  readonly keys: Key[] = []
  bytes: Bytes = new Uint8Array(1024)
  /** A view of `bytes`. */
  numbers: DataView = new DataView(this.bytes.buffer)

  /** Replaces `bytes` by a longer copy if it holds fewer than `size`. */
  fit(size: number): void {
    if (size <= this.bytes.length) return
    const grown = new Uint8Array(size * 2)
    grown.set(this.bytes)
    this.bytes = grown
    this.numbers = new DataView(grown.buffer)
  }

  /** Begins a struct, an array, an optional's value or a variant. */
  enter(key: Key): void {
    if (this.depth === MAX_DEPTH) throw this.error(key, `nested deeper than ${MAX_DEPTH} levels`)
    this.keys[this.depth++] = key
  }

  /** The path to the part `key` of the current container. */
  pathTo(key: Key): Key[] {
    return [...this.keys.slice(0, this.depth), key]
  }

  /** An error about the part `key` of the current container. */
  error(key: Key, problem: string): CodecError {
    return new CodecError(formatPath(this.pathTo(key)), problem)
  }
}

/** Spells a path as in `order.lines[2].count`. */
export function formatPath([root, ...keys]: readonly Key[]): string {
  const steps = keys.map((key) =>
    typeof key === 'string' ? `.${key}` : typeof key === 'number' ? `[${key}]` : '',
  )
  return printable(root + steps.join(''))
}
