// A node can reach a contract's memory without an export, and it limits how far that memory grows. JavaScript can do
// neither. So the module is rewritten to export its memory, which CDT does itself only from version 4.1, and to declare
// a maximum.
import { encode, readUint8, readVaruint32, type Write, writeArray, writeString } from '@abi2ts/runtime/codec'
import { messageOf } from '../node/fault.ts'
import { checkCode, codeRefusal } from './check.ts'
import { itemsOf, KIND, moduleOf, readerOf, SECTION, type Section, sectionsOf } from './sections.ts'

export interface Code {
  /** The rewritten module. Its instances export `CodeExports`. */
  module: WebAssembly.Module
  imports: readonly string[]
  maxPages: number
}

export interface CodeExports {
  apply(...names: bigint[]): void
  memory?: WebAssembly.Memory
  /**
   * The module's start function. It is exported and called by hand, because it may call a host function, which needs
   * the memory first.
   */
  start?(): void
}

type Export = [name: keyof CodeExports, kind: number, index: number]

const HAS_MAXIMUM = 1
/** The number of pages that 32-bit addresses reach. */
const ALL_PAGES = 65_536

const loaded = new WeakMap<Uint8Array, Code>()

/** Throws a `NodeFault` for code that a node would not deploy. */
export function loadCode(wasm: Uint8Array, maxPages: number): Code {
  const known = loaded.get(wasm)
  if (known?.maxPages === maxPages) return known

  checkValidity(wasm as BufferSource)
  const sections = sectionsOf(new Uint8Array(wasm))
  const { imports, apply } = checkCode(sections)
  const memory = boundedMemory(sections, maxPages)
  const start = readerOf(sections, SECTION.start)
  const exports: Export[] = [['apply', KIND.function, apply]]
  if (memory) exports.push(['memory', KIND.memory, 0])
  if (start) exports.push(['start', KIND.function, readVaruint32(start, 'start')])

  const bodies = { [SECTION.memory]: memory, [SECTION.export]: encode('exports', writeExports, exports) }
  const changed = sections
    .filter(({ id }) => id !== SECTION.start)
    .map(({ id, body }) => ({ id, body: bodies[id] ?? body }))
  const code = { module: new WebAssembly.Module(moduleOf(changed) as BufferSource), imports, maxPages }
  loaded.set(wasm, code)
  return code
}

function checkValidity(wasm: BufferSource): void {
  try {
    // `validate` gives no reason, so an invalid module is compiled for the sake of its error message.
    if (!WebAssembly.validate(wasm)) new WebAssembly.Module(wasm)
  } catch (error) {
    throw codeRefusal(messageOf(error))
  }
}

/** Returns a body for the memory section that declares a maximum, or `undefined` if the code has no memory. */
function boundedMemory(sections: readonly Section[], maxPages: number): Uint8Array | undefined {
  const [memory, second] = itemsOf(sections, SECTION.memory, (reader, key) => {
    const flags = readUint8(reader, key)
    if (flags > HAS_MAXIMUM) throw codeRefusal('its memory is shared, or has 64-bit addresses')
    return { initial: readVaruint32(reader, key), maximum: flags ? readVaruint32(reader, key) : ALL_PAGES }
  })
  if (!memory) return undefined
  if (second) throw codeRefusal('it has more than one memory')
  if (memory.initial > maxPages)
    throw codeRefusal(`its memory starts at ${memory.initial} pages, and the limit is ${maxPages}`)
  const write: Write<number[]> = (writer, numbers) => {
    for (const number of numbers) writer.varuint(number)
  }
  return encode('memory', write, [1, HAS_MAXIMUM, memory.initial, Math.min(memory.maximum, maxPages)])
}

const writeExports: Write<Export[]> = (writer, exports, key) =>
  writeArray(writer, exports, key, (_, [name, kind, index]) => {
    writeString(writer, name, key)
    writer.byte(kind)
    writer.varuint(index)
  })
