import { BUILTIN, type Definitions, type Fields, isExtension, shapeOf } from '../layout/index.ts'

/** Regrouping is looked for only in structs that flatten to this many fields. */
const MAX_FLATTENED = 500

/** Types that some compilers write and the codecs know, though no node does. */
const WIDE = /^(?:u?int(?:256|512)|float256)$/

/**
 * Whether a module made for the type `own` still handles the type `live`. It reads rows and results by position,
 * and sends an action's data by its fields' names.
 */
export function fits(
  ownTypes: Definitions,
  own: string,
  liveTypes: Definitions,
  live: string,
  isRead: boolean,
): boolean {
  // A work list, and each pair once: types may be recursive, or nested deeper than the stack.
  const pending = new Map<string, [own: string, live: string, isAtEnd: boolean]>()
  const descend = (...pair: [string, string, boolean]): boolean =>
    Boolean(pending.set(JSON.stringify(pair), pair))

  function fieldsFit(before: Fields, after: Fields, isAtEnd: boolean): boolean {
    if (
      !keepsPlaces(
        before.map(([name]) => name),
        after.map(([name]) => name),
      )
    )
      return false
    const appended = after.slice(before.length)
    if (appended.some(([, type]) => !isAtEnd || !isExtension(type))) return false
    return before.every(([name, type], i) => {
      const [liveName, liveType] = after[i]!
      const mayBeCut = isExtension(type) ? !isExtension(liveType) : isRead && isExtension(liveType)
      return (
        !mayBeCut &&
        (isRead || name === liveName) &&
        descend(type, liveType, isAtEnd && i === after.length - 1)
      )
    })
  }

  function pairFits(ownType: string, liveType: string, isAtEnd: boolean): boolean {
    const before = shapeOf(ownTypes, ownType)
    const after = shapeOf(liveTypes, liveType)
    if (before.kind === 'leaf') {
      // The module refuses every value of a type that it never knew, so it gets none wrong.
      const isKnown = BUILTIN.test(before.name) || WIDE.test(before.name)
      return !isKnown || (after.kind === 'leaf' && after.name === before.name)
    }
    if (before.kind === 'optional')
      return after.kind === 'optional' && descend(before.value, after.value, isAtEnd)
    if (before.kind === 'array') {
      return (
        after.kind === 'array' && after.length === before.length && descend(before.item, after.item, false)
      )
    }
    if (before.kind === 'variant') {
      if (after.kind !== 'variant' || !keepsPlaces(before.members, after.members)) return false
      if (isRead && after.members.length > before.members.length) return false
      return before.members.every((member, i) => descend(member, after.members[i]!, isAtEnd))
    }
    if (after.kind !== 'struct') return false
    const regrouped = isRead && findRegrouping(ownTypes, before.fields, liveTypes, after.fields)
    return fieldsFit(...(regrouped || ([before.fields, after.fields] as const)), isAtEnd)
  }

  descend(own, live, true)
  for (const pair of pending.values()) if (!pairFits(...pair)) return false
  return true
}

/** Whether each name is where it was, or has given way to a new one. Two that trade places may well share a type. */
function keepsPlaces(before: readonly string[], after: readonly string[]): boolean {
  const [oldNames, newNames] = [new Set(before), new Set(after)]
  return before.every(
    (name, i) => i < after.length && (name === after[i] || (!newNames.has(name) && !oldNames.has(after[i]!))),
  )
}

/** Both field lists with nested structs spelled out, if they differ only in that nesting. */
function findRegrouping(
  ownTypes: Definitions,
  own: Fields,
  liveTypes: Definitions,
  live: Fields,
): [Fields, Fields] | false {
  const nesting = (types: Definitions, fields: Fields): string =>
    fields.map(([, type]) => shapeOf(types, type).kind === 'struct').join()
  if (nesting(ownTypes, own) === nesting(liveTypes, live)) return false
  const before = flatten(ownTypes, own)
  const after = flatten(liveTypes, live)
  if (!before || before.length !== after?.length) return false
  const isUnique = new Set(before.map(([name]) => name)).size === before.length
  return isUnique && before.every(([name], i) => name === after[i]![0]) && [before, after]
}

function flatten(types: Definitions, fields: Fields): Fields | undefined {
  const flat = [...fields]
  for (let i = 0, steps = 0; i < flat.length; steps++) {
    const [, type] = flat[i]!
    const shape = shapeOf(types, type)
    if (steps === MAX_FLATTENED) return undefined
    if (shape.kind !== 'struct' || isExtension(type)) i++
    else flat.splice(i, 1, ...shape.fields.slice(0, MAX_FLATTENED + 1))
  }
  return flat
}
