import type { Codec } from '../codec/index.ts'
import { CodecError } from '../errors/index.ts'
import { type Rpc, throwIfAborted } from '../rpc/index.ts'
import { badArgument, keyFormat, parseId } from './index-keys.ts'
import { flip, PAGE_SIZE, pageFetcher } from './pages.ts'
import { scanPrimary } from './scan-primary.ts'
import { scanSecondary } from './scan-secondary.ts'
import type { IndexType, Query, Table } from './types.ts'

export interface TableAddress {
  code: string
  table: string
  /** In decimal. */
  scope: string
}

type Index = NonNullable<Query<IndexType>['index']>

const PRIMARY: Index = { position: 1, type: 'i64' }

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
): Table<Row> {
  function parseKey(key: unknown, name: string, { position, type }: Index): bigint {
    const parse = hasNumericKey && position === 1 && type === 'i64' ? parseId : keyFormat(type).parse
    return parse(key, name)
  }

  /** The packed rows, page by page, up to the limit. */
  async function* pages(query: Query<IndexType> = {}): AsyncGenerator<string[]> {
    const { from, to, reverse = false, limit = Infinity, signal } = query
    const index = query.index ?? PRIMARY
    const { position, type } = index
    if (!(limit >= 0 && limit === Math.floor(limit))) throw badArgument('limit', 'a whole number', limit)
    if (!Number.isInteger(position) || position < (type === 'i64' || type === 'name' ? 1 : 2)) {
      throw badArgument('index.position', 'an integer from 2 up', position)
    }
    const format = keyFormat(type)
    const [start, end] = flip(reverse, [
      from === undefined ? format.min : parseKey(from, 'from', index),
      to === undefined ? format.max : parseKey(to, 'to', index),
    ])
    if (limit === 0) return

    const fetchPage = pageFetcher(
      rpc,
      { ...address, index_position: String(position) },
      format,
      reverse,
      signal,
    )
    const scan = position === 1 ? scanPrimary : scanSecondary
    let left = limit
    for await (const page of scan(fetchPage, start, end, Math.min(limit, PAGE_SIZE))) {
      yield page.slice(0, left)
      left -= page.length
      if (left <= 0) return
    }
  }

  async function all(query?: Query<IndexType>): Promise<Row[]> {
    const result: Row[] = []
    for await (const page of pages(query)) for (const hex of page) result.push(decodeFromChain(codec, hex))
    return result
  }

  const first = async (query?: Query<IndexType>): Promise<Row | undefined> =>
    (await all({ ...query, limit: 1 }))[0]

  return {
    all,
    first,
    async *rows(query) {
      for await (const page of pages(query)) {
        for (const hex of page) {
          throwIfAborted(query?.signal)
          yield decodeFromChain(codec, hex)
        }
      }
    },
    async get(key, options) {
      // As a bound, `undefined` would match any row.
      parseKey(key, 'key', options?.index ?? PRIMARY)
      return first({ ...options, from: key, to: key })
    },
  }
}
