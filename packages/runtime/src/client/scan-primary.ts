import { type Batch, type FetchPage, MAX_STALLS, stalled } from './pages.ts'

/**
 * Yields the rows of a primary index, one reply at a time and each row once.
 *
 * A reply may start with the row that ended the one before. Leap 5.0.3, chain_plugin.hpp: when time runs out,
 * `get_table_rows_ex` leaves its loop before it steps to the next row. `next_key` is then the key of the last row that
 * it returned, and `more` is true even at the end of the table.
 */
export async function* scanPrimary(
  fetchPage: FetchPage,
  start: bigint,
  end: bigint,
  wanted: () => number,
): AsyncGenerator<Batch> {
  let previous: { start: bigint; rows: string[] } | undefined
  let stalls = 0
  while (start <= end) {
    const { rows, next } = await fetchPage(start, end, wanted())
    const resume = next?.[0]
    if (resume !== undefined && resume < start) throw stalled()
    const mayRepeat = previous && rows.length > 0 && rows[0] === previous.rows.at(-1)
    const repeated = mayRepeat && (await reaches(fetchPage, previous!, start)) ? 1 : 0
    yield [rows.slice(repeated), start, repeated]
    if (resume === undefined) return

    if (resume > start) {
      previous = { start, rows }
      start = resume
    } else if (rows.length > 0) {
      // The node returned only the row at `start`, and named it as the next one. Stepping past it cannot repeat it.
      previous = undefined
      start++
    } else if (++stalls > MAX_STALLS) {
      throw stalled()
    } else {
      continue
    }
    stalls = 0
  }
}

/**
 * Finds out whether the last row of `page` has the key `key`, and so has come twice. Equal bytes do not prove that,
 * because two rows may hold the same bytes. So this asks for the last row below `key`. If that one looks the same too,
 * it counts the rows below `key`.
 */
async function reaches(
  fetchPage: FetchPage,
  page: { start: bigint; rows: string[] },
  key: bigint,
): Promise<boolean> {
  const { rows, next } = await fetchPage(page.start, key - 1n, 1, true)
  const [below] = rows
  if (below === undefined ? !next : below !== page.rows.at(-1)) return true
  let count = 0
  for await (const [{ length }] of scanPrimary(fetchPage, page.start, key - 1n, () => Infinity))
    count += length
  return count < page.rows.length
}
