import { isNamed, leafOf, type NamedType, type Type } from './model.ts'

// These walks use work lists, not recursion: a chain of types can be longer than the call stack is deep.

/** The types that a definition mentions, its base included. */
export function partsOf(type: NamedType): Type[] {
  if (type.kind === 'alias') return [type.type]
  if (type.kind === 'variant') return type.members.map((member) => member.type)
  const own = type.ownFields.map((field) => field.type)
  return type.base ? [type.base, ...own] : own
}

function namedLeaves(types: readonly Type[]): NamedType[] {
  return types.map(leafOf).filter(isNamed)
}

/** The named types that `roots` lead to, nearest first. */
export function reachableFrom(
  roots: readonly Type[],
  parts: (type: NamedType) => Type[] = partsOf,
): Set<NamedType> {
  const found = new Set(namedLeaves(roots))
  for (const type of found) for (const next of namedLeaves(parts(type))) found.add(next)
  return found
}

/**
 * The named types that `roots` lead to, each listed after its parts. In a cycle, one type has to come before its part.
 */
export function partsFirst(roots: readonly Type[]): NamedType[] {
  const order: NamedType[] = []
  const entered = new Set<NamedType>()
  const pending = namedLeaves(roots).map((type) => ({ type, isLeaving: false }))
  for (let step = pending.pop(); step; step = pending.pop()) {
    const { type, isLeaving } = step
    if (isLeaving) order.push(type)
    if (entered.has(type)) continue
    entered.add(type)
    pending.push({ type, isLeaving: true })
    for (const part of namedLeaves(partsOf(type))) pending.push({ type: part, isLeaving: false })
  }
  return order
}

function usersOf(
  types: readonly NamedType[],
  parts: (type: NamedType) => Type[],
): Map<NamedType, NamedType[]> {
  const users = new Map<NamedType, NamedType[]>(types.map((type) => [type, []]))
  for (const type of types) for (const part of namedLeaves(parts(type))) users.get(part)?.push(type)
  return users
}

/** The types that pass `test` themselves, or lead to one that does. */
export function leadingTo(
  types: readonly NamedType[],
  parts: (type: NamedType) => Type[],
  test: (type: NamedType) => boolean,
): Set<NamedType> {
  const users = usersOf(types, parts)
  const found = new Set(types.filter(test))
  for (const type of found) for (const user of users.get(type) ?? []) found.add(user)
  return found
}

/** The types that are part of a cycle along `parts`, or lead into one. */
export function leadingToCycle(
  types: readonly NamedType[],
  parts: (type: NamedType) => Type[],
): Set<NamedType> {
  const users = usersOf(types, parts)
  const open = new Map(types.map((type) => [type, namedLeaves(parts(type)).length]))
  const finite = types.filter((type) => open.get(type) === 0)
  for (const type of finite) {
    open.delete(type)
    for (const user of users.get(type) ?? []) {
      const left = open.get(user)! - 1
      open.set(user, left)
      if (left === 0) finite.push(user)
    }
  }
  return new Set(open.keys())
}

/**
 * Walks chains in which each node has at most one successor, such as aliases or bases. It calls `settle` once for each
 * node, after it has done so for the node's successor. The nodes of a cycle go to `onCycle` instead.
 */
export function settleChains<T>(
  nodes: Iterable<T>,
  successor: (node: T) => T | undefined,
  settle: (node: T) => void,
  onCycle: (cycle: T[]) => void,
): void {
  const seen = new Set<T>()
  for (const start of nodes) {
    const chain: T[] = []
    let node: T | undefined = start
    for (; node !== undefined && !seen.has(node); node = successor(node)) {
      seen.add(node)
      chain.push(node)
    }
    const cycleStart = node === undefined ? -1 : chain.indexOf(node)
    if (cycleStart !== -1) onCycle(chain.splice(cycleStart))
    for (const link of chain.reverse()) settle(link)
  }
}
