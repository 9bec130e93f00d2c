import { describeValue } from '@abi2ts/text'
import { type Bytes, type Read, Reader, type ReadRules, readVaruint32 } from '../codec/index.ts'
import { Abi2tsError, CodecError } from '../errors/index.ts'
import type { Mark, Walk } from './walk.ts'

// A walk builds no values, so it needs no limit on their number. With one, a crowded block could stop every reader.
const RULES: ReadRules = { asNode: true, spare: 2 ** 29 }

// One reader serves every message in turn. No code of the user's runs while it is in use.
let shared: Reader | undefined

/** The bytes of a `Uint8Array` or an `ArrayBuffer`, of any realm, or `undefined` for any other value. */
export function bytesOf(value: unknown): Bytes | undefined {
  // A plain view is made even of a `Buffer`, because the `slice` of a `Buffer` does not copy.
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
  const isBuffer = Object.prototype.toString.call(value) === '[object ArrayBuffer]'
  return isBuffer ? new Uint8Array(value as ArrayBuffer) : undefined
}

/** The position of a field that a walk must have met. */
export function placeOf({ at, type }: Mark): number {
  if (at < 0) throw new Abi2tsError(`a state history message lacks a ${type} that every node sends`)
  return at
}

/** One message of state history. It is read in place, since a message can hold the whole state of a chain. */
export class Message {
  readonly bytes: Bytes
  readonly numbers: DataView

  constructor(given: unknown) {
    const bytes = bytesOf(given)
    if (!bytes) {
      const hint = (given as Blob)?.arrayBuffer ? " Set the socket's binaryType to 'arraybuffer'." : ''
      throw new Abi2tsError(
        `expected a state history message as a Uint8Array or an ArrayBuffer, got ${describeValue(given)}.${hint}`,
      )
    }
    this.bytes = bytes
    this.numbers = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  }

  private readerAt(start: number, end: number): Reader {
    shared ??= new Reader()
    shared.bytes = this.bytes
    shared.numbers = this.numbers
    shared.start(end, RULES)
    shared.pos = start
    return shared
  }

  /** Reads the value at a position where a walk has found one. */
  read<T>(read: Read<T>, at: number): T {
    return read(this.readerAt(at, this.bytes.length), 'message')
  }

  /** Where the content of the `bytes` value at a position starts and ends. */
  rangeAt(at: number): [start: number, end: number] {
    const reader = this.readerAt(at, this.bytes.length)
    return [reader.take(readVaruint32(reader, 'message'), 'message'), reader.pos]
  }

  /** Walks over a value that must fill the bytes from `start` up to `end`. `name` starts the path in an error. */
  walk(name: string, walk: Walk, start = 0, end: number = this.bytes.length): void {
    const reader = this.readerAt(start, end)
    try {
      walk(reader, name)
      // Bytes that are left over mean that a length or a count before them was damaged.
      const { remaining } = reader
      if (remaining > 0) throw reader.error(name, `${remaining} byte${remaining > 1 ? 's' : ''} left over`)
    } catch (cause) {
      if (!(cause instanceof CodecError)) throw cause
      throw new Abi2tsError(`cannot read the state history message at ${cause.message}`, { cause })
    }
  }
}
