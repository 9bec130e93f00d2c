import { isRecord } from '@abi2ts/text'
import { Cursor, type Key } from './cursor.ts'
import { copyBytes, sizeOf } from './hex.ts'
import { makeSparse, SPARSE_COST } from './sparse.ts'

/** How many containers one call may make even from no bytes at all. An empty struct takes none. */
export const SPARE_CONTAINERS = 65_536

/** Reads one value. `key` is the last step of the value's path, for errors. */
export type Read<T> = (reader: Reader, key: Key) => T

/**
 * How one call departs from the usual way of reading, which is a contract's. Contracts and nodes agree on all that
 * an honest packer writes, and differ only on odd bytes.
 */
export interface ReadRules {
  /** Read odd bytes as a node does. This is right for table rows, and for whatever the node itself unpacks. */
  asNode?: boolean
  /** Is given each string's length that exceeds the data. Returns `true` if the string is to be read as empty. */
  stepsBack?(reader: Reader, key: Key, length: number): boolean
  /** Replaces `SPARE_CONTAINERS`. */
  spare?: number
}

/**
 * For generated code: reads a copy of packed bytes, and never past their end.
 *
 * It also limits the memory that a result takes. A few bytes can claim any number of containers (structs, arrays,
 * variants and present optionals), and no program can catch the error when the heap is full.
 */
export class Reader extends Cursor {
  /** Where the data ends. Beyond it, `bytes` holds whatever earlier calls left there. */
  declare end: number
  declare rules: ReadRules | undefined
  declare private spent: number
  declare private limit: number

  constructor(data?: Uint8Array | string) {
    super()
    this.load(data)
  }

  /** Copies `data` and starts at its first byte. Returns `false` for anything but a `Uint8Array` or hex text. */
  load(data: unknown, rules?: ReadRules): boolean {
    this.start(sizeOf(data), rules)
    this.fit(this.end)
    return copyBytes(data, this.bytes, 0)
  }

  /** Starts anew on the first `size` bytes of `bytes`. */
  start(size: number, rules?: ReadRules): void {
    this.pos = this.depth = this.spent = 0
    this.end = size
    this.rules = rules
    // Each byte allows 16 containers. That covers whatever a node can show, since a node nests fewer than 16 structs.
    // Two million containers take about 130 MB, so from there on it takes eight bytes to allow one more. That is still
    // enough for large real data, such as a block's traces.
    this.limit = (rules?.spare ?? SPARE_CONTAINERS) + Math.min(16 * size, 2 ** 21 + (size >>> 3))
  }

  /** How many bytes have not been read yet. */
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

  // This is a method of its own, so that `take` stays small enough for the engine to inline it everywhere.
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

  /** Counts memory against the limit, in units of one container. */
  spend(containers: number, key: Key): void {
    this.spent += containers
    if (this.spent > this.limit) {
      throw this.error(key, `more than ${this.limit} empty values or containers in ${this.end} bytes`)
    }
  }

  /** Begins a container. */
  override enter(key: Key): void {
    this.spend(1, key)
    super.enter(key)
  }

  /** Does nothing, since `enter` counts every struct. Modules that releases up to 1.2.0 generated call it. */
  countEmpty(_key: Key): void {}

  /** Ends the container that `enter` began, and returns it. A struct with a numeric key is made sparse here. */
  leave<T>(value: T): T {
    this.depth--
    // The first 256 containers of a call are not looked at, which spares small values the cost.
    if (this.spent > 256 && isRecord(value)) {
      // An object lists its array indexes before its other keys, so the first key tells. Digits sort before the colon.
      for (const name in value) {
        if (name < ':') {
          makeSparse(value)
          this.spent += SPARSE_COST
        }
        break
      }
    }
    return value
  }
}
