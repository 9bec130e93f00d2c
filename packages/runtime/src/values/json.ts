import { isRecord } from '@abi2ts/text'
import { MAX_DEPTH } from '../codec/wire/cursor.ts'
import { makeSparse, mayBeIndex } from '../codec/wire/sparse.ts'
import { refuse } from './refuse.ts'

/** The floats that JSON has no number for. `Number` reads each of them. */
type FloatText = 'NaN' | 'Infinity' | '-Infinity' | '-0'

// Arrays and pairs have cases of their own. The compiler expands a mapped array type at once, and would never finish on
// a variant that holds itself.
/**
 * The type of what `toJson` makes of a `T`. A type does not tell a float from a small integer, so every `number` may
 * also be `'NaN'`, `'Infinity'`, `'-Infinity'` or `'-0'`. `Number(x)` reads all of them.
 * @example type Row = Json<{ id: bigint }> // { id: string }
 */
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
 * Copies a decoded value, an event or a list of them into a form that `JSON.stringify` can write and that a codec's
 * `fromJson` takes back. Bigints become decimal text, and bytes become hex. A wallet library's value becomes what its
 * `toJSON` gives. A field that is `undefined` is left out. It throws for a `Map`, a promise or a cycle.
 * @example toJson({ id: 7n, owner: 'alice' }) // { id: '7', owner: 'alice' }
 */
export function toJson<T>(value: T): Json<T> {
  return convert(value, []) as Json<T>
}

/** `holders` lists the objects that hold `value`, from the outermost one. */
function convert(value: unknown, holders: unknown[]): unknown {
  if (typeof value === 'bigint') return `${value}`
  if (typeof value === 'number')
    return Object.is(value, -0) ? '-0' : Number.isFinite(value) ? value : `${value}`
  if (Object(value) !== value) return value
  // The depth is twice what a decoder gives, which leaves room for whatever holds the decoded value. It stops a cycle
  // whose getters or `toJSON` methods make new objects on each round.
  if (holders.includes(value) || holders.length > 2 * MAX_DEPTH)
    refuse('data that does not hold itself', value)
  holders.push(value)
  const copy = convertObject(value as object, holders)
  holders.pop()
  return copy
}

interface Platform {
  Buffer?: { from(bytes: Uint8Array): { toString(encoding: 'hex'): string } }
}

/** The codecs' `toHex` is tuned for short values in a hot loop, and would make this entry a tenth larger. */
function hexOf(bytes: Uint8Array & { toHex?(): string }): string {
  return (
    bytes.toHex?.() ??
    (globalThis as Platform).Buffer?.from(bytes).toString('hex') ??
    Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')
  )
}

function convertObject(value: object, holders: unknown[]): unknown {
  if (Array.isArray(value)) return value.map((item) => convert(item, holders))

  // `instanceof` would fail for a value from another realm, such as an iframe or a test runner.
  const kind = Object.prototype.toString.call(value).slice(8, -1)
  if (kind === 'Uint8Array') return hexOf(value as Uint8Array)
  if (isRecord(value) && typeof value.toJSON === 'function') return convert(value.toJSON(), holders)
  // JSON would make `{}` of a Map, or of a promise that was not awaited.
  if (kind !== 'Object') refuse('data that JSON can hold', kind)
  const fields = Object.entries(value).filter(([, field]) => field !== undefined)
  const copy = Object.fromEntries(fields.map(([name, field]) => [name, convert(field, holders)]))
  if (fields.some(([name]) => mayBeIndex(name))) makeSparse(copy)
  return copy
}
