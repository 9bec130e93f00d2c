import type { Path } from './form.ts'

/** The first is also the one who signs. */
const PEOPLE = ['alice', 'bob', 'carol', 'dave', 'erin', 'frank']

/** By the last word of a field's name, less any `name` or `id` after it. */
const ROLES: readonly [word: RegExp, example: string][] = [
  [/^(?:perm|permission|requirement)s?$/, 'active'],
  [/^parent$/, 'owner'],
  [/^(?:code|contract)s?$/, 'eosio.token'],
  [/^actions?$/, 'transfer'],
  [/^tables?$/, 'accounts'],
]

/** Things that a contract names, and that are no accounts. */
const THINGS = /^(?:category|collection|group|key|kind|label|pool|proposal|role|schema|status|tag|type)$/

/** Examples for the `name`s of one value: what a field's name asks for, else one person after another. */
export function exampleNames(start: Path): (field: string) => string {
  const last = start.at(-1)
  // An added item starts past those that the form is likely to hold.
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
