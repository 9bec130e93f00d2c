import { Cursor, type Key } from './cursor.ts'

/** Values that take no bytes are free to claim, so one decode may yield only this many more than it has bytes. */
export const MAX_EMPTY_VALUES = 65_536

export type Read<T> = (reader: Reader, key: Key) => T

/** Bounds-checked access to packed bytes. */
export class Reader extends Cursor {
  readonly bytes: Uint8Array
  emptyBudget: number

  constructor(bytes: Uint8Array) {
    super()
    this.bytes = bytes
    this.emptyBudget = MAX_EMPTY_VALUES + bytes.length
  }

  get remaining(): number {
    return this.bytes.length - this.pos
  }

  /** Steps over `length` bytes and returns where they start. */
  take(length: number, key: Key): number {
    const start = this.pos
    if (length > this.remaining) {
      throw this.error(
        key,
        `data ends early: ${length} bytes needed at byte ${start}, ${this.remaining} left`,
      )
    }
    this.pos = start + length
    return start
  }

  /** The next bytes, not copied. */
  view(length: number, key: Key): Uint8Array {
    return this.bytes.subarray(this.take(length, key), this.pos)
  }

  /** Accounts for a value that may take no bytes. */
  countEmpty(key: Key): void {
    if (--this.emptyBudget < 0) throw this.error(key, `more than ${MAX_EMPTY_VALUES} empty values`)
  }

  /** Ends what `enter` began. */
  leave<T>(value: T): T {
    this.depth--
    return value
  }
}

/** The little-endian unsigned 32-bit integer at `at`. */
export function uint32At(bytes: Uint8Array, at: number): number {
  return (bytes[at]! | (bytes[at + 1]! << 8) | (bytes[at + 2]! << 16) | (bytes[at + 3]! << 24)) >>> 0
}
