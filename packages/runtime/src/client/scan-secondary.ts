import { type Batch, type FetchPage, incomplete, MAX_STALLS, PAGE_SIZE, stalled } from './pages.ts'

/**
 * Yields the rows of a secondary index page by page, each row once. A node resumes at a key, not at a row,
 * so rows that share the key come again and are known by their bytes.
 */
export async function* scanSecondary(
  fetchPage: FetchPage,
  start: bigint,
  end: bigint,
  wanted: () => number,
): AsyncGenerator<Batch> {
  /** The rows that a later page may still hold, each with the highest position that it may have. */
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
      // The page ended inside a run, and not at our limit, so a larger one would get no further.
      yield unseen(await readRun(fetchPage, start, high < end ? high : end), high)
      if (high >= end) return
      // An inexact key may have neighbours just past `high`, so that position is read again.
      start = low === high || high === start ? high + 1n : high
    }
    for (const [row, highest] of seen) if (highest < start) seen.delete(row)
  }
}

/** Reads a run of rows that share a key from both of its ends, which is all that a node allows. */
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
