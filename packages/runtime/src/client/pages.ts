import { RpcError } from '../errors/index.ts'
import type { Rpc } from '../rpc/index.ts'
import type { KeyFormat } from './index-keys.ts'

/** The most rows in one reply. Leap 5.0.3, chain_plugin.hpp: `max_return_items`. */
export const PAGE_SIZE = 1000

/** How often in a row a node that is short of time may return nothing new, before a read gives up. */
export const MAX_STALLS = 3

interface NodePage {
  /** Each row's packed bytes, as hex. */
  rows: string[]
  /**
   * The lowest and highest position that the node's `next_key` may stand for, or `undefined` after the last page.
   * The two differ only for floats, whose `next_key` is rounded.
   */
  next: [bigint, bigint] | undefined
}

/**
 * Fetches the rows from position `start` to `end`, both included; with `fromEnd`, starting at `end`.
 * A position is a key, negated in a reverse read, so that every read runs upwards.
 */
export type FetchPage = (start: bigint, end: bigint, limit: number, fromEnd?: boolean) => Promise<NodePage>

/**
 * Rows that a scan has not yielded yet, and where to find them again: a new scan from `position` would first yield
 * `before` other rows, and then these.
 */
export type Batch = [rows: string[], position: bigint, before: number]

/** The part of an index that a query reads. */
export interface Range {
  /** Names the table, scope, index and direction. */
  id: string
  start: bigint
  end: bigint
  /** Reads from `from` to the end. `wanted` says before each request how many more rows are of use. */
  scan(from: bigint, wanted: () => number): AsyncGenerator<Batch>
}

/** Turns a range of keys into a range of positions, or back. */
export function flip(isReverse: boolean, [low, high]: [bigint, bigint]): [bigint, bigint] {
  return isReverse ? [-high, -low] : [low, high]
}

/** Makes the `get_table_rows` calls of one query. `params` names the table, scope, index and type of key. */
export function pageFetcher(
  rpc: Rpc,
  params: object,
  format: KeyFormat,
  isReverse: boolean,
  signal: AbortSignal | undefined,
): FetchPage {
  function readPage({ rows, more, next_key: nextKey }: Record<string, unknown>): NodePage | undefined {
    if (!Array.isArray(rows) || typeof more !== 'boolean' || rows.some((row) => typeof row !== 'string'))
      return undefined
    if (!more) return { rows, next: undefined }
    try {
      return nextKey && typeof nextKey === 'string'
        ? { rows, next: flip(isReverse, format.span(nextKey)) }
        : undefined
    } catch {
      return undefined
    }
  }

  // An empty bound means no bound, but a 256-bit index is sent zeros instead. A `ripemd160` index is one of those too.
  // Leap 5.0.2, contract_table_objects.hpp: `true_lowest` returns uninitialised memory for such an index, so a scan
  // with no lower bound can skip rows. Leap 5.0.3 mended that.
  const is256Bits = format.max >> 128n > 0n

  return (start, end, limit, fromEnd = false) => {
    const [lower, upper] = flip(isReverse, [start, end])
    const request = {
      ...params,
      json: false,
      lower_bound: lower === format.min && !is256Bits ? '' : format.print(lower),
      upper_bound: upper === format.max ? '' : format.print(upper),
      reverse: isReverse !== fromEnd,
      limit: Math.min(limit, PAGE_SIZE),
    }
    return rpc('get_table_rows', request, readPage, signal)
  }
}

export function incomplete(reason: string): RpcError {
  return new RpcError('incomplete', `the table cannot be read in full: ${reason}`)
}

export function stalled(): RpcError {
  return incomplete("the node's pages do not advance")
}
