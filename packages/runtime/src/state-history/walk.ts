// Most of a block is of no interest to its reader. A walk steps over packed values as the node's ABI describes them,
// builds none of them, and notes where the few wanted fields are.
import { quote } from '@abi2ts/text'
import { type Key, type Read, type Reader, readVaruint32, unknownMember } from '../codec/index.ts'
import { type Definitions, type Fields, isExtension, LEAF_READERS, shapeOf } from '../layout/index.ts'

/** A field that a walk looks for. */
export interface Mark {
  /** The type that the field must have, once any aliases and `?` are taken off. */
  type: string
  /** Whether a version of the struct may lack the field. */
  mayLack: boolean
  /** Where the walk last met the field's value, or -1 if the value was absent there. */
  at: number
}

/** What to look for in a struct. It reaches through any arrays, optionals and variants around that struct. */
export interface Search {
  fields: Readonly<Record<string, Mark | Search>>
  /** Is called at the end of each such struct, while the marks point into it. */
  found?: (reader: Reader) => void
}

export type Walk = Read<unknown>

/** Makes the walk over a type of the node's ABI. */
export type WalkOf = (type: string, wanted?: Mark | Search) => Walk

export function mark(type: string, mayLack = false): Mark {
  return { type, mayLack, at: -1 }
}

/** The builtins of fixed size that state history uses. Any other builtin is read, and its value is dropped. */
const SIZES: ReadonlyMap<string, number> = new Map([
  ['bool', 1],
  ['uint8', 1],
  ['uint16', 2],
  ['uint32', 4],
  ['time_point_sec', 4],
  ['uint64', 8],
  ['int64', 8],
  ['name', 8],
  ['checksum256', 32],
])

const WEBAUTHN = 2

function skipSized(reader: Reader, key: Key): void {
  reader.take(readVaruint32(reader, key), key)
}

/** Steps over a signature. To read it would make base58 text of it, which is slow, above all for a long WebAuthn one. */
function skipSignature(reader: Reader, key: Key): void {
  const curve = readVaruint32(reader, key)
  if (curve > WEBAUTHN) throw reader.error(key, `unknown key type ${curve}`)
  reader.take(65, key)
  if (curve !== WEBAUTHN) return
  skipSized(reader, key)
  skipSized(reader, key)
}

function leafWalk(name: string): Walk {
  if (name === 'bytes' || name === 'string') return skipSized
  if (name === 'signature') return skipSignature
  const size = SIZES.get(name)
  if (size) return (reader, key) => reader.take(size, key)
  if (Object.hasOwn(LEAF_READERS, name)) return LEAF_READERS[name]!
  return (reader, key) => {
    throw reader.error(key, `the node's ABI does not define the type ${quote(name)}`)
  }
}

function marksOf(wanted: Mark | Search): Mark[] {
  return 'fields' in wanted ? Object.values(wanted.fields).flatMap(marksOf) : [wanted]
}

/** How to get over one field of a struct. */
interface Step {
  name: string
  isExtension: boolean
  /** The size of a builtin of fixed size, which saves the call to `walk`. It is 0 for any other type. */
  size: number
  /** The mark of a builtin of fixed size. */
  mark: Mark | undefined
  walk: Walk
}

