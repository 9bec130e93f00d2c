import type { Codec } from '../codec/index.ts'
import { CodecError } from '../errors/index.ts'
import { type Rpc, throwIfAborted } from '../rpc/index.ts'
import { readPage } from './cursor.ts'
import type { FullQuery, FullTable } from './full-types.ts'
import { badArgument, keyFormat, parseId, plainKey } from './index-keys.ts'
import { flip, pageFetcher, type Range } from './pages.ts'
import { scanPrimary } from './scan-primary.ts'
import { scanSecondary } from './scan-secondary.ts'
import type { IndexType } from './types.ts'

export interface TableAddress {
  code: string
  table: string
  /** In decimal. */
  scope: string
}

type IndexAddress = NonNullable<FullQuery<IndexType>['index']>

const PRIMARY: IndexAddress = { position: 1, type: 'i64' }

export function decodeFromChain<T>(codec: Pick<Codec<never, T>, 'decode'>, hex: string): T {
  try {
    return codec.decode(hex)
  } catch (cause) {
    if (!(cause instanceof CodecError)) throw cause
    const problem = `${cause.problem}. The contract's ABI may have changed since this module was generated.`
    throw new CodecError(cause.path, problem, { cause })
  }
}

/** With `hasNumericKey`, all-digit text is a number on the primary index. */
export function createTable<Row>(
  rpc: Rpc,
  address: TableAddress,
  codec: Pick<Codec<never, Row>, 'decode'>,
  hasNumericKey?: boolean,
): FullTable<Row> {
  const decode = (hex: string): Row => decodeFromChain(codec, hex)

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
    const [start, end] = flip(reverse, [
      from === undefined ? format.min : parseKey(from, 'from', index),
      to === undefined ? format.max : parseKey(to, 'to', index),
    ])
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

  /** The packed rows, page by page, up to the limit. */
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
      // As a bound, `undefined` would match any row.
      parseKey(key, 'key', options?.index ?? PRIMARY)
      return first({ ...options, from: key, to: key })
    },
  }
}
