import type { Codec } from '../codec/index.ts'
import { CodecError } from '../errors/index.ts'
import { type Rpc, throwIfAborted } from '../rpc/index.ts'
import { badArgument, keyFormat } from './index-keys.ts'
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

export function decodeFromChain<T>(codec: Pick<Codec<never, T>, 'decode'>, hex: string): T {
  try {
    return codec.decode(hex)
  } catch (cause) {
    if (!(cause instanceof CodecError)) throw cause
    const problem = `${cause.problem}. The contract's ABI may have changed since this module was generated.`
    throw new CodecError(cause.path, problem, { cause })
  }
}

export function createTable<Row>(
  rpc: Rpc,
  address: TableAddress,
  codec: Pick<Codec<never, Row>, 'decode'>,
): Table<Row> {
  async function* rows(query: Query<IndexType> = {}): AsyncGenerator<Row, void, undefined> {
    const { from, to, reverse = false, limit = Infinity, signal } = query
    const { position, type } = query.index ?? { position: 1, type: 'i64' }
    if (!(limit >= 0 && limit === Math.floor(limit))) throw badArgument('limit', 'a whole number', limit)
    if (!Number.isInteger(position) || position < (type === 'i64' || type === 'name' ? 1 : 2)) {
      throw badArgument('index.position', 'an integer from 2 up', position)
    }
    const format = keyFormat(type)
    const [start, end] = flip(reverse, [
      from === undefined ? format.min : format.parse(from, 'from'),
      to === undefined ? format.max : format.parse(to, 'to'),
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
      for (const hex of page) {
        throwIfAborted(signal)
        yield decodeFromChain(codec, hex)
        if (--left === 0) return
      }
    }
  }

  async function all(query?: Query<IndexType>): Promise<Row[]> {
    const result: Row[] = []
    for await (const row of rows(query)) result.push(row)
    return result
  }

  const first = async (query?: Query<IndexType>): Promise<Row | undefined> =>
    (await all({ ...query, limit: 1 }))[0]

  return {
    rows,
    all,
    first,
    async get(key, options) {
      // As a bound, `undefined` would match any row.
      keyFormat(options?.index?.type ?? 'i64').parse(key, 'key')
      return first({ ...options, from: key, to: key })
    },
  }
}
