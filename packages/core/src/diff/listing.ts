import { type Change, LEVELS } from './change.ts'

/**
 * The budget for listing changes one by one. It counts the characters of their paths and `affects`, and the steps taken
 * to find those. Each change may have a very long path and affect every action, so without a bound the list could grow
 * with the square of the ABI.
 */
const MAX_LISTED = 1_000_000

/** One comparison of an old type with a new one. A root stands for a table, action, result or call. */
export interface Visit {
  /** Identifies the pair of types. The same pair may be visited again with another `isAtEnd` or `isRead`. */
  id: string
  path: string
  isAtEnd: boolean
  isRead: boolean
  parents: Visit[]
}

/** A change, before it is known which roots it affects. */
export interface Sighting {
  change: Omit<Change, 'affects'>
  /** The comparisons that found it. */
  visits: Visit[]
  /** How many further changes of its level and kind it stands for. */
  more?: number
}

/**
 * Lists the changes, the gravest first, each with the roots that lead to it. Once the budget is spent, one change of
 * each level and kind stands for the rest, and affects everything that they do.
 */
export function listChanges(sightings: readonly Sighting[], roots: ReadonlyMap<Visit, number>): Change[] {
  let left = MAX_LISTED
  function describe(group: readonly Sighting[]): Change {
    const { change } = group[0]!
    const ancestors = new Set(group.flatMap(({ visits }) => visits))
    for (const { parents } of ancestors) {
      for (const parent of parents) ancestors.add(parent)
      left -= parents.length
    }
    const affects = [...ancestors]
      .filter((visit) => roots.has(visit))
      .sort((a, b) => roots.get(a)! - roots.get(b)!)
      .map((root) => root.path)
    left -= affects.reduce((sum, { length }) => sum + length, change.path.length)
    const more = group.reduce((sum, sighting) => sum + 1 + (sighting.more ?? 0), -1)
    if (more === 0) return { ...change, affects }
    return { ...change, message: `${change.message} (and ${more} more of this kind)`, affects, more }
  }

  const listed: Change[] = []
  const rest = new Map<string, Sighting[]>()
  const rank = ({ change }: Sighting): number => LEVELS.indexOf(change.level)
  for (const sighting of sightings.toSorted((a, b) => rank(a) - rank(b))) {
    const key = `${sighting.change.level} ${sighting.change.kind}`
    if (left > 0 && sighting.more === undefined) listed.push(describe([sighting]))
    else if (rest.has(key)) rest.get(key)!.push(sighting)
    else rest.set(key, [sighting])
  }
  return [...listed, ...[...rest.values()].map(describe)]
}
