// The cursors of `page`. A cursor must let another process go on where a page ended, but a node can only resume at a
// key, and several rows may share one. So a cursor holds a key to scan from, and says which of the rows found there
// comes first. Its text is four numbers in base 36, joined by `_`: the three of a `Place`, and a checksum.
import type { Page } from './full-types.ts'
import { badArgument } from './index-keys.ts'
import { PAGE_SIZE, type Range } from './pages.ts'

/**
 * Where a page starts.
 * - `position` is where the scan starts: a key, negated in a reverse read.
 * - `skip` is how many rows from there on were in earlier pages.
 * - `mark` is the hash of the row that the page should start with, or 0 if `skip` is 0. Rows may have been added or
 *   erased since the cursor was made, so a row with this hash is trusted over the count.
 */
type Place = [position: bigint, skip: number, mark: number]

/** The FNV-1a hash. It notices damage to a cursor, but anyone can compute it, so it is no signature. */
function hash(text: string): number {
  let value = 0x811c9dc5
  for (let i = 0; i < text.length; i++) value = Math.imul(value ^ text.charCodeAt(i), 0x1000193)
  return value >>> 0
}

/** The checksum also covers the table, scope, index and direction, so the cursor fits no other query. */
function printCursor({ id }: Range, place: Place): string {
  return [...place, hash(id + place)].map((part) => part.toString(36)).join('_')
}

function parseBase36(digits: string): bigint {
  return [...digits].reduce((sum, digit) => sum * 36n + BigInt(Number.parseInt(digit, 36)), 0n)
}

/** Reads a cursor loosely, and accepts it only if printing the result gives the same text. */
function parseCursor(range: Range, cursor: string): Place {
  // No real cursor has 99 characters, and a huge number would take long to parse.
  const numbers =
    String(cursor)
      .slice(0, 99)
      .match(/[\da-z]+/g) ?? []
  const [position = 0n, skip, mark] = numbers.map(parseBase36)
  const place: Place = [cursor[0] === '-' ? -position : position, Number(skip), Number(mark)]
  // A cursor comes from a URL and can be forged. It must not reach outside the query's bounds, nor make the client
  // fetch more rows to skip than the longest run of equal keys that it can read.
  const isSound = place[0] >= range.start && place[0] <= range.end && place[1] < 2 * PAGE_SIZE
  if (isSound && printCursor(range, place) === cursor) return place
  throw badArgument('cursor', 'the "next" of a page of this query', cursor)
}

/** Reads up to `limit` rows from `cursor` on, and makes the cursor for the row after them. */
export async function readPage<Row>(
  range: Range,
  limit: number,
  cursor: string | null | undefined,
  decode: (hex: string) => Row,
): Promise<Page<Row>> {
  // `URLSearchParams` gives `null` for a missing parameter, and `''` for `?cursor=`. Both mean the first page.
  const [from, skip, mark] = (cursor ?? '') === '' ? [range.start, 0, 0] : parseCursor(range, cursor!)
  /** Every row that the scan has found, each with the position and count that would lead back to it. */
  const found: [hex: string, position: bigint, skip: number][] = []
  /** The index in `found` of the page's first row. */
  let first = skip

  // A node tells no row's key, only the key at which it stopped. To learn the key at which the next page starts, the
  // first request asks for this page's rows alone. A second request then asks for one more row, because `more` does
  // not prove that one follows (see `scanPrimary`). If the range is a single key, that key is known already, and
  // one request does both.
  const wanted = (): number => Math.max(first + limit - found.length + Number(from === range.end), 1)
  for await (let [rows, position, before] of range.scan(from, wanted)) {
    for (const hex of rows) {
      // The marked row moves the start of the page. Once the start is past `skip` it stays, or else a table of
      // identical rows would move it for ever, and one page would read the whole table.
      if (mark && first <= skip && hash(hex) === mark) first = found.length
      found.push([hex, position, before++])
    }
    if (found.length > Math.max(first + limit, skip)) break
  }

  const next = found[first + limit]
  return {
    rows: found.slice(first, first + limit).map(([hex]) => decode(hex)),
    next: next && printCursor(range, [next[1], next[2], next[2] && hash(next[0])]),
  }
}
