import type { IndexKey, KeyType } from './key-types.ts'
import { flagParam, limitParam, type Params, textParam } from './params.ts'

/** Applies a request's bounds, direction and limit to sorted items. Both bounds are inclusive. */
export function pageOf<T extends { key: IndexKey }>(
  sorted: readonly T[],
  params: Params,
  parse: KeyType['parse'],
): { items: T[]; next: T | undefined } {
  const [lower = -Infinity, upper = Infinity] = ['lower_bound', 'upper_bound'].map((name) => {
    const text = textParam(params, name)
    return text ? parse(text, name) : undefined
  })
  const within = sorted.filter(({ key }) => key >= lower && key <= upper)
  if (flagParam(params, 'reverse')) within.reverse()
  const limit = limitParam(params)
  return { items: within.slice(0, limit), next: within[limit] }
}
