import { quote } from '@abi2ts/text'
import { reachableFrom } from '../resolve/graph.ts'
import { type Contract, type Entry, isNamed, type Type } from '../resolve/model.ts'
import type { Observer } from './walker.ts'

/** Notes, once each, the types whose bytes live on while their names leave the generated module. */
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

/** The alias's target or the struct's base, which no field or member leads to. */
function behind(type: Type): Type | undefined {
  if (type.kind === 'alias') return type.type
  return type.kind === 'struct' ? type.base : undefined
}

/** For the sections that share one view: the names that surviving entries led to, and no entry leads to now. */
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
