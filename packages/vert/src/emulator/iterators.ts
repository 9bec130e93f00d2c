// Corrects the cases in which the emulator's iterators would lead a contract to other rows than a node's do.
import { type Entry, INDEXES, type IndexEntry, type Store, type Table } from './store.ts'
import { isVacant } from './table-life.ts'

interface IteratorCache {
  iteratorToObject: (Entry | undefined)[]
  add(entry: Entry): number
  /** Returns the iterator for the table's end. */
  cacheTable(table: Table): number
}

/**
 * Makes two corrections to @proton/vert 0.3.24, iterator-cache.ts. Each row gets one iterator, where the emulator may
 * make a second that goes on showing the row as it was. And a search of a table that a node would not have gives -1,
 * where the emulator gives the table's end.
 */
export function mendIterators(vm: object): void {
  const { store } = (vm as { bc: { store: Store } }).bc
  for (const name of ['kvCache', ...INDEXES]) {
    const cache = (vm as Record<string, IteratorCache>)[name]!
    const iterators = new Map<string, number>()
    cache.add = (entry) => {
      const key = `${entry.tableId} ${entry.primaryKey}`
      const known = iterators.get(key)
      if (known !== undefined && cache.iteratorToObject[known]) return known
      iterators.set(key, cache.iteratorToObject.length)
      return cache.iteratorToObject.push(entry) - 1
    }
    const endOf = cache.cacheTable.bind(cache)
    cache.cacheTable = (table) => (isVacant(store, table) ? -1 : endOf(table))
  }
}

type Key = IndexEntry & { ignorePrimaryKey?: boolean }
type Search = (key: Key) => IndexEntry | undefined

interface Index {
  secondary: Record<'get' | 'lowerbound' | 'upperbound', Search>
}

type Lookups = Record<
  'find_secondary' | 'upperbound_secondary',
  (index: object, ...rest: unknown[]) => number
>

/**
 * Among rows that share a secondary key, a node's `find` gives the first and its `upperbound` skips them all. In
 * @proton/vert 0.3.24, vm.ts, both ignore the primary key, and so may land on any of those rows.
 */
export function mendIndexSearch(vm: object): void {
  const lookups = (vm as { genericIndex: Lookups }).genericIndex
  for (const name of ['find_secondary', 'upperbound_secondary'] as const) {
    const lookUp = lookups[name]
    lookups[name] = (index, ...rest) => {
      const { get, lowerbound, upperbound } = (index as Index).secondary
      const secondary: Partial<Index['secondary']> = {
        get: (key) => get(key) && lowerbound({ ...key, primaryKey: 0n, ignorePrimaryKey: false }),
        upperbound: (key) => upperbound({ ...key, primaryKey: 2n ** 64n, ignorePrimaryKey: false }),
      }
      return lookUp({ secondary }, ...rest)
    }
  }
}
