import { describeValue, isRecord, printable, quote } from '@abi2ts/text'
import { didYouMean } from '../suggest.ts'

// Small checks that combine into the check of a whole options object, for the config, the plugin and `generate`.

/** Returns the first fault in a value, as `where: what`. */
export type Check = (value: unknown, where: string) => string | undefined

export function expecting(
  expected: string,
  test: (value: unknown) => boolean,
  choices: readonly string[] = [],
  describe: (value: unknown) => string = describeValue,
): Check {
  return (value, where) => {
    if (test(value)) return undefined
    const hint = typeof value === 'string' ? didYouMean(value, choices) : ''
    return `${where}: expected ${expected}, got ${describe(value)}.${hint}`
  }
}

export function object(members: Readonly<Record<string, Check>>, required: readonly string[] = []): Check {
  return (value, where) => {
    const prefix = where && `${where}: `
    if (!isRecord(value)) return `${prefix}expected an object, got ${describeValue(value)}.`
    for (const [key, member] of Object.entries(value)) {
      if (!Object.hasOwn(members, key)) {
        const keys = Object.keys(members)
        return `${prefix}unknown key ${quote(key)}.${didYouMean(key, keys) || ` The keys are ${keys.join(', ')}.`}`
      }
      const fault = member === undefined ? undefined : members[key]!(member, where ? `${where}.${key}` : key)
      if (fault) return fault
    }
    const missing = required.find((key) => value[key] === undefined)
    return missing && `${prefix}give ${quote(missing)}.`
  }
}

export function list(item: Check): Check {
  return (value, where) =>
    Array.isArray(value)
      ? Array.from(value, (entry, index) => item(entry, `${where}[${index}]`)).find(Boolean)
      : `${where}: expected an array, got ${describeValue(value)}.`
}

export function oneOrMore(item: Check): Check {
  return (value, where) => (Array.isArray(value) ? list(item) : item)(value, where)
}

/** Checks an object whose keys the user chooses, such as the names of tables. */
export function record(member: Check, checkKey?: Check): Check {
  return (value, where) => {
    if (!isRecord(value)) return `${where}: expected an object, got ${describeValue(value)}.`
    const faults = Object.entries(value).map(
      ([key, entry]) =>
        checkKey?.(key, where) ??
        (entry === undefined ? undefined : member(entry, `${where}.${printable(key)}`)),
    )
    return faults.find(Boolean)
  }
}

export function oneOf(choices: readonly string[], describe?: (value: unknown) => string): Check {
  return expecting(
    `one of ${choices.join(', ')}`,
    (value) => choices.includes(value as string),
    choices,
    describe,
  )
}

export function atLeast(min: number): Check {
  return expecting(
    `an integer from ${min} up`,
    (value) => Number.isInteger(value) && (value as number) >= min,
  )
}
