/**
 * Software that reads an ABI:
 * - `nodes` are Leap and Spring.
 * - `eosjs` also stands for `@proton/js`.
 * - `wharfkit` also stands for the wallet sessions that use its serializer, such as those of `@proton/link`.
 */
export type AbiReader = 'nodes' | 'eosjs' | 'wharfkit'

export const READERS: readonly AbiReader[] = ['nodes', 'eosjs', 'wharfkit']

/** Every subset of the readers, at the index whose bits say who is in it. */
const SUBSETS: readonly (readonly AbiReader[])[] = /* @__PURE__ */ Array.from({ length: 8 }, (_, bits) =>
  READERS.filter((_reader, i) => bits & (1 << i)),
)

/** The readers that pass `test`. The lists are shared, since a large ABI may have hundreds of thousands of faults. */
export function readersWhere(test: (reader: AbiReader) => unknown): readonly AbiReader[] {
  return SUBSETS[READERS.reduce((bits, reader, i) => (test(reader) ? bits | (1 << i) : bits), 0)]!
}
