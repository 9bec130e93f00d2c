import { describeValue } from '@abi2ts/text'
import type { CodecError } from '../../errors/index.ts'
import { Cursor, type Key } from './cursor.ts'

export type Write<T> = (writer: Writer, value: T, key: Key) => void

/** How one call departs from the rules of `encode`. */
export interface WriteRules {
  /** Also take the spellings that only nodes and Hyperion use. */
  isJson?: boolean
  /** With `isJson`: the value is the data of an action that was executed, so malformed assets and symbols pass too. */
  wasExecuted?: boolean
  /** Also take a round number from 2^53 up, which a builder turns into text. */
  takesRoundNumbers?: boolean
  /** Is shown each sound asset and symbol, and may throw. */
  checkToken?(writer: Writer, value: string, key: Key, precision: number, code: string): void
}

/** A growing buffer. `reserve` may replace `bytes` and `numbers`, so read them after calling it. */
export class Writer extends Cursor {
  rules: WriteRules | undefined
  /** The first extension that was left out. No byte may follow it. */
  gap: { pos: number; keys: Key[] } | undefined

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
    let rest = value
    for (; rest > 127; rest >>>= 7) this.byte(rest | 128)
    this.byte(rest)
  }

  append(bytes: Uint8Array): void {
    const at = this.reserve(bytes.length)
    this.bytes.set(bytes, at)
  }

  /** Ends what `enter` began. */
  leave(): void {
    this.depth--
  }

  mismatch(key: Key, expected: string, value: unknown): CodecError {
    return this.error(key, `expected ${expected}, got ${describeValue(value)}`)
  }
}
