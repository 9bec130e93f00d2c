import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { APIClient } from '@wharfkit/antelope'
import { Contract } from '@wharfkit/contract'
import { generate, parseAbi } from 'abi2ts'
import type { Codec, Table } from 'abi2ts/runtime'
import { fixtureAbi } from './inputs.ts'
import { here, inTurns, millis, type Row, scratch, speedUp, timeOnce } from './measure.ts'
import { importModule } from './modules.ts'
import { order } from './values.ts'

const ROWS = 100_000

interface ShopModule {
  c_client(options: { url: string }): { table(name: 'orders'): Table<unknown> }
  c_codecs: { tables: { orders: Codec<object, unknown> } }
}

async function readAll(read: () => Promise<unknown[]>): Promise<void> {
  const { length } = await read()
  if (length !== ROWS) throw new Error(`${length} of ${ROWS} rows were read`)
}

/** How many MiB more the heap holds at the last row than at the 10,000th. */
async function heapGrowth(table: Table<unknown>): Promise<number> {
  setFlagsFromString('--expose-gc')
  const collect: () => void = runInNewContext('gc')
  const sizes: number[] = []
  let count = 0
  for await (const _row of table.rows()) {
    if (++count !== 10_000 && count !== ROWS) continue
    collect()
    sizes.push(process.memoryUsage().heapUsed / 2 ** 20)
  }
  return sizes[1]! - sizes[0]!
}

/** Measures reading a whole table from a loopback node, beside `@wharfkit/contract`. Both fetch pages of 1,000 packed rows. */
export async function benchClient(): Promise<Row[]> {
  const abi = parseAbi(fixtureAbi('shop'))
  const { c_client, c_codecs } = importModule<ShopModule>(generate(abi, { account: 'c', client: true }).code)
  const samples = Array.from({ length: 2000 }, (_, n) => order(n))
  const packed = Array.from({ length: ROWS }, (_, id) =>
    c_codecs.tables.orders.encodeHex({ ...samples[id % samples.length], id }),
  )
  const file = join(scratch({ 'rows.json': JSON.stringify(packed) }), 'rows.json')
  const node = spawn(process.execPath, [join(here, 'table-node.mjs'), file], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  try {
    const url = `http://127.0.0.1:${Number(await once(node.stdout, 'data'))}`
    const table = c_client({ url }).table('orders')
    const contract = new Contract({ abi: abi as never, account: 'c', client: new APIClient({ url }) })
    const { ours, wharfkit } = await inTurns(3, {
      ours: () => timeOnce(() => readAll(() => table.all())),
      wharfkit: () => timeOnce(() => readAll(() => contract.table('orders').all({ key_type: 'i64' }))),
    })
    const growth = await heapGrowth(table)
    return [
      {
        what: '`all()` of 100,000 rows',
        ours: millis(ours),
        peer: `WharfKit ${millis(wharfkit)}`,
        ...speedUp(wharfkit / ours, 5),
      },
      {
        what: '`rows()`, heap growth over 90,000 rows',
        ours: `${growth.toFixed(1)} MiB`,
        peer: '',
        result: '',
        target: '< 1 MiB',
        isMet: growth < 1,
      },
    ]
  } finally {
    node.kill()
  }
}
