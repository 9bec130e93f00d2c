import { createHash } from 'node:crypto'
import { join } from 'node:path'
import { runInThisContext } from 'node:vm'
import { generate, parseAbi } from 'abi2ts'
import { buildSync } from 'esbuild'
import { chromium } from 'playwright-core'
import { chromiumPath } from '../../tests/support/browser/chromium.ts'
import type { Operation, Timer } from './browser-page.ts'
import { here, inTurns, micros, type Row, scratch, slowDown } from './measure.ts'
import { type Workload, workloads } from './workloads.ts'

const ROUNDS = 9
const OPERATIONS: Operation[] = ['encode', 'decode', 'value to hex', 'hex to value']

type Case = Pick<Workload, 'label' | 'abi' | 'type' | 'values'>

/** A struct of one field, whose values are `make` of 100 different hashes. */
function longField(label: string, type: string, make: (hash: string) => unknown): Case {
  const abi = parseAbi({
    version: 'eosio::abi/1.2',
    structs: [{ name: 'long', fields: [{ name: 'field', type }] }],
  })
  const hashes = Array.from({ length: 100 }, (_, n) => createHash('sha256').update(`${n}`).digest('hex'))
  return { label, abi, type: 'long', values: hashes.map((hash) => ({ field: make(hash) })) }
}

/** A script that sets the global `timer`. */
function scriptOf({ abi, type, values }: Case): string {
  const main = `import { timerOf } from ${JSON.stringify(join(here, 'browser-page.ts'))}
    import { c_codecs } from './module.ts'
    import values from './values.txt'
    globalThis.timer = timerOf(c_codecs.types[${JSON.stringify(type)}], values)`
  const { code } = generate(abi, { account: 'c', codecs: true })
  const dir = scratch({ 'main.js': main, 'module.ts': code, 'values.txt': JSON.stringify(values) })
  return buildSync({ entryPoints: [join(dir, 'main.js')], bundle: true, minify: true, write: false })
    .outputFiles[0]!.text
}

/** Runs one bundle in Chromium and on Node.js. Each row shows the operation on which Chromium does worst. */
export async function benchBrowser(): Promise<Row[]> {
  if (!chromiumPath) throw new Error('the browser benchmark needs chromium on PATH')
  const cases = [
    ...workloads(),
    longField('20 checksums', 'checksum256[]', (hash) => Array(20).fill(hash)),
    longField('4 kB of `bytes`', 'bytes', (hash) => hash.repeat(128)),
    longField('4 kB of text', 'string', (hash) => hash.repeat(64)),
    longField('4 kB of text, not ASCII', 'string', (hash) =>
      `${hash.slice(0, 40)} café 支払い спасибо`.repeat(56),
    ),
  ]
  const args = ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND']
  const browser = await chromium.launch({ executablePath: chromiumPath, args })
  const rows: Row[] = []
  try {
    for (const item of cases) {
      const script = scriptOf(item)
      const page = await browser.newPage()
      await page.addScriptTag({ content: script })
      const timer: Timer = runInThisContext(`${script};timer`)
      const results = []
      for (const operation of OPERATIONS) {
        const { ours, node } = await inTurns(ROUNDS, {
          ours: () => page.evaluate<number>(`timer(${JSON.stringify(operation)})`),
          node: () => timer(operation),
        })
        results.push({ operation, ours, node })
      }
      await page.close()
      const { operation, ours, node } = results.sort((a, b) => b.ours / b.node - a.ours / a.node)[0]!
      const what = `In Chromium, at worst: ${item.label}, ${operation}`
      rows.push({ what, ours: micros(ours), peer: `Node.js ${micros(node)}`, ...slowDown(ours / node, 2) })
    }
  } finally {
    await browser.close()
  }
  return rows
}
