import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'
import { generate } from '../support/abi/modules.ts'
import { historyMessages } from '../support/node/state-history.ts'
import { execute } from '../support/node/traces.ts'
import { runNode } from '../support/project/cli.ts'
import { installedProject } from '../support/project/installed.ts'
import { root } from '../support/project/paths.ts'
import { runTsc, tsconfig } from '../support/project/tsc.ts'

const TOKEN = 'eosio.token'
const abi = JSON.parse(readFileSync(join(root, 'docs/token.abi.json'), 'utf8'))
const data = { from: 'alice', to: 'exchange', quantity: '1.0000 XPR', memo: 'ann' }
const transfer = { account: TOKEN, name: 'transfer', data, notifies: ['alice', 'exchange'] }
const value = '10270000000000000458505200000000'
const row = { code: TOKEN, scope: 'exchange', table: 'accounts', primary_key: '1', payer: 'alice', value }
const messages = historyMessages()
const FILES = {
  'abi.json': JSON.stringify(abi),
  'first.json': messages.abiText,
  'block.bin': messages.block({
    number: 5,
    transactions: [execute({ [TOKEN]: abi }, [transfer])],
    rows: [row],
  }),
}

test('a block from the CommonJS build goes into a contract from the ES one', async () => {
  const main = `const { readFileSync } = require('node:fs')
    const block = require('abi2ts/dynamic').stateHistory(readFileSync('first.json')).read(readFileSync('block.bin'))
    import('abi2ts/dynamic').then(({ loadContract }) => {
      const token = loadContract(require('./abi.json'), '${TOKEN}')
      console.log(JSON.stringify([token.events(block, { receiver: 'exchange' })[0].data, token.row(block.rows[0]).row]))
    })`
  const flags = ['--no-experimental-require-module', '--disallow-code-generation-from-strings']
  const { stdout, stderr } = await runNode(
    [...flags, 'main.cjs'],
    installedProject({ ...FILES, 'main.cjs': main }),
  )
  expect([stderr, stdout.trim()]).toEqual(['', JSON.stringify([data, { balance: '1.0000 XPR' }])])
})

test('memory stays flat over 100,000 blocks, and a kept event does not keep its message', async () => {
  const main = `import { readFileSync } from 'node:fs'
    import { loadContract, stateHistory } from 'abi2ts/dynamic'
    const history = stateHistory(readFileSync('first.json'))
    const token = loadContract(JSON.parse(readFileSync('abi.json')), '${TOKEN}')
    const message = readFileSync('block.bin')
    const kept = []
    let count = 0
    function usedAfter(blocks) {
      for (let i = 0; i < blocks; i++) {
        const isKept = i % 1000 === 0
        const buffer = new Uint8Array(isKept ? 1_000_000 : message.length)
        buffer.set(message)
        const block = history.read(buffer.subarray(0, message.length))
        const events = token.events(block, { receiver: 'exchange' })
        count += events.length + block.rows.length
        if (isKept) kept.push(events, block.traces, block.rows)
      }
      gc()
      gc()
      return process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers
    }
    const before = usedAfter(10_000)
    console.log(JSON.stringify({ growth: usedAfter(90_000) - before, count }))`
  const { stdout, stderr } = await runNode(
    ['--expose-gc', '--opt', 'main.js'],
    installedProject({ ...FILES, 'main.js': main }),
  )
  expect(stderr).toBe('')
  const { growth, count } = JSON.parse(stdout)
  expect(count).toBe(200_000)
  expect(growth).toBeLessThan(1_000_000)
})

test('a program that does not use it does not bundle it', () => {
  const dir = installedProject()
  const hasIt = (contents) =>
    buildSync({
      stdin: { contents, resolveDir: dir },
      bundle: true,
      format: 'esm',
      write: false,
    }).outputFiles[0].text.match(/get_blocks_|state history message|came without its/g)
  expect(hasIt("export { stateHistory } from 'abi2ts/dynamic'")).not.toBeNull()
  expect(hasIt("export { loadContract, packAbi, unpackAbi } from 'abi2ts/dynamic'")).toBeNull()
  expect(hasIt("export * from 'abi2ts/runtime'")).toBeNull()
})

test.each(['5.0', '7'])(
  'its blocks and rows go into a module with no cast, on TypeScript %s',
  async (version) => {
    const use = `import { stateHistory } from 'abi2ts/dynamic'
    import { token_events, token_row } from './token.js'
    declare const socket: WebSocket, message: ArrayBuffer
    const history = stateHistory('')
    socket.send(history.request({ from: 1000, irreversible: true }))
    export const block = history.read(message)
    export const ids: (string | undefined)[] = token_events(block).map((event) => event.blockId)
    export const rows = block.rows.map((row) => row.present && token_row(row)?.table)
    export const chainId: string | undefined = history.readStatus(new Uint8Array(0)).chainId
    socket.send(history.ack())
    // @ts-expect-error no first block
    history.request({ irreversible: true })`
    const { code } = generate(abi, { account: TOKEN, name: 'token', codecs: true })
    const dir = installedProject({ 'use.ts': use, 'token.ts': code, 'tsconfig.json': tsconfig({}, version) })
    expect(await runTsc(dir, version)).toEqual([])
  },
)
