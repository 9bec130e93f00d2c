import { type Key, Reader } from '@abi2ts/runtime/codec'
import type { Path } from '../try/form.ts'

/**
 * The bytes of one field. An array's count, an optional's flag and a variant's tag belong to the field that has
 * that type.
 */
export interface Span {
  path: Path
  start: number
  end: number
}

const MAX_SPANS = 400

/** A reader that records which bytes each field takes. Pass it to a generated read function. */
export class TracingReader extends Reader {
  /** The bytes of each field in the order of reading, for up to `MAX_SPANS` fields. */
  readonly spans: Span[] = []
  /** The offset at which the current field starts. After an error, that is the field that could not be read. */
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

  /**
   * Makes `key` the current field, and returns its path. It returns the same array until the field changes, so
   * callers can compare with `===`.
   */
  #moveTo(key: Key): Path {
    const [, ...path] = this.pathTo(key).filter((step) => step !== undefined)
    const field = this.#field
    if (field?.length === path.length && path.every((step, at) => step === field[at])) return field
    this.fieldStart = this.pos
    this.#field = path
    return path
  }
}
