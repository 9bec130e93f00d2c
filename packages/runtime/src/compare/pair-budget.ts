/** How many types, fields and members may be compared a second time, with another counterpart than their first. */
export const MAX_REPEATS = 200_000

/**
 * Bounds the work of comparing two ABIs. Each old type may have to be compared with every new one: that happens with
 * two rings of types of different lengths. Comparing a type with its first counterpart is free, whatever its size, so
 * an ordinary upgrade never runs out.
 */
export class PairBudget<T> {
  readonly #sizeOf: (type: T) => number
  readonly #firsts = [new Map<T, T>(), new Map<T, T>()]
  #left = MAX_REPEATS

  /** `sizeOf` counts a type's fields or members. */
  constructor(sizeOf: (type: T) => number) {
    this.#sizeOf = sizeOf
  }

  /** Whether the two types may be compared. If so, their cost is taken from the budget. */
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
