// What a node checks at `setcode`, and the emulator does not. Without this, a contract that cannot be deployed would
// pass its tests.
import { type Read, readArray, readBytes, readString, readUint8, readVaruint32 } from '@abi2ts/runtime/codec'
import { NodeFault } from '../node/fault.ts'
import { laterFeatureIn } from './instructions.ts'
import { itemsOf, KIND, SECTION, type Section } from './sections.ts'
import { SIGNATURES, VALUE_TYPES } from './signatures.ts'

/** The letter that signatures use for each value type, by the type's byte in a module. */
const LETTERS: Record<number, string> = { 127: 'i', 126: 'I', 125: 'f', 124: 'F' }

const APPLY = 'III>'

export function codeRefusal(why: string): NodeFault {
  return new NodeFault('wasm_serialization_error', `a node would refuse to deploy this code: ${why}`)
}

function laterFeature(what: string): NodeFault {
  return codeRefusal(`it uses ${what}, and nodes run only WebAssembly 1.0`)
}

function spelled(signature: string): string {
  const lists = signature.split('>').map((letters) => [...letters].map((letter) => VALUE_TYPES[letter]))
  return lists.map((types) => `(${types.join(', ')})`).join(' -> ')
}

const readLetter: Read<string> = (reader, key) => {
  const letter = LETTERS[readUint8(reader, key)]
  if (letter) return letter
  throw laterFeature('a parameter or result that is no number')
}

const readSignature: Read<string> = (reader, key) => {
  if (readUint8(reader, key) !== 0x60) throw laterFeature('a type that is no function')
  const params = readArray(reader, key, readLetter)
  const results = readArray(reader, key, readLetter)
  if (results.length > 1) throw laterFeature('multiple values')
  return `${params.join('')}>${results.join('')}`
}

/**
 * Takes the sections of a valid module. Returns the names that it imports and the index of its `apply` function, or
 * throws if a node would refuse it.
 */
export function checkCode(sections: readonly Section[]): { imports: string[]; apply: number } {
  const types = itemsOf(sections, SECTION.type, readSignature)

  const imports = itemsOf(sections, SECTION.import, (reader, key) => {
    const [from, name] = [readString(reader, key), readString(reader, key)]
    if (readUint8(reader, key) !== KIND.function)
      throw codeRefusal(`the import ${from}.${name} is no function`)
    const wanted = from === 'env' && SIGNATURES.get(name)
    if (!wanted) throw codeRefusal(`it imports ${from}.${name}, which no node has`)
    const signature = types[readVaruint32(reader, key)]!
    if (signature === wanted) return name
    throw codeRefusal(`it imports ${name} as ${spelled(signature)}, which nodes have as ${spelled(wanted)}`)
  })

  const apply = itemsOf(sections, SECTION.export, (reader, key) => ({
    name: readString(reader, key),
    kind: readUint8(reader, key),
    index: readVaruint32(reader, key),
  })).find(({ name, kind }) => name === 'apply' && kind === KIND.function)?.index
  const signatures = [
    ...imports.map((name) => SIGNATURES.get(name)),
    ...itemsOf(sections, SECTION.function, (reader, key) => types[readVaruint32(reader, key)]),
  ]
  if (apply === undefined || signatures[apply] !== APPLY)
    throw codeRefusal(`it does not export apply as ${spelled(APPLY)}`)

  for (const body of itemsOf(sections, SECTION.code, readBytes)) {
    const feature = laterFeatureIn(body)
    if (feature) throw laterFeature(feature)
  }
  if (sections.some(({ id }) => id > SECTION.data))
    throw laterFeature('a section for bulk memory or exceptions')
  return { imports, apply }
}
