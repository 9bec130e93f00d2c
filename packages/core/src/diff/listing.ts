import { type Change, LEVELS } from './change.ts'

/**
 * Characters of paths and names, and steps to find those names. Each change may lie at the end of the longest path
 * and affect every action, so without a bound the list could grow with the square of the ABI.
 */
const MAX_LISTED = 1_000_000

/** Two types to compare in one setting, or a table, action or result. */
export interface Visit {
  /** Tells this pair of types from others, whatever the setting. */
  id: string
  path: string
  isAtEnd: boolean
  isRead: boolean
  parents: Visit[]
}

export interface Sighting {
  change: Omit<Change, 'affects'>
  /** Where it was seen. */
  visits: Visit[]
  /** How many further changes of its level and kind it stands for. */
  more?: number
}

/**
 * Gives each change the roots that lead to it, the gravest change first. Past the bound, one change of each level and
 * kind stands for the rest, and affects all that they do.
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
