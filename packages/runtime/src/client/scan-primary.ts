import { type Batch, type FetchPage, MAX_STALLS, stalled } from './pages.ts'

/**
 * Yields the rows of a primary index page by page, each row once. When time ends a page, Leap 5 and Spring
 * name its last row as the next one, so a page may start with the row that ended the one before.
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
      // The page is the one row at `start`, so the next cannot repeat it.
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

/** Whether a page's last row has the key `key`. Its bytes cannot tell, since two rows may hold the same. */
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
