import { describeValue } from '@abi2ts/text'
import type { CodecError } from '../../errors/index.ts'
import { Cursor, type Key } from './cursor.ts'

export type Write<T> = (writer: Writer, value: T, key: Key) => void

/** A growing buffer. `reserve` may replace `bytes`, so read `bytes` after calling it. */
export class Writer extends Cursor {
  bytes: Uint8Array = new Uint8Array(1024)
  /** The first extension that was left out. No byte may follow it. */
  gap: { pos: number; keys: Key[] } | undefined

  /** Makes room for `length` bytes, steps over them and returns where they start. */
  reserve(length: number): number {
    const start = this.pos
    this.pos += length
    if (this.pos > this.bytes.length) {
      const grown = new Uint8Array(this.pos * 2)
      grown.set(this.bytes)
      this.bytes = grown
    }
    return start
  }

  byte(value: number): void {
    const at = this.reserve(1)
    this.bytes[at] = value
  }

  /** Writes the low 32 bits of `value`. */
  word(value: number): void {
    const at = this.reserve(4)
    const { bytes } = this
    bytes[at] = value
    bytes[at + 1] = value >> 8
    bytes[at + 2] = value >> 16
    bytes[at + 3] = value >> 24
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
