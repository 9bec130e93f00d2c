import { Cursor, type Key } from './cursor.ts'
import { copyBytes, sizeOf } from './hex.ts'

/** Values that take no bytes are free to claim, so one decode may yield only this many more than it has bytes. */
export const MAX_EMPTY_VALUES = 65_536

export type Read<T> = (reader: Reader, key: Key) => T

/**
 * How one call departs from the usual way of reading, which is a contract's. Contracts and nodes agree on all that
 * an honest packer writes, and differ only on odd bytes.
 */
export interface ReadRules {
  /** Read odd bytes as a node does. This is right for table rows, and for whatever the node itself unpacks. */
  asNode?: boolean
  /** The bytes are the data of an action that was executed, so its contract is known to have accepted them. */
  wasExecuted?: boolean
}

/** Bounds-checked access to a copy of packed bytes. */
export class Reader extends Cursor {
  /** Where the data ends. `bytes` goes on with what earlier calls left there. */
  end = 0
  emptyBudget = 0
  rules: ReadRules | undefined

  constructor(data: Uint8Array | string = '') {
    super()
    this.load(data)
  }

  /** Starts anew. Returns `false` for anything but a `Uint8Array` or hex text. */
  load(data: unknown, rules?: ReadRules): boolean {
    this.rules = rules
    this.pos = this.depth = 0
    this.end = sizeOf(data)
    this.emptyBudget = MAX_EMPTY_VALUES + this.end
    this.fit(this.end)
    return copyBytes(data, this.bytes, 0)
  }

  get remaining(): number {
    return this.end - this.pos
  }

  /** Steps over `length` bytes and returns where they start. */
  take(length: number, key: Key): number {
    const start = this.pos
    if (start + length > this.end) throw this.endsEarly(length, key)
    this.pos = start + length
    return start
  }

  // Apart from `take`, which must stay small enough to be inlined everywhere.
  private endsEarly(length: number, key: Key): Error {
    return this.error(
      key,
      `data ends early: ${length} byte${length > 1 ? 's' : ''} needed at byte ${this.pos}, ${this.remaining} left`,
    )
  }

  /** The next bytes, not copied. The next call overwrites them. */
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
