import { RpcError } from '../errors/index.ts'
import type { Rpc } from '../rpc/index.ts'
import type { KeyFormat } from './index-keys.ts'

/** The most that nodes return. */
export const PAGE_SIZE = 1000

/** A node that is short of time may return nothing new this often before a read gives up. */
export const MAX_STALLS = 3

interface NodePage {
  /** Packed, as hex. */
  rows: string[]
  /** The first and last position that the node may mean to resume at. `undefined` at the end. */
  next: [bigint, bigint] | undefined
}

/**
 * Fetches the rows from position `start` to `end`, both included; with `fromEnd`, starting at `end`.
 * A position is a key, negated in a reverse read, so that every read runs upwards.
 */
export type FetchPage = (start: bigint, end: bigint, limit: number, fromEnd?: boolean) => Promise<NodePage>

/** Rows that a scan has not yielded before. A scan from `position` would yield `before` others, and then these. */
export type Batch = [rows: string[], position: bigint, before: number]

/** A query's part of an index. */
export interface Range {
  /** Names the table, scope, index and direction. */
  id: string
  start: bigint
  end: bigint
  /** Reads from `from` to the end. `wanted` says before each request how many more rows are of use. */
  scan(from: bigint, wanted: () => number): AsyncGenerator<Batch>
}

export function flip(isReverse: boolean, [low, high]: [bigint, bigint]): [bigint, bigint] {
  return isReverse ? [-high, -low] : [low, high]
}

/** `params` names the table, scope, index and type of key. */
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

  return (start, end, limit, fromEnd = false) => {
    const [lower, upper] = flip(isReverse, [start, end])
    const request = {
      ...params,
      json: false,
      lower_bound: lower === format.min ? '' : format.print(lower),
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
