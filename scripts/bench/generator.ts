import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import abi2ts from 'abi2ts/vite'
import { createServer } from 'vite'
import { manyAbis, nameDigits, namedAbi, tenfold } from './inputs.ts'
import { here, inTurns, type Row, runNode, scratch, timeRow } from './measure.ts'

const { resolve } = createRequire(join(here, 'package.json'))
const CLI = join(here, '../../dist/cli/abi2ts.cjs')
const ABI2CORE = resolve('@greymass/abi2core')
const FILE = 'eosio.abi.json'
const ROUNDS = 15

/** The ABI with one action renamed, so that its module changes. */
function edited(text: string, round: number): string {
  const name = `edit${nameDigits(round)}`
  return text.replace(/("actions": \[\s*\{\s*"name": ")[^"]+/, `$1${name}`)
}

function abi2core(dir: string): number {
  return runNode([ABI2CORE, '-i', FILE], dir).time
}

export async function benchCli(): Promise<Row[]> {
  const text = namedAbi('eosio')
  const dir = scratch({ [FILE]: text, 'big.abi.json': tenfold(text) })
  const env = { XDG_CACHE_HOME: join(dir, 'cache') }
  const cli = (...args: string[]): number => runNode([CLI, ...args], dir, { env }).time
  const times = await inTurns(ROUNDS, {
    changed(round) {
      writeFileSync(join(dir, FILE), edited(text, round))
      return cli('-f', FILE)
    },
    unchanged: () => cli('-f', FILE),
    first() {
      const install = scratch()
      cpSync(join(CLI, '..'), install, { recursive: true })
      return runNode([join(install, 'abi2ts.cjs'), '-f', FILE], dir, { env: { XDG_CACHE_HOME: install } })
        .time
    },
    single: () => cli('--no-cache', '-f', FILE),
    big: () => cli('--no-cache', '-f', 'big.abi.json'),
    peer: () => abi2core(dir),
  })
  const report = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))'
  const { stderr } = runNode(['--import', report, CLI, '--no-cache', '-f', 'big.abi.json'], dir)
  const memory = Number(stderr.trim().split('\n').at(-1)) / 1024
  return [
    timeRow('CLI on the system contract, after it changed', times.changed, times.peer, 0.85),
    timeRow('The same, unchanged', times.unchanged, times.peer, 0.75),
    timeRow('The first run after install', times.first, times.peer, 3.5),
    timeRow('An ABI ten times that size', times.big, times.single, 12, 'one-fold'),
    {
      what: 'Its peak memory',
      ours: `${memory.toFixed(0)} MiB`,
      peer: '',
      result: '',
      target: '< 400 MiB',
      isMet: memory < 400,
    },
  ]
}

export async function benchProject(): Promise<Row[]> {
  const files = Object.fromEntries(manyAbis().map((text, i) => [`abis/c${nameDigits(i)}.abi`, text]))
  const config =
    "import { defineConfig } from 'abi2ts'\nexport default defineConfig({ contracts: [{ file: 'abis/*.abi' }] })"
  const dir = scratch({ ...files, 'abi2ts.config.ts': config })
  // abi2core fails on some ABIs. Such a run counts with the time that it took.
  const tolerant = (file: string): number => runNode([ABI2CORE, '-i', file], dir, { mayFail: true }).time
  const { ours, peer } = await inTurns(3, {
    ours() {
      rmSync(join(dir, 'src'), { recursive: true, force: true })
      return runNode([CLI, 'generate'], dir, { env: { XDG_CACHE_HOME: scratch() } }).time
    },
    peer: (round) => (round === 0 ? 0 : Object.keys(files).reduce((sum, file) => sum + tolerant(file), 0)),
  })
  return [
    timeRow(
      `\`generate\` for ${Object.keys(files).length} ABIs, nothing cached`,
      ours,
      peer,
      0.15,
      'abi2core on each',
    ),
  ]
}

/** Measures the time from saving an ABI file until Vite has transformed its module and its types are written again. */
export async function benchPlugin(): Promise<Row[]> {
  const text = namedAbi('eosio')
  const dir = scratch({ [FILE]: text, 'main.js': `export * from './${FILE}'` })
  let onUpdate = (): void => {}
  const server = await createServer({
    root: dir,
    configFile: false,
    logLevel: 'error',
    plugins: [
      abi2ts({ config: false }),
      { name: 'bench', hotUpdate: ({ file }) => void (file.endsWith(FILE) && onUpdate()) },
    ],
    server: { middlewareMode: true, ws: false },
  })
  await server.transformRequest('/main.js')
  await server.transformRequest(`/${FILE}.abi2ts`)
  const { ours, peer } = await inTurns(ROUNDS, {
    async ours(round) {
      // Vite's watcher drops a change that follows another too closely.
      await new Promise((done) => setTimeout(done, 300))
      const abi = edited(text, round)
      const start = performance.now()
      await new Promise<void>((done) => {
        onUpdate = done
        writeFileSync(join(dir, FILE), abi)
      })
      const module = await server.transformRequest(`/${FILE}.abi2ts`)
      const time = performance.now() - start
      const name = `"${JSON.parse(abi).actions[0].name}"`
      const outputs = [module?.code, readFileSync(join(dir, 'eosio.abi.d.json.ts'), 'utf8')]
      if (!outputs.every((output) => output?.includes(name)))
        throw new Error('the plugin served a stale module')
      return time
    },
    peer: () => abi2core(dir),
  })
  await server.close()
  return [timeRow('Plugin, from an edit to new module and sidecar', ours, peer, 1)]
}

export async function benchTsc(): Promise<Row[]> {
  const dir = scratch({ [FILE]: namedAbi('eosio') })
  runNode([CLI, '-f', FILE, '-o', 'ours.ts'], dir)
  runNode([ABI2CORE, '-i', FILE, '-o', 'peer.ts'], dir)
  const options = { strict: true, noEmit: true, skipLibCheck: true, experimentalDecorators: true, types: [] }
  const tsc = (file: string) => (): number => {
    const compilerOptions = { ...options, target: 'es2020', module: 'esnext', moduleResolution: 'bundler' }
    writeFileSync(join(dir, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: [file] }))
    // abi2core's module has a type error, which does not shorten the check.
    return runNode([resolve('typescript/bin/tsc')], dir, { mayFail: file === 'peer.ts' }).time
  }
  const { ours, peer } = await inTurns(7, { ours: tsc('ours.ts'), peer: tsc('peer.ts') })
  return [timeRow("`tsc` on the system contract's module", ours, peer, 1, "abi2core's")]
}
