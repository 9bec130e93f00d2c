import { describeValue } from '@abi2ts/text'
import type { CodecError } from '../../errors/index.ts'
import { Cursor, type Key } from './cursor.ts'

/** Checks and writes one value. `key` is the last step of the value's path, for errors. */
export type Write<T> = (writer: Writer, value: T, key: Key) => void

export type TokenType = 'asset' | 'symbol' | 'symbol_code'

/** How one call departs from the rules of `encode`. */
export interface WriteRules {
  /** Also take the spellings that only nodes and Hyperion use. */
  isJson?: boolean
  /** Is given the text of each asset or symbol that fails its check. Returns `true` if it has written the value. */
  writeMalformed?(writer: Writer, text: string, type: TokenType): boolean
  /** Also take a round number from 2^53 up, such as `1e18`. A builder turns such a number into text. */
  takesRoundNumbers?: boolean
  /** Is given each valid asset and symbol, and may throw to refuse it. */
  checkToken?(writer: Writer, value: string, key: Key, precision: number, code: string): void
}

/**
 * For generated code: a buffer that grows as values are written. `reserve` may replace `bytes` and `numbers`, so read
 * those after calling it.
 */
export class Writer extends Cursor {
  declare rules: WriteRules | undefined
  /**
   * The first extension that was left out. No byte may follow it. It brings the function that makes its error, so
   * that a page whose ABI has no extensions does not bundle that text.
   */
  declare gap: { pos: number; keys: Key[]; error(keys: Key[]): CodecError } | undefined

  /** Makes room for `length` bytes, steps over them and returns where they start. */
  reserve(length: number): number {
    const start = this.pos
    this.pos += length
    if (this.pos > this.bytes.length) this.fit(this.pos)
    return start
  }

  byte(value: number): void {
    const at = this.reserve(1)
    this.bytes[at] = value
  }

  /** Writes the low 32 bits of `value`. */
  word(value: number): void {
    const at = this.reserve(4)
    this.numbers.setInt32(at, value, true)
  }

  varuint(value: number): void {
    for (; value > 127; value >>>= 7) this.byte(value | 128)
    this.byte(value)
  }

  append(bytes: Uint8Array): void {
    const at = this.reserve(bytes.length)
    this.bytes.set(bytes, at)
  }

  /** Ends the container that `enter` began. */
  leave(): void {
    this.depth--
  }

  /** The error for a value that is not what its type takes. */
  mismatch(key: Key, expected: string, value: unknown): CodecError {
    return this.error(key, `expected ${expected}, got ${describeValue(value)}`)
  }
}
