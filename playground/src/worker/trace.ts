import { type Key, Reader } from '@abi2ts/runtime/codec'
import type { Path } from '../try/form.ts'

/** The bytes of one field. Those of an array, an optional or a variant include its count, flag or tag. */
export interface Span {
  path: Path
  start: number
  end: number
}

const MAX_SPANS = 400

/** A reader that notes which field takes which bytes, while a generated function reads through it. */
export class TracingReader extends Reader {
  /** The first fields, in order. */
  readonly spans: Span[] = []
  /** Where the field that was read last begins, or the one that failed. */
  fieldStart = 0
  #field: Path | undefined

  override take(length: number, key: Key): number {
    const path = this.#moveTo(key)
    const start = super.take(length, key)
    const last = this.spans.at(-1)
    if (last?.path === path) last.end = this.pos
    else if (this.spans.length < MAX_SPANS) this.spans.push({ path, start, end: this.pos })
    return start
  }

  override error(key: Key, problem: string): ReturnType<Reader['error']> {
    this.#moveTo(key)
    return super.error(key, problem)
  }

  /** Returns the same array for as long as the field stays the same. */
  #moveTo(key: Key): Path {
    const [, ...path] = this.pathTo(key).filter((step) => step !== undefined)
    const field = this.#field
    if (field?.length === path.length && path.every((step, at) => step === field[at])) return field
    this.fieldStart = this.pos
    this.#field = path
    return path
  }
}
