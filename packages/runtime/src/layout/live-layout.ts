import { isNodeBuiltin } from './builtin-names.ts'
import type { Definition, Fields, Layout } from './shapes.ts'

/** The longest chain of bases above one struct. The generator has the same limit. */
const MAX_BASES = 100

/** Each heir gets a copy of its bases' fields. This bounds all the copies together, as the generator does. */
const MAX_FIELDS = 1_000_000

type Entry = Record<string, unknown>

function entriesOf(list: unknown): Entry[] {
  return Array.isArray(list) ? list.map(Object) : []
}

/**
 * The layout of the ABI in a `get_abi` reply. A node stores any ABI without checking it, so no part of it is trusted.
 */
export function liveLayout(abi: Entry): Layout {
  const byName = (section: string, key: string, nameKey = 'name'): Record<string, string> =>
    Object.fromEntries(entriesOf(abi[section]).map((entry) => [entry[nameKey], String(entry[key])]))
  const aliases = byName('types', 'type', 'new_type_name')
  const structs = new Map(entriesOf(abi.structs).map((struct) => [String(struct.name), struct]))

  let fieldsLeft = MAX_FIELDS

  function definitionOf(struct: Entry): Definition {
    const levels: Fields[] = []
    let entry: Entry | undefined = struct
    for (let steps = 0; entry && steps <= MAX_BASES; steps++) {
      fieldsLeft -= 1 + (Array.isArray(entry.fields) ? entry.fields.length : 0)
      if (fieldsLeft < 0) break
      levels.unshift(entriesOf(entry.fields).map(({ name, type }) => [String(name), String(type)]))
      if (!entry.base) return { fields: levels.flat() }
      let base = String(entry.base)
      for (let hops = 0; Object.hasOwn(aliases, base) && hops < MAX_BASES; hops++) base = aliases[base]!
      entry = structs.get(base)
    }
    // The struct's base is missing or circular, or a limit was reached. Defining the struct as an alias of itself makes
    // it an unknown type.
    return String(struct.name)
  }

  // If names clash, the later entry in this list wins. Spring 1.2.2, abi_serializer.cpp: a node looks for an alias
  // first, then for a variant, and last for a struct.
  const definitions: [string, Definition][] = [
    ...[...structs].map(([name, struct]): [string, Definition] => [name, definitionOf(struct)]),
    ...entriesOf(abi.variants).map(({ name, types }): [string, Definition] => [
      String(name),
      { members: Array.isArray(types) ? types.map(String) : [] },
    ]),
    ...Object.entries(aliases),
  ]
  return {
    actions: byName('actions', 'type'),
    tables: byName('tables', 'type'),
    results: byName('action_results', 'result_type'),
    types: Object.fromEntries(definitions.filter(([name]) => !isNodeBuiltin(name))),
  }
}
