import type { Page } from './full-types.ts'
import { badArgument } from './index-keys.ts'
import { PAGE_SIZE, type Range } from './pages.ts'

/**
 * Where a page starts. A node resumes at a key and not at a row, so `skip` rows from `position` on are already
 * delivered. Rows may come and go before the next request, so `mark`, a hash of the row after them, comes first.
 */
type Place = [position: bigint, skip: number, mark: number]

/** FNV-1a. It notices damage, and is no signature. */
function hash(text: string): number {
  let value = 0x811c9dc5
  for (let i = 0; i < text.length; i++) value = Math.imul(value ^ text.charCodeAt(i), 0x1000193)
  return value >>> 0
}

function printCursor({ id }: Range, place: Place): string {
  return [...place, hash(id + place)].map((part) => part.toString(36)).join('_')
}

function parseCursor(range: Range, cursor: string): Place {
  const [position = 0n, skip, mark] = (
    String(cursor)
      .slice(0, 99)
      .match(/[\da-z]+/g) ?? []
  ).map((digits) => [...digits].reduce((sum, digit) => sum * 36n + BigInt(Number.parseInt(digit, 36)), 0n))
  const place: Place = [cursor[0] === '-' ? -position : position, Number(skip), Number(mark)]
  // Anyone can compute the hash, so the bounds are checked too, and the work that a cursor can ask for.
  const isSound = place[0] >= range.start && place[0] <= range.end && place[1] < 2 * PAGE_SIZE
  if (isSound && printCursor(range, place) === cursor) return place
  throw badArgument('cursor', 'the "next" of a page of this query', cursor)
}

/** Up to `limit` rows from `cursor` on, and the cursor of the row after them. */
export async function readPage<Row>(
  range: Range,
  limit: number,
  cursor: string | null | undefined,
  decode: (hex: string) => Row,
): Promise<Page<Row>> {
  const [from, skip, mark] =
    cursor === undefined || cursor === null ? [range.start, 0, 0] : parseCursor(range, cursor)
  const found: [hex: string, position: bigint, skip: number][] = []
  let first = skip

  // A node tells only the key at which it stopped. So the page's own rows are asked for first, and then the one
  // that shows whether more follow: a `next_key` may be the last row's own. With a single key, one request does.
  const wanted = (): number => Math.max(first + limit - found.length + Number(from === range.end), 1)
  for await (let [rows, position, before] of range.scan(from, wanted)) {
    for (const hex of rows) {
      // Identical rows move it past `skip` only once, or a cursor could make one page read the whole table.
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
