import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { createClient } from './index.ts'

setFlagsFromString('--expose-gc')
const gc = runInNewContext('gc')

const ROWS = 60_000
const DIGITS = 200

/** A node whose table is computed, so that it holds no memory itself. */
async function fetch(_url, { body }) {
  const { lower_bound, limit } = JSON.parse(body)
  const start = Number(lower_bound)
  const end = Math.min(start + limit, ROWS)
  const rows = Array.from({ length: end - start }, (_, i) => String(start + i).padStart(DIGITS, '0'))
  return Response.json({ rows, more: end < ROWS, next_key: String(end) })
}

test.each([1, 2])(
  'rows on index %i keeps no page that it has passed',
  { tags: ['bulk'] },
  async (position) => {
    const table = createClient(
      'c',
      { tables: { rows: { decode: Number } } },
      { url: 'http://node.test', fetch },
    ).table('rows')
    const heaps = []
    let count = 0
    for await (const _row of table.rows({
      index: { position, type: 'i64' },
      signal: new AbortController().signal,
    })) {
      if (++count !== 5000 && count !== ROWS) continue
      gc()
      heaps.push(process.memoryUsage().heapUsed)
    }
    expect(count).toBe(ROWS)
    expect(heaps[1] - heaps[0]).toBeLessThan((ROWS * DIGITS) / 4)
  },
)
