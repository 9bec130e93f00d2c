// The cursors of `page`. A cursor lets a later request, perhaps in another process, go on where a page ended.
//
// A key alone would not do. A node can start only at a key, and on a secondary index several rows may share one. So a
// cursor also says how many rows to skip. Suppose that five rows have the key 7, and a page ends after the second. Its
// cursor then means "scan from 7, and skip two rows".
//
// A cursor's text is four numbers in base 36, joined by `_`: the three parts of a `Place`, and then a checksum.
import type { Page } from './full-types.ts'
import { badArgument } from './index-keys.ts'
import { PAGE_SIZE, type Range } from './pages.ts'

/**
 * Where a page starts.
 * - `position` is the key to scan from. In a reverse read it is negated, so that positions always grow.
 * - `skip` is how many of the rows found there were already in earlier pages.
 * - `mark` is the hash of the row that should come first, or 0 if nothing is skipped. If rows were added or erased
 *   since the cursor was made, `skip` is out of date. So the page starts at the row with this hash, if the scan finds it.
 */
type Place = [position: bigint, skip: number, mark: number]

/** The FNV-1a hash. It catches a cursor that was damaged by accident. Anyone can compute it, so it stops no forger. */
function hash(text: string): number {
  let value = 0x811c9dc5
  for (let i = 0; i < text.length; i++) value = Math.imul(value ^ text.charCodeAt(i), 0x1000193)
  return value >>> 0
}

/** Spells a cursor. Its checksum also covers the table, scope, index and direction, so other queries refuse it. */
function printCursor({ id }: Range, place: Place): string {
  return [...place, hash(id + place)].map((part) => part.toString(36)).join('_')
}

function parseBase36(digits: string): bigint {
  return [...digits].reduce((sum, digit) => sum * 36n + BigInt(Number.parseInt(digit, 36)), 0n)
}

/** Parses a cursor. To check its form and its checksum in one step, it prints the result again and compares the text. */
function parseCursor(range: Range, cursor: string): Place {
  // No real cursor has 99 characters, and a huge number would take long to parse.
  const numbers =
    String(cursor)
      .slice(0, 99)
      .match(/[\da-z]+/g) ?? []
  const [position = 0n, skip, mark] = numbers.map(parseBase36)
  const place: Place = [cursor[0] === '-' ? -position : position, Number(skip), Number(mark)]
  // A cursor comes from a URL and may be forged. It must not point outside the query's bounds. Nor may it skip more
  // rows than a real cursor could, since each skipped row has to be fetched.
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
  /** Every row that the scan has found, each with the `position` and `skip` of a cursor that would start at it. */
  const found: [hex: string, position: bigint, skip: number][] = []
  /** The index in `found` of the page's first row. */
  let first = skip

  // A page usually takes two requests. A reply does not give the key of each row, only the key at which the node
  // stopped. So the first request asks for exactly this page's rows, which makes the node stop at the next page's key.
  // The second asks for one more row, to prove that there is a next page: Leap 5.0.3, chain_plugin.hpp, may answer
  // `more: true` at the end of a table. If the range is a single key, that key is known, and one request is enough.
  const wanted = (): number => Math.max(first + limit - found.length + Number(from === range.end), 1)
  for await (let [rows, position, before] of range.scan(from, wanted)) {
    for (const hex of rows) {
      // Start the page at the marked row. Identical rows have the same hash, so stop looking once a match lies past
      // `skip`. Otherwise each of them would move the start again, and one page could read the whole table.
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
