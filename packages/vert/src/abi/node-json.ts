// Packed data as a node turns it into JSON, with the node's failures. The runtime's readers will not do for
// that, because they read much that a node cannot: `T[N]`, empty structs, deep nesting, and assets out of range.
// The rules are those of Leap 5.0.3, abi_serializer.cpp (`_binary_to_variant`).
import { type Key, type Reader, readUint8, readVaruint32 } from '@abi2ts/runtime/codec'
import { CodecError } from '@abi2ts/runtime/errors'
import { quote } from '@abi2ts/text'
import { NodeFault } from '../node/fault.ts'
import { unpack } from '../node/unpack.ts'
import { BUILTINS, type Builtin, faultAt } from './node-builtins.ts'
import { type NodeTypes, resolved, withoutSuffix } from './node-types.ts'

/** A node counts one level for each value, and one more for a struct and for each of its bases. */
const MAX_DEPTH = 32

/** The most items in an array of a builtin. Leap 5.0.3, libfc's raw.hpp: `MAX_NUM_ARRAY_ELEMENTS`. */
const MAX_ITEMS = 2 ** 20

/** The data to convert, and what the node knows about it. */
export interface Packed {
  type: string
  /** The table's or action's name, with which the path in a failure's message starts. */
  name: string
  data: Uint8Array
  /** The levels that the node has used up on its way to the data. */
  depth: number
}

/** Throws a `NodeFault` where a node fails. `types` must be those of an ABI that nodes accept. */
export function nodeJson(types: NodeTypes, { type, name, data, depth }: Packed): unknown {
  function readValue(reader: Reader, key: Key, given: string, level: number): unknown {
    checkDepth(reader, key, level)
    const type = resolved(types, given)
    const inner = withoutSuffix(type)
    const builtin = BUILTINS.get(inner)
    if (builtin) return readBuiltin(reader, key, type, builtin)

    if (type.endsWith('[]'))
      return readItems(reader, key, readVaruint32(reader, key), (i) => readValue(reader, i, inner, level + 1))
    if (type.endsWith('?')) return readUint8(reader, key) ? readValue(reader, key, inner, level + 1) : null
    const members = types.variants.get(type)
    if (members) {
      const position = readVaruint32(reader, key)
      const member = members[position]
      if (member === undefined) throw reader.error(key, `the variant has no member ${position}`)
      return [member, readValue(reader, key, member, level + 1)]
    }

    const fields = readFields(reader, key, type, level + 1)
    if (fields.length === 0) throw reader.error(key, 'nodes cannot unpack a struct with no fields')
    return Object.fromEntries(fields)
  }

  function readFields(reader: Reader, key: Key, type: string, level: number): [string, unknown][] {
    checkDepth(reader, key, level)
    const struct = types.structs.get(type)
    // Only a `T[N]` of a struct or variant gets here: nodes accept it in an ABI, and then look for a struct of that name.
    if (!struct) throw faultAt(reader, key, 'invalid_type_inside_abi', `Unknown type ${quote(type)}`)
    const fields = struct.base ? readFields(reader, key, resolved(types, struct.base), level + 1) : []

    reader.enter(key)
    let isAfterExtension = false
    for (const { name, type } of struct.fields) {
      const isExtension = type.endsWith('$')
      isAfterExtension ||= isExtension
      if (reader.remaining > 0)
        fields.push([name, readValue(reader, name, isExtension ? type.slice(0, -1) : type, level + 1)])
      else if (!isExtension)
        throw faultAt(
          reader,
          name,
          isAfterExtension ? 'abi_exception' : 'unpack_exception',
          'data ends early',
        )
    }
    return reader.leave(fields)
  }

  try {
    return unpack(name, (reader, key) => readValue(reader, key, type, depth + 1), data)
  } catch (error) {
    throw error instanceof CodecError ? new NodeFault('unpack_exception', error.message) : error
  }
}

function checkDepth(reader: Reader, key: Key, level: number): void {
  if (level < MAX_DEPTH) return
  const message = `recursive definition, max_recursion_depth ${MAX_DEPTH}`
  throw faultAt(reader, key, 'abi_recursion_depth_exception', message)
}

/** `type` may have a suffix. With `[N]`, a node reads one value instead of N, and so misreads whatever follows. */
function readBuiltin(reader: Reader, key: Key, type: string, { read, spell }: Builtin): unknown {
  if (type.endsWith('[]')) {
    const count = readVaruint32(reader, key)
    if (count > MAX_ITEMS) throw reader.error(key, `more than ${MAX_ITEMS} items`)
    return readItems(reader, key, count, (i) => read(reader, i)).map((item) => spell(item, reader, key))
  }
  if (type.endsWith('?')) {
    // Only the flag of an optional builtin is checked. Any flag but 0 makes another optional present.
    const flag = readUint8(reader, key)
    if (flag > 1) throw reader.error(key, `the flag of an optional is ${flag}`)
    if (flag === 0) return null
  }
  return spell(read(reader, key), reader, key)
}

/** The array grows as items are read, and each takes at least a byte, so a false count allocates nothing. */
function readItems(reader: Reader, key: Key, count: number, readItem: (index: number) => unknown): unknown[] {
  const items: unknown[] = []
  reader.enter(key)
  while (items.length < count) items.push(readItem(items.length))
  return reader.leave(items)
}
