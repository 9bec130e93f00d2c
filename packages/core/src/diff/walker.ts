import { MAX_REPEATS, PairBudget } from '@abi2ts/runtime/compare'
import { type Reference, type Type, unalias } from '../resolve/model.ts'
import type { Change, ChangeKind, Note } from './change.ts'
import { listChanges, type Sighting, type Visit } from './listing.ts'
import type { Pair } from './pair.ts'
import { compareFields, fieldsOf } from './structs.ts'
import { compareMembers } from './variants.ts'

/**
 * Roughly the bytes that changes may take while they are kept one by one. Further ones are only counted, by level and
 * kind, since far fewer are listed in the end. A change to an inherited field is found again in every heir.
 */
const MAX_KEPT = 20_000_000
const SIGHTING_SIZE = 400

/** Is called with each pair of references before they are compared. */
export type Observer = (
  before: Reference,
  after: Reference,
  note: (kind: ChangeKind, message: string) => void,
) => void

/**
 * Compares types from the roots down, breadth first, so that a change is shown at the shortest path to it. Each pair of
 * types is compared once for each value of `isAtEnd` and `isRead`. Recursive types therefore end, and a change in a
 * shared type is reported once, with everything that it affects.
 */
export class Walker {
  readonly #observer: Observer
  readonly #ids = new Map<Type, number>()
  readonly #visits = new Map<string, Visit>()
  readonly #roots = new Map<Visit, number>()
  readonly #queue: (() => void)[] = []
  readonly #found = new Map<string, Sighting>()
  #room = MAX_KEPT
  readonly #budget = new PairBudget(sizeOf)
  /** The visits with a part that was not compared, because the budget had run out. */
  readonly #unfinished: Visit[] = []

  constructor(observer: Observer) {
    this.#observer = observer
  }

  addRoot(path: string, before: Reference, after: Reference, isRead: boolean): void {
    const root: Visit = { id: path, path, isAtEnd: true, isRead, parents: [] }
    this.#roots.set(root, this.#roots.size)
    this.#pair(root).descend(before, after, '', true)
  }

  finish(): Change[] {
    for (const compare of this.#queue) compare()
    const changes = listChanges([...this.#found.values()], this.#roots)
    if (this.#unfinished.length === 0) return changes
    const message = `taken as changed: comparing its types goes past the limit of ${MAX_REPEATS} repeats`
    const change = { level: 'wire', kind: 'type-changed', path: '', message } as const
    const { affects } = listChanges([{ change, visits: this.#unfinished }], this.#roots)[0]!
    return [{ ...change, path: affects[0]!, affects }, ...changes]
  }

  #pair(visit: Visit): Pair {
    const note: Note = (level, kind, step, message) => {
      const key = JSON.stringify([visit.id, level, step, message])
      const isSummed = this.#room < 0 && !this.#found.has(key)
      const slot = isSummed ? `${level} ${kind}` : key
      const found = this.#found.get(slot)
      if (found) {
        if (found.visits.at(-1) !== visit) found.visits.push(visit)
        if (isSummed) found.more!++
        return
      }
      this.#room -= SIGHTING_SIZE + key.length
      const change = { level, kind, path: visit.path + step, message }
      this.#found.set(slot, { change, visits: [visit], ...(isSummed && { more: 0 }) })
    }
    const descend: Pair['descend'] = (before, after, step, isLast) => {
      const old = unalias(before.type)
      const type = unalias(after.type)
      const compare = comparisonOf(old, type)
      if (compare === undefined) {
        note('wire', 'type-changed', step, `type changed from ${describe(before)} to ${describe(after)}`)
        return
      }
      this.#observer(before, after, (kind, message) => note('source', kind, step, message))
      if (compare === null) return
      const id = `${this.#idOf(old)} ${this.#idOf(type)}`
      const { isRead } = visit
      const isAtEnd = visit.isAtEnd && isLast
      const key = `${id} ${isAtEnd} ${isRead}`
      if (!this.#visits.has(key)) {
        if (!this.#budget.admits(old, type)) {
          this.#unfinished.push(visit)
          return
        }
        const child: Visit = { id, path: visit.path + step, isAtEnd, isRead, parents: [] }
        this.#visits.set(key, child)
        this.#queue.push(() => compare(this.#pair(child)))
      }
      this.#visits.get(key)!.parents.push(visit)
    }
    return { isAtEnd: visit.isAtEnd, isRead: visit.isRead, note, descend }
  }

  #idOf(type: Type): number {
    if (!this.#ids.has(type)) this.#ids.set(type, this.#ids.size)
    return this.#ids.get(type)!
  }
}

/**
 * Gives the function that compares the parts of two types. It gives `null` if they are the same and have no parts, and
 * `undefined` if they are of different kinds.
 */
function comparisonOf(old: Type, type: Type): ((pair: Pair) => void) | null | undefined {
  if ((old.kind === 'builtin' || old.kind === 'unknown') && old.kind === type.kind) {
    return old.name === type.name ? null : undefined
  }
  if (old.kind === 'array' && type.kind === 'array' && old.length === type.length) {
    return (pair) => pair.descend(new Inner(old.item), new Inner(type.item), '[]', false)
  }
  if (old.kind === 'optional' && type.kind === 'optional') {
    return (pair) => pair.descend(new Inner(old.value), new Inner(type.value), '', true)
  }
  if (old.kind === 'variant' && type.kind === 'variant')
    return (pair) => compareMembers(old.members, type.members, pair)
  const before = fieldsOf(old)
  const after = fieldsOf(type)
  return before && after && ((pair) => compareFields(before, after, pair))
}

function sizeOf(type: Type): number {
  return type.kind === 'variant' ? type.members.length : (fieldsOf(type)?.length ?? 0)
}

/** The item of an array or the value of an optional. It is spelled only for a message, as that takes a step for each suffix. */
class Inner implements Reference {
  readonly type: Type

  constructor(type: Type) {
    this.type = type
  }

  get spelling(): string {
    return spell(this.type)
  }
}

function spell(type: Type): string {
  if (type.kind === 'array') return `${spell(type.item)}[${type.length ?? ''}]`
  return type.kind === 'optional' ? `${spell(type.value)}?` : type.name
}

/**
 * Spells a type for a message. It adds what an alias or another name stands for, since the name may not have changed.
 */
function describe({ type, spelling }: Reference): string {
  const target = unalias(type)
  if (target.kind === 'unknown') return `${spelling} (unknown)`
  if (type.kind === 'alias') return `${spelling} (${spell(target)})`
  return type.kind === 'struct' || type.kind === 'variant' ? `${spelling} (a ${type.kind})` : spelling
}
