import { type Batch, type FetchPage, incomplete, MAX_STALLS, PAGE_SIZE, stalled } from './pages.ts'

/**
 * Yields the rows of a secondary index, one reply at a time and each row once.
 *
 * Leap 5.0.3, chain_plugin.hpp: `get_table_rows_by_seckey` gives only the secondary key as `next_key`, and no primary
 * key with it. The next reply therefore starts again at the first row with that key. Rows that come again are
 * recognised by their bytes, so a table with identical rows must be read by its primary index.
 */
export async function* scanSecondary(
  fetchPage: FetchPage,
  start: bigint,
  end: bigint,
  wanted: () => number,
): AsyncGenerator<Batch> {
  /** The rows that a later reply may hold again, each with the highest position that it may have. */
  const seen = new Map<string, bigint>()
  const unseen = (rows: string[], highest: bigint): Batch => {
    const fresh = rows.filter((row) => !seen.has(row))
    for (const row of fresh) seen.set(row, highest)
    return [fresh, start, rows.length - fresh.length]
  }

  while (start <= end) {
    const count = wanted()
    const { rows, next } = await fetchPage(start, end, count + seen.size)
    if (next && next[1] < start) throw stalled()
    const [low, high] = next ?? [end, end]
    const batch = unseen(rows, high)
    yield batch
    if (!next) return

    if (low > start) {
      start = low
    } else if (batch[0].length < count) {
      // The node stopped inside a run of equal keys before it reached our limit, so asking for more would not help.
      yield unseen(await readRun(fetchPage, start, high < end ? high : end), high)
      if (high >= end) return
      // A float's `next_key` is rounded, so the run just read may go on past `high`. That position is read again.
      start = low === high || high === start ? high + 1n : high
    }
    for (const [row, highest] of seen) if (highest < start) seen.delete(row)
  }
}

/**
 * Reads a run of rows that share a key. A node cannot resume inside such a run, so this reads one page from each end,
 * and the two must meet. That covers up to 2,000 rows, or fewer on a node that is short of time.
 */
async function readRun(fetchPage: FetchPage, start: bigint, end: bigint): Promise<string[]> {
  for (let stalls = 0; stalls <= MAX_STALLS; stalls++) {
    const head = await fetchPage(start, end, PAGE_SIZE)
    if (!head.next) return head.rows
    const tail = await fetchPage(start, end, PAGE_SIZE, true)
    const known = new Set(head.rows)
    const rest = tail.rows.filter((row) => !known.has(row)).reverse()
    if (!tail.next || rest.length < tail.rows.length) return [...head.rows, ...rest]
  }
  throw incomplete('more rows share one secondary key than two pages hold. Read it by its primary key.')
}