export function walksOf(types: Definitions): WalkOf {
  const plainWalks = new Map<string, Walk>()

  function walkOf(type: string, wanted?: Mark | Search): Walk {
    if (wanted) return build(type, wanted)
    if (!plainWalks.has(type)) plainWalks.set(type, build(type))
    return plainWalks.get(type)!
  }

  // The walk of a part is made when a value first reaches it, because a type may hold itself.
  function build(type: string, wanted?: Mark | Search): Walk {
    const shape = shapeOf(types, type)
    let part: Walk | undefined
    if (shape.kind === 'optional') {
      const marks = wanted ? marksOf(wanted) : []
      return (reader, key) => {
        const flag = reader.bytes[reader.take(1, key)]!
        if (flag === 0) {
          for (const absent of marks) absent.at = -1
          return
        }
        if (flag !== 1) throw reader.error(key, `expected 0 or 1 before an optional value, got ${flag}`)
        part ??= walkOf(shape.value, wanted)
        reader.enter(key)
        part(reader, undefined)
        reader.depth--
      }
    }
    if (wanted && !('fields' in wanted)) {
      const fits = wanted.type === (shape.kind === 'leaf' ? shape.name : type)
      const walk = walkOf(type)
      return (reader, key) => {
        if (!fits) throw reader.error(key, `the node's ABI has ${quote(type)} here, not "${wanted.type}"`)
        wanted.at = reader.pos
        walk(reader, key)
      }
    }
    if (shape.kind === 'struct') return structWalk(shape.fields, wanted)
    if (shape.kind === 'leaf') {
      if (!wanted) return leafWalk(shape.name)
      return (reader, key) => {
        throw reader.error(key, `the node's ABI has ${quote(type)} here, not a struct`)
      }
    }
    if (shape.kind === 'variant') {
      const members: Walk[] = []
      return (reader, key) => {
        const position = readVaruint32(reader, key)
        reader.enter(key)
        if (position >= shape.members.length) throw unknownMember(reader, position)
        members[position] ??= walkOf(shape.members[position]!, wanted)
        members[position](reader, undefined)
        reader.depth--
      }
    }
    return (reader, key) => {
      const count = shape.length ?? readVaruint32(reader, key)
      if (count > reader.remaining)
        throw reader.error(key, `data ends early: ${count} items in ${reader.remaining} bytes`)
      if (count === 0) return
      part ??= walkOf(shape.item, wanted)
      reader.enter(key)
      for (let i = 0; i < count; i++) part(reader, i)
      reader.depth--
    }
  }

  function stepOf([name, type]: Fields[number], search: Search | undefined): Step {
    const wanted = search && Object.hasOwn(search.fields, name) ? search.fields[name] : undefined
    const shape = shapeOf(types, type)
    const leaf = shape.kind === 'leaf' ? shape.name : ''
    const mark = wanted && 'type' in wanted && wanted.type === leaf ? wanted : undefined
    const size = wanted === mark ? (SIZES.get(leaf) ?? 0) : 0
    return { name, isExtension: isExtension(type), size, mark, walk: walkOf(type, wanted) }
  }

  function structWalk(fields: Fields, search: Search | undefined): Walk {
    // A mark must not keep its position from an earlier struct, so those that this one may not set are cleared first.
    const lacking = Object.entries(search?.fields ?? {}).filter(
      ([name]) => !fields.some(([own]) => own === name),
    )
    const [needed] = lacking.find(([, wanted]) => !('mayLack' in wanted && wanted.mayLack)) ?? []
    const mayBeAbsent = fields.filter(([name, type]) => isExtension(type) && search?.fields[name])
    const toClear = [
      ...lacking.flatMap(([, wanted]) => marksOf(wanted)),
      ...mayBeAbsent.flatMap(([name]) => marksOf(search!.fields[name]!)),
    ]
    let steps: Step[] | undefined
    return (reader, key) => {
      if (needed) throw reader.error(key, `the node's ABI has no field "${needed}" here`)
      steps ??= fields.map((field) => stepOf(field, search))
      for (const absent of toClear) absent.at = -1
      const start = reader.pos
      reader.enter(key)
      for (const step of steps) {
        if (step.isExtension && reader.remaining === 0) break
        if (step.size === 0) step.walk(reader, step.name)
        else if (step.mark) step.mark.at = reader.take(step.size, step.name)
        else reader.take(step.size, step.name)
      }
      reader.depth--
      // No message has an empty struct. Allowing them would let an ABI make a walk endless without using any bytes.
      if (reader.pos === start) throw reader.error(key, "the node's ABI has an empty struct here")
      search?.found?.(reader)
    }
  }

  return walkOf
}
