import { printable } from '@abi2ts/text'
import { CodecError } from '../../errors/index.ts'

/** One step of a path: a field name, an array index, or nothing for a variant's or optional's value. */
export type Key = string | number | undefined

/** Any `Uint8Array` is one, and a `Blob` or `crypto.subtle` takes it. */
export type Bytes = Uint8Array extends ReturnType<Uint8Array['slice']> ? Uint8Array : AnyBytes

// biome-ignore-start lint/suspicious/noExplicitAny: only `any` is assignable both ways
// biome-ignore lint/suspicious/noTsIgnore: it is an error only before TypeScript 5.7
/** @ts-ignore `Uint8Array` has no parameter before TypeScript 5.7, where `Bytes` does without this type. */
type AnyBytes = Uint8Array<any>
// biome-ignore-end lint/suspicious/noExplicitAny: as above

/** Structs, arrays, optionals and variants may nest this deep. Nodes stop at 32. */
export const MAX_DEPTH = 256

/**
 * A position in the bytes and in the value. The path stays a stack of keys until an error needs its text.
 * The buffer is the cursor's own and serves call after call, since a new one costs more than most values.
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
