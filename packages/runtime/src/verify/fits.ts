import { findRegrouping, type Nesting, PairBudget } from '../compare/index.ts'
import { BUILTIN, type Definitions, type Fields, type Shape } from '../layout/index.ts'
import { type Meaning, Types } from './types.ts'

/** Types that some compilers write and the codecs know, though no node does. */
const WIDE = /^(?:u?int(?:256|512)|float256)$/

interface Field extends Meaning {
  name: string
}

/** Two types in one setting. */
interface Pair {
  before: Shape
  after: Shape
  /** No byte can follow the value. */
  isAtEnd: boolean
  holders: Pair[]
}

/**
 * Tells whether a module made for the types `own` still handles the types `live`. It reads rows and results by
 * position, and sends an action's data by its fields' names. Each pair of types is compared once for all questions.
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
  // Work lists: types may be recursive, or nested deeper than the stack.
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
      // The module refuses every value of a type that it never knew, so it gets none wrong.
      const isKnown = BUILTIN.test(before.name) || WIDE.test(before.name)
      return !isKnown || (after.kind === 'leaf' && after.name === before.name)
    }
    // What is not compared cannot be vouched for.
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

/** Whether each name is where it was, or has given way to a new one. Two that trade places may well share a type. */
function keepsPlaces(before: readonly string[], after: readonly string[]): boolean {
  const [oldNames, newNames] = [new Set(before), new Set(after)]
  return before.every(
    (name, i) => i < after.length && (name === after[i] || (!newNames.has(name) && !oldNames.has(after[i]!))),
  )
}
