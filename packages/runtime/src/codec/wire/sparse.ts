// V8 stores a key such as "1000" as an array index, and reserves a slot for every index below it. A struct with a
// field of that name would take 12 kB, however few bytes it was read from.

/** The highest array index. */
const LAST_INDEX = 2 ** 32 - 2

/** A sparse object takes the memory of this many more containers. */
export const SPARSE_COST = 4

/** Whether a field's name may be an array index. */
export function mayBeIndex(name: string): boolean {
  const code = name.charCodeAt(0)
  return code >= 48 && code <= 57
}

/** Whether `value` is a struct that may have an array index among its keys. */
export function hasIndexKey(value: object): boolean {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return false
  // An object lists its array indexes before its other keys.
  for (const name in value) return mayBeIndex(name)
  return false
}

/** Makes the object keep its array indexes in a hash table. V8 does so for good once it has seen a very high one. */
export function makeSparse<T extends object>(object: T): T {
  const slots = object as Record<number, unknown>
  if (!(LAST_INDEX in slots)) {
    slots[LAST_INDEX] = 0
    delete slots[LAST_INDEX]
  }
  return object
}
