/**
 * - `nodes`: Leap and Spring.
 * - `eosjs`: also `@proton/js`.
 * - `wharfkit`: also the wallet sessions built on its serializer, such as `@proton/link`'s.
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
