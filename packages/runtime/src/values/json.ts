import { isRecord } from '@abi2ts/text'
import { MAX_DEPTH } from '../codec/wire/cursor.ts'
import { toHex } from '../codec/wire/hex.ts'
import { refuse } from './refuse.ts'

/** The floats that JSON has no number for. `Number` reads each of them. */
type FloatText = 'NaN' | 'Infinity' | '-Infinity' | '-0'

// A mapped type would unfold an array at once, and so never end on a variant that holds itself.
/** What `toJson` makes of a `T`. Types do not tell a float from a small integer, so any `number` may be a float's text. */
export type Json<T> = unknown extends T
  ? unknown
  : T extends bigint | Uint8Array
    ? string
    : T extends string | number | boolean | null | undefined
      ? T | (number extends T ? FloatText : never)
      : T extends { toJSON(): infer Own }
        ? Json<Own>
        : T extends readonly [infer Tag, infer Value]
          ? [Json<Tag>, Json<Value>]
          : T extends readonly (infer Item)[]
            ? number extends T['length']
              ? Json<Item>[]
              : { -readonly [K in keyof T]: Json<T[K]> }
            : { -readonly [K in keyof T]: Json<T[K]> }

/**
 * A copy of a decoded value, an event or a list of them that JSON can hold, and that `fromJson` takes back.
 * Bigints become decimal text, and bytes hex. A wallet library's value becomes what its `toJSON` gives.
 * @example Response.json(toJson(row))
 */
export function toJson<T>(value: T): Json<T> {
  return convert(value, 0) as Json<T>
}

function convert(value: unknown, depth: number): unknown {
  if (typeof value === 'bigint') return `${value}`
  if (typeof value === 'number')
    return Object.is(value, -0) ? '-0' : Number.isFinite(value) ? value : `${value}`
  if (Object(value) !== value) return value
  // Twice what a decoder gives, which leaves room for whatever holds the value.
  if (depth > 2 * MAX_DEPTH) refuse('data that does not hold itself', value)
  if (Array.isArray(value)) return value.map((item) => convert(item, depth + 1))

  // Not `instanceof`, which fails for values from another realm.
  const kind = Object.prototype.toString.call(value).slice(8, -1)
  if (kind === 'Uint8Array') return toHex(value as Uint8Array)
  if (isRecord(value) && typeof value.toJSON === 'function') return convert(value.toJSON(), depth + 1)
  // JSON would make `{}` of a Map, or of a promise that was not awaited.
  if (kind !== 'Object') refuse('data that JSON can hold', kind)
  const fields = Object.entries(value as object).filter(([, field]) => field !== undefined)
  return Object.fromEntries(fields.map(([name, field]) => [name, convert(field, depth + 1)]))
}
