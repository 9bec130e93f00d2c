import type { Key } from './cursor.ts'
import type { Reader } from './reader.ts'
import type { Writer } from './writer.ts'

// Floats and bigints pass through eight shared bytes: a DataView per value would cost more than the value.
const bytes = /* @__PURE__ */ new Uint8Array(8)

function viewOf(array: Uint8Array): DataView {
  return new DataView(array.buffer)
}

export const scratch: DataView = /* @__PURE__ */ viewOf(bytes)

/** Moves the reader's next bytes into `scratch`. */
export function loadScratch(reader: Reader, length: number, key: Key): DataView {
  const at = reader.take(length, key)
  for (let i = 0; i < length; i++) bytes[i] = reader.bytes[at + i]!
  return scratch
}

/** Writes the first four or all eight bytes of `scratch`. */
export function storeScratch(writer: Writer, length: 4 | 8): void {
  for (let at = 0; at < length; at += 4) writer.word(scratch.getInt32(at, true))
}
