import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { generate } from '../../packages/core/src/generate.ts'
import { abiOf, wildAbi } from '../support/abi/abis.ts'
import { corpusAbis } from '../support/abi/corpus.ts'
import { seeded } from '../support/abi/random.ts'
import { serveAbis } from '../support/node/server.ts'
import { builtCli, cleanEnv, runBuilt, runNode } from '../support/project/cli.ts'
import { installedProject } from '../support/project/installed.ts'
import { fixture, fixtureNames, fixtureText, root, scratchDir } from '../support/project/paths.ts'
import { runTsc, tsconfig } from '../support/project/tsc.ts'

/** What 1.2.0 exported is in tests/released. These came since. */
const ADDED = {
  '.': '',
  './runtime': 'createRowDecoder',
  './values': '',
  './dynamic': 'stateHistory',
  './vert': '',
  './vite': '',
  './rollup': '',
  './rolldown': '',
  './esbuild': '',
  './webpack': '',
  './rspack': '',
  './next': '',
  './bun': '',
}

const RELEASED = JSON.parse(readFileSync(join(root, 'tests/released/1.2.0/exports.json'), 'utf8'))
const EXPORTS = Object.fromEntries(
  Object.entries(ADDED).map(([entry, names]) => [
    entry,
    `${RELEASED[`abi2ts${entry.slice(1)}`]?.values ?? ''} ${names}`.trim().split(/\s+/).sort(),
  ]),
)

test('every entry has its pinned exports', async () => {
  const entries = Object.keys(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).exports)
  expect(entries).toEqual([...Object.keys(EXPORTS), './package.json'])
  const dir = installedProject()
  for (const [entry, names] of Object.entries(EXPORTS)) {
    const script = `console.log(Object.keys(await import('abi2ts${entry.slice(1)}')).join(' '))`
    const { stdout } = await runNode(['--input-type=module', '-e', script], dir)
    expect(stdout.trim().split(' '), entry).toEqual(names)
  }
})

test.each(['./runtime', './values', './dynamic', './vert'])(
  '%s has the same exports as CommonJS',
  async (entry) => {
    const script = `console.log(Object.keys(require('abi2ts${entry.slice(1)}')).sort().join(' '))`
    const { stdout } = await runNode(['--no-experimental-require-module', '-e', script], installedProject())
    expect(stdout.trim().split(' ')).toEqual(EXPORTS[entry])
  },
)

test('the built generator writes what the one on unchanged ts-morph writes', async () => {
  const built = await import(join(root, 'dist/index.js'))
  const random = seeded(4)
  const wild = Array.from({ length: 50 }, () => wildAbi(random))
  for (const abi of [...fixtureNames.map(fixture), ...corpusAbis().map(({ abi }) => abi), ...wild]) {
    const options = { account: 'c', client: true, exact: true, schemas: true }
    expect(built.generate(abi, options)).toEqual(generate(abi, options))
  }
})

test('the installed binary reads a file and a node', async () => {
  const dir = installedProject({ 'shop.abi.json': fixtureText('shop') })
  const { url } = await serveAbis({ shop: fixture('shop') })
  const bin = join(
    'node_modules/abi2ts',
    JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).bin.abi2ts,
  )
  const wanted = { code: 0, stdout: generate(fixture('shop'), { account: 'shop' }).code, stderr: '' }
  expect(await runNode([bin, '-f', 'shop.abi.json'], dir)).toEqual(wanted)
  expect(await runNode([bin, '-u', url, 'shop'], dir)).toEqual(wanted)
})

test('the notices name what is bundled', () => {
  const notices = readFileSync(join(root, 'dist/THIRD-PARTY-NOTICES.md'), 'utf8')
  for (const name of ['ts-morph', 'code-block-writer', 'commander', 'jsonc-parser'])
    expect(notices).toContain(`## ${name} `)
})

test('a failure exits 2 with one line and no output', async () => {
  const stderr = 'error: gone.abi: cannot read it: no such file.\n'
  expect(await runBuilt('-f gone.abi', scratchDir())).toEqual({ code: 2, stdout: '', stderr })
})

test('a long module passes whole through a pipe, and a closed pipe is silent', async () => {
  const fields = Object.fromEntries(Array.from({ length: 20_000 }, (_, i) => [`f${i}`, 'name']))
  const abi = abiOf({ structs: { big: fields }, actions: { big: 'big' } })
  const cwd = scratchDir({ 'big.abi': JSON.stringify(abi) })
  expect((await runBuilt('-f big.abi', cwd)).stdout).toBe(generate(abi, { account: 'big' }).code)

  const child = spawn(process.execPath, [builtCli, '-f', 'big.abi'], { cwd, env: cleanEnv(cwd) })
  child.stdout.once('data', () => child.stdout.destroy())
  const [stderr, [code]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')])
  expect([code, stderr.join('')]).toEqual([0, ''])
})

test.each(['5.0', '7'])(
  "every entry's types compile on TypeScript %s with no other package's",
  async (version) => {
    const use = Object.keys(EXPORTS).map((entry, i) => `export * as e${i} from 'abi2ts${entry.slice(1)}'`)
    const dir = installedProject({ 'use.ts': use.join('\n'), 'tsconfig.json': tsconfig({}, version) })
    expect(await runTsc(dir, version)).toEqual([])
  },
)
