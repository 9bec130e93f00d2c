import { quote } from '@abi2ts/text'
import { reachableFrom } from '../resolve/graph.ts'
import { type Contract, type Entry, isNamed, type Type } from '../resolve/model.ts'
import type { Observer } from './walker.ts'

/** Reports each type that the generated module no longer exports under its old name, though its bytes are unchanged. */
export function observeTypeNames(before: Contract, after: Contract): Observer {
  const lost = new Set([
    ...lostNames([[before.actions, after.actions]]),
    ...lostNames([
      [before.tables, after.tables],
      [before.results, after.results],
    ]),
  ])
  const seen = new Set<Type>()
  return (old, { type: successor }, note) => {
    for (
      let type: Type | undefined = old.type;
      type && isNamed(type) && !seen.has(type);
      type = behind(type)
    ) {
      seen.add(type)
      if (!lost.has(type.name)) continue
      const isRenamed = type === old.type && isNamed(successor) && successor.name !== type.name
      if (isRenamed) note('type-renamed', `type ${quote(type.name)} renamed to ${quote(successor.name)}`)
      else note('type-dropped', `type ${quote(type.name)} is no longer exported`)
    }
  }
}

/** An alias's target or a struct's base. The walker never visits these, since it follows only fields and members. */
function behind(type: Type): Type | undefined {
  if (type.kind === 'alias') return type.type
  return type.kind === 'struct' ? type.base : undefined
}

/**
 * The names of types that a surviving entry used before, and that no entry uses now. Call it once for actions and once
 * for tables and results, because a module has separate types for what it sends and what it reads.
 */
function lostNames(sections: readonly [before: Entry[], after: Entry[]][]): string[] {
  const namesFrom = (entries: Entry[]): string[] =>
    [...reachableFrom(entries.map((entry) => entry.type))].map((type) => type.name)
  const survivors = sections.flatMap(([before, after]) => {
    const names = new Set(after.map((entry) => entry.name))
    return before.filter((entry) => names.has(entry.name))
  })
  const kept = new Set(namesFrom(sections.flatMap(([, after]) => after)))
  return namesFrom(survivors).filter((name) => !kept.has(name))
}
