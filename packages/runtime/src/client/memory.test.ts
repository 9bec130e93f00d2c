import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { abiOf } from '#support/abi/abis.ts'
import { load } from '#support/abi/modules.ts'
import { loadContract } from '../../../core/src/dynamic/index.ts'
import { readArray } from '../codec/index.ts'
import { createClient, createRowDecoder } from './index.ts'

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

// A page keeps a thousand rows at once, so the allowance of a single `decode` would add up to gigabytes.
test.each(['generated', 'loaded', 'row decoder'])(
  'a row of three bytes cannot claim 65,535 empty structs from a %s client',
  async (kind) => {
    const abi = abiOf({ structs: { empty: {}, row: { list: 'empty[]' } }, tables: { rows: 'row' } })
    const readEmpty = (reader, key) => {
      reader.enter(key)
      return reader.leave({})
    }
    const rows = createRowDecoder('rows', (reader, key) => readArray(reader, key, readEmpty))
    const open = {
      generated: () => load(abi, { client: true }).c_client,
      loaded: () => loadContract(abi, 'c').client,
      'row decoder': () => (options) => createClient('c', { tables: { rows } }, options),
    }[kind]()
    const client = open({ rpc: async () => ({ rows: ['ffff03'], more: false }) })
    await expect(client.table('rows').all()).rejects.toThrow('more than 1072 empty values')
  },
)
