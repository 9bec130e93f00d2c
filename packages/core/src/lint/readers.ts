/**
 * - `nodes`: Leap and Spring.
 * - `eosjs`: also `@proton/js`.
 * - `wharfkit`: also the wallet sessions built on its serializer, such as `@proton/link`'s.
 */
export type AbiReader = 'nodes' | 'eosjs' | 'wharfkit'

export const READERS: readonly AbiReader[] = ['nodes', 'eosjs', 'wharfkit']
