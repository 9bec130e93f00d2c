/** Types, fields and members that may be compared again, with a further counterpart. */
export const MAX_REPEATS = 200_000

/**
 * Bounds a walk over pairs of types, in which each type of one side may meet every type of the other: two rings of
 * different lengths do that. A type is compared with its first counterpart for free, whatever its size.
 */
export class PairBudget<T> {
  readonly #sizeOf: (type: T) => number
  readonly #firsts = [new Map<T, T>(), new Map<T, T>()]
  #left = MAX_REPEATS

  /** `sizeOf` counts a type's fields or members. */
  constructor(sizeOf: (type: T) => number) {
    this.#sizeOf = sizeOf
  }

  /** Whether the two may be compared. If so, they are paid for. */
  admits(...pair: [before: T, after: T]): boolean {
    let cost = 0
    for (const [side, type] of pair.entries()) {
      const firsts = this.#firsts[side]!
      const other = pair[1 - side]!
      if (!firsts.has(type)) firsts.set(type, other)
      else if (firsts.get(type) !== other) cost += 1 + this.#sizeOf(type)
    }
    if (cost > this.#left) return false
    this.#left -= cost
    return true
  }
}
