import type { Range } from '../emulator/ranges.ts'
import { flagParam, limitParam, type Params, textParam } from './params.ts'

/**
 * Reads a request's bounds and direction. In place of a bound that the request leaves out, one of `extremes` is used.
 */
export function rangeParam<K>(
  params: Params,
  parse: (text: string, what: string) => K,
  extremes: readonly [K, K],
): Range<K> {
  const bound = (name: string, extreme: K): K => {
    const text = textParam(params, name)
    return text ? parse(text, name) : extreme
  }
  return {
    lower: bound('lower_bound', extremes[0]),
    upper: bound('upper_bound', extremes[1]),
    isReversed: flagParam(params, 'reverse'),
  }
}

/** Takes as many items as the request's limit allows. `next` is the item after them, if there is one. */
export function pageOf<T>(found: Iterable<T>, params: Params): { items: T[]; next?: T } {
  const limit = limitParam(params)
  const items: T[] = []
  for (const item of found) {
    if (items.length === limit) return { items, next: item }
    items.push(item)
  }
  return { items }
}
