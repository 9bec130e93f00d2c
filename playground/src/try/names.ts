import type { Path } from './form.ts'

/** Example accounts. The first is also the one that authorizes the example action. */
const PEOPLE = ['alice', 'bob', 'carol', 'dave', 'erin', 'frank']

/**
 * Examples for fields that hold a name of a known kind. Each pattern is matched against the last word of the
 * field's name, ignoring a final `name` or `id`.
 */
const ROLES: readonly [word: RegExp, example: string][] = [
  [/^(?:perm|permission|requirement)s?$/, 'active'],
  [/^parent$/, 'owner'],
  [/^(?:code|contract)s?$/, 'eosio.token'],
  [/^actions?$/, 'transfer'],
  [/^tables?$/, 'accounts'],
]

/** Words for things that have a name but are not accounts. A field called `pool` gets the example `mypool`. */
const THINGS = /^(?:category|collection|group|key|kind|label|pool|proposal|role|schema|status|tag|type)$/

/**
 * Returns a function that picks an example for each field of type `name` in one value. If the field's own name
 * suggests an example, it picks that. Otherwise it picks the next of `PEOPLE`.
 */
export function exampleNames(start: Path): (field: string) => string {
  const last = start.at(-1)
  // For an item that is added to an array, skip the people that the form probably shows already.
  let turn = typeof last === 'number' ? last + 2 : 0
  return (field) => {
    const words = field
      .replace(/(?<=[a-z])[A-Z]/g, '_$&')
      .toLowerCase()
      .split('_')
    const word = words.findLast((word) => word !== 'name' && word !== 'id') ?? ''
    if (THINGS.test(word)) return `my${word}`
    return ROLES.find(([pattern]) => pattern.test(word))?.[1] ?? PEOPLE[turn++ % PEOPLE.length]!
  }
}
