import { quote } from '@abi2ts/text'
import { decodeAsNode } from '../codec/index.ts'
import { CodecError } from '../errors/index.ts'
import { type Rpc, throwIfAborted } from '../rpc/index.ts'
import { readPage } from './cursor.ts'
import type { FullQuery, FullTable } from './full-types.ts'
import { badArgument, keyFormat, parseId, plainKey } from './index-keys.ts'
import { flip, pageFetcher, type Range } from './pages.ts'
import type { RowDecoder } from './row-decoder.ts'
import { scanPrimary } from './scan-primary.ts'
import { scanSecondary } from './scan-secondary.ts'
import type { IndexType } from './types.ts'

export interface TableAddress {
  code: string
  table: string
  /** The scope's 64-bit value, in decimal. */
  scope: string
}

type IndexAddress = NonNullable<FullQuery<IndexType>['index']>

const PRIMARY: IndexAddress = { position: 1, type: 'i64' }

/** Decodes a row or a result. An error carries the bytes as `data`, so that the one bad row of a table can be found. */
export function decodeFromChain<T>(decode: (hex: string) => T, hex: string): T {
  try {
    return decode(hex)
  } catch (cause) {
    if (!(cause instanceof CodecError)) throw cause
    const problem = `${cause.problem}. The bytes are ${quote(hex)}. The contract may have written them in another layout, or its ABI may have changed.`
    throw Object.assign(new CodecError(cause.path, problem, { cause }), { data: hex })
  }
}

/** The reader of one table in one scope. With `hasNumericKey`, all-digit text is a number on the primary index. */
export function createTable<Row>(
  rpc: Rpc,
  address: TableAddress,
  codec: RowDecoder<Row>,
  hasNumericKey?: boolean,
): FullTable<Row> {
  // The table codecs of modules up to 1.2.0 do not know that they read rows, so the node's rules are asked for here.
  const decodeRow = (hex: string): Row => decodeAsNode(codec, hex)
  const decode = (hex: string): Row => decodeFromChain(decodeRow, hex)

  function parseKey(key: unknown, name: string, { position, type }: IndexAddress): bigint {
    const parse = hasNumericKey && position === 1 && type === 'i64' ? parseId : keyFormat(type).parse
    return parse(plainKey(key), name)
  }

  function rangeOf({ from, to, reverse = false, index, signal }: FullQuery<IndexType>): Range {
    index ??= PRIMARY
    const { position, type } = index
    if (!Number.isInteger(position) || position < (type === 'i64' || type === 'name' ? 1 : 2)) {
      throw badArgument('index.position', 'an integer from 2 up', position)
    }
    const format = keyFormat(type)
    let low = from === undefined ? format.min : parseKey(from, 'from', index)
    let high = to === undefined ? format.max : parseKey(to, 'to', index)
    // A contract stores a negative integer key as its two's complement, which sorts after every other key.
    // A range with one negative bound would therefore silently hold other rows than it seems to.
    if (format.min === 0n) {
      if (low < 0n !== high < 0n) {
        const expected = `a uint${format.type.slice(1)}, or a negative key in both "from" and "to"`
        throw low < 0n ? badArgument('from', expected, from) : badArgument('to', expected, to)
      }
      low &= format.max
      high &= format.max
    }
    const [start, end] = flip(reverse, [low, high])
    const params = { ...address, index_position: String(position), key_type: format.type }
    const fetchPage = pageFetcher(rpc, params, format, reverse, signal)
    const scan = position === 1 ? scanPrimary : scanSecondary
    return {
      id: JSON.stringify(params) + reverse,
      start,
      end,
      scan: (at, wanted) => scan(fetchPage, at, end, wanted),
    }
  }

  /** Yields the packed rows of a query, one reply at a time, until its limit is reached. */
  async function* pages(query: FullQuery<IndexType> = {}): AsyncGenerator<string[]> {
    let { limit = Infinity } = query
    if (!(limit >= 0 && limit === Math.floor(limit))) throw badArgument('limit', 'a whole number', limit)
    const { start, scan } = rangeOf(query)
    if (limit === 0) return
    for await (const [rows] of scan(start, () => limit)) {
      yield rows.slice(0, limit)
      limit -= rows.length
      if (limit <= 0) return
    }
  }

  async function all(query?: FullQuery<IndexType>): Promise<Row[]> {
    const result: Row[] = []
    for await (const page of pages(query)) for (const hex of page) result.push(decode(hex))
    return result
  }

  const first = async (query?: FullQuery<IndexType>): Promise<Row | undefined> =>
    (await all({ ...query, limit: 1 }))[0]

  return {
    all,
    first,
    async *rows(query) {
      for await (const page of pages(query)) {
        for (const hex of page) {
          throwIfAborted(query?.signal)
          yield decode(hex)
        }
      }
    },
    async page(query) {
      const limit = query?.limit
      if (!Number.isInteger(limit) || limit < 1) throw badArgument('limit', 'an integer from 1 up', limit)
      return readPage(rangeOf(query), limit, query.cursor, decode)
    },
    async get(key, options) {
      // The key is checked first, because `undefined` as a bound would match any row.
      parseKey(key, 'key', options?.index ?? PRIMARY)
      return first({ ...options, from: key, to: key })
    },
  }
}
