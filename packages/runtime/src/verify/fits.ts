import { findRegrouping, type Nesting, PairBudget } from '../compare/index.ts'
import { type Definitions, type Fields, isBuiltin, type Shape } from '../layout/index.ts'
import { type Meaning, Types } from './types.ts'

interface Field extends Meaning {
  name: string
}

/** A type of the module and its live counterpart. */
interface Pair {
  before: Shape
  after: Shape
  /** Whether the value ends the data. Only then may an extension be appended to it. */
  isAtEnd: boolean
  /** The pairs that have this one as a part. If it does not fit, neither do they. */
  holders: Pair[]
}

/**
 * Makes a function that tells whether a module made for the types `own` still handles a type of `live`. `isRead` is
 * true for rows and results, which a module reads by position. It is false for action data, which a builder sends by
 * the names of its fields. Each pair of types is compared only once, however many tables or actions hold it.
 */
export function fitting(
  own: Definitions,
  live: Definitions,
  isRead: boolean,
): (ownType: string, liveType: string) => boolean {
  const [ownTypes, liveTypes] = [new Types(own), new Types(live)]
  const ownNesting = nestingIn(ownTypes)
  const liveNesting = nestingIn(liveTypes)
  const budget = new PairBudget(sizeOf)
  const ids = new Map<Shape, number>()
  const idOf = (shape: Shape): number => ids.get(shape) ?? ids.set(shape, ids.size).size - 1
  const pairs = new Map<string, Pair>()
  // A work list takes the place of recursion, because types may hold themselves, or nest deeper than the stack.
  const pending: Pair[] = []
  const misfits = new Set<Pair>()

  function pairOf(before: Shape, after: Shape, isAtEnd: boolean): Pair {
    const key = `${idOf(before)} ${idOf(after)} ${isAtEnd}`
    if (!pairs.has(key)) {
      const pair = { before, after, isAtEnd, holders: [] }
      pairs.set(key, pair)
      pending.push(pair)
    }
    return pairs.get(key)!
  }

  function pairFits(pair: Pair): boolean {
    const { before, after, isAtEnd } = pair
    function descend({ shape }: Meaning, other: Meaning, isLast: boolean): boolean {
      const part = pairOf(shape, other.shape, isAtEnd && isLast)
      part.holders.push(pair)
      return !misfits.has(part)
    }
    const descendTo = (ownType: string, liveType: string, isLast: boolean): boolean =>
      descend(ownTypes.of(ownType), liveTypes.of(liveType), isLast)

    if (before.kind === 'leaf') {
      // If the module never knew this type, it refuses every value of it, and so cannot get one wrong.
      return !isBuiltin(before.name) || (after.kind === 'leaf' && after.name === before.name)
    }
    // Once the budget has run out, a pair is not compared, and so counts as changed.
    if (before.kind !== after.kind || !budget.admits(before, after)) return false
    if (before.kind === 'optional') return descendTo(before.value, (after as typeof before).value, true)
    if (before.kind === 'array') {
      const { item, length } = after as typeof before
      return length === before.length && descendTo(before.item, item, false)
    }
    if (before.kind === 'variant') {
      const { members } = after as typeof before
      if (!keepsPlaces(before.members, members) || (isRead && members.length > before.members.length))
        return false
      return before.members.every((member, i) => descendTo(member, members[i]!, true))
    }

    const nestings = [ownNesting(before.fields), liveNesting((after as typeof before).fields)] as const
    const [fields, liveFields] = (isRead && findRegrouping(...nestings)) || [
      nestings[0].fields,
      nestings[1].fields,
    ]
    if (!keepsPlaces(namesOf(fields), namesOf(liveFields))) return false
    if (liveFields.slice(fields.length).some(({ isExtension }) => !isAtEnd || !isExtension)) return false
    return fields.every((field, i) => {
      const liveField = liveFields[i]!
      const mayBeCut = field.isExtension ? !liveField.isExtension : isRead && liveField.isExtension
      return (
        !mayBeCut &&
        (isRead || field.name === liveField.name) &&
        descend(field, liveField, i === liveFields.length - 1)
      )
    })
  }

  return (ownType, liveType) => {
    const root = pairOf(ownTypes.of(ownType).shape, liveTypes.of(liveType).shape, true)
    const failed = []
    for (const pair of pending) if (!pairFits(pair)) failed.push(pair)
    pending.length = 0
    for (const pair of failed) {
      if (misfits.has(pair)) continue
      misfits.add(pair)
      for (const holder of pair.holders) failed.push(holder)
    }
    return !misfits.has(root)
  }
}

function nestingIn(types: Types): (fields: Fields) => Nesting<Field> {
  const known = new Map<Fields, Field[]>()
  function resolve(fields: Fields): Field[] {
    if (!known.has(fields))
      known.set(
        fields,
        fields.map(([name, type]) => ({ name, ...types.of(type) })),
      )
    return known.get(fields)!
  }
  const inside = ({ shape }: Field): Field[] | undefined =>
    shape.kind === 'struct' ? resolve(shape.fields) : undefined
  return (fields) => ({ fields: resolve(fields), inside })
}

function sizeOf(shape: Shape): number {
  return shape.kind === 'struct' ? shape.fields.length : shape.kind === 'variant' ? shape.members.length : 0
}

function namesOf(fields: readonly Field[]): string[] {
  return fields.map(({ name }) => name)
}

/**
 * Whether each name is still in its place, or was replaced there by a new name. Two fields that trade places are a
 * change even if they have the same type, because old data would decode into the wrong fields.
 */
function keepsPlaces(before: readonly string[], after: readonly string[]): boolean {
  const [oldNames, newNames] = [new Set(before), new Set(after)]
  return before.every(
    (name, i) => i < after.length && (name === after[i] || (!newNames.has(name) && !oldNames.has(after[i]!))),
  )
}
