// WebAssembly's binary format, as far as loading a contract needs it.
import {
  encode,
  type Read,
  Reader,
  readArray,
  readBytes,
  readUint8,
  type Write,
  writeBytes,
} from '@abi2ts/runtime/codec'

export const SECTION = { type: 1, import: 2, function: 3, memory: 5, export: 7, start: 8, code: 10, data: 11 }

/** The byte for the kind of an import or export. */
export const KIND = { function: 0, memory: 2 }

export interface Section {
  id: number
  body: Uint8Array
}

const HEADER = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0)

export function sectionsOf(wasm: Uint8Array): Section[] {
  const reader = new Reader(wasm.subarray(HEADER.length))
  const sections: Section[] = []
  while (reader.remaining > 0) sections.push({ id: readUint8(reader, 'id'), body: readBytes(reader, 'body') })
  return sections
}

export function moduleOf(sections: readonly Section[]): Uint8Array {
  const write: Write<readonly Section[]> = (writer, value, key) => {
    writer.append(HEADER)
    for (const { id, body } of value) {
      writer.byte(id)
      writeBytes(writer, body, key)
    }
  }
  return encode('code', write, sections)
}

export function readerOf(sections: readonly Section[], id: number): Reader | undefined {
  const section = sections.find((candidate) => candidate.id === id)
  return section && new Reader(section.body)
}

/** Reads the items of a section that is a list. A section that is absent has no items. */
export function itemsOf<T>(sections: readonly Section[], id: number, read: Read<T>): T[] {
  const reader = readerOf(sections, id)
  return reader ? readArray(reader, 'section', read) : []
}
