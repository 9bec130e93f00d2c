// V8 stores a key such as "1000" as an array index, and reserves a slot for every index below it. A struct with a
// field of that name would take 12 kB, however few bytes it was read from.

/** The highest array index. */
const LAST_INDEX = 4_294_967_294

/** A sparse object takes the memory of this many more containers. */
export const SPARSE_COST = 4

/** Whether a field's name may be an array index. In ASCII, the colon comes right after the digits. */
export function mayBeIndex(name: string): boolean {
  return name < ':'
}

/** Makes the object keep its array indexes in a hash table. V8 does so for good once it has seen a very high one. */
export function makeSparse(object: Record<number, unknown>): void {
  if (LAST_INDEX in object) return
  object[LAST_INDEX] = 0
  delete object[LAST_INDEX]
}
