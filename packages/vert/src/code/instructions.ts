// Nodes run WebAssembly 1.0: in Leap 5.0.3, eos-vm's opcodes_def.hpp, the instructions end at 0xBF. A JavaScript engine
// also runs what was added since, and newer compilers emit some of that by default.
import { Reader, readUint8, readVaruint32 } from '@abi2ts/runtime/codec'

const NUMBER_TYPES = [0x7c, 0x7d, 0x7e, 0x7f]
const NO_RESULT = 0x40
const WITHOUT_OPERAND = [0x00, 0x01, 0x05, 0x0b, 0x0f, 0x1a, 0x1b]
const WITH_ONE_NUMBER = [0x0c, 0x0d, 0x10, 0x20, 0x21, 0x22, 0x23, 0x24, 0x41, 0x42]

/** Names the first feature of a later version that a valid function's body uses, if there is one. */
export function laterFeatureIn(body: Uint8Array): string | undefined {
  const reader = new Reader(body)
  const byte = (): number => readUint8(reader, 'code')
  const count = (): number => readVaruint32(reader, 'code')
  const skipNumbers = (numbers: number): void => {
    for (let left = numbers; left > 0; ) if (byte() < 0x80) left--
  }

  for (let groups = count(); groups > 0; groups--) {
    skipNumbers(1)
    if (!NUMBER_TYPES.includes(byte())) return 'a local that is no number'
  }
  while (reader.remaining > 0) {
    const opcode = byte()
    if (WITH_ONE_NUMBER.includes(opcode)) skipNumbers(1)
    else if ((opcode >= 0x45 && opcode <= 0xbf) || WITHOUT_OPERAND.includes(opcode)) continue
    // Loads and stores
    else if (opcode >= 0x28 && opcode <= 0x3e) skipNumbers(2)
    // block, loop and if
    else if (opcode >= 0x02 && opcode <= 0x04) {
      const type = byte()
      if (type !== NO_RESULT && !NUMBER_TYPES.includes(type)) return 'multiple values'
    }
    // br_table
    else if (opcode === 0x0e) skipNumbers(count() + 1)
    // call_indirect
    else if (opcode === 0x11) {
      skipNumbers(1)
      if (byte() !== 0) return 'reference types'
    }
    // memory.size and memory.grow
    else if (opcode === 0x3f || opcode === 0x40) skipNumbers(1)
    // f32.const and f64.const
    else if (opcode === 0x43 || opcode === 0x44) reader.take(opcode === 0x43 ? 4 : 8, 'code')
    else if (opcode >= 0xc0 && opcode <= 0xc4) return 'sign extension'
    else if (opcode === 0xfc) return count() < 8 ? 'saturating conversions' : 'bulk memory'
    else return `the instruction 0x${opcode.toString(16)}`
  }
  return undefined
}
