import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { runNode } from '../support/project/cli.ts'
import { root, writeFiles } from '../support/project/paths.ts'

const folder = join(root, 'tests/contract')
const COMPILER = ['node_modules/ts-node/dist/bin-transpile.js', 'node_modules/proton-asc/bin/proton-asc.js']
const COMPILER_PACKAGES = ['proton-asc', 'proton-tsc', 'as-chain', 'as-bignum']

/** The path of the standard token that proton-tsc ships, without the ending `.abi` or `.wasm`. */
export const tokenBuild = join(folder, 'node_modules/proton-tsc/external/eosio.token/eosio.token')

/** Resolves to the path of the compiled shop, without the ending `.abi` or `.wasm`. */
export const buildShop = () => build(folder, 'shop.contract', ['env.ts'])

/** Resolves to the path of the compiled token of `examples/contract`, without the ending `.abi` or `.wasm`. */
export const buildExampleToken = () =>
  build(join(root, 'examples/contract/assembly'), 'token.contract', ['tables.ts'])

/** Compiles a contract, unless the cache has a build of the same sources by the same compiler. */
async function build(sourceFolder, name, imports) {
  const sources = Object.fromEntries(
    [`${name}.ts`, ...imports].map((file) => [file, fs.readFileSync(join(sourceFolder, file), 'utf8')]),
  )
  const versions = COMPILER_PACKAGES.map(
    (tool) => JSON.parse(fs.readFileSync(join(folder, 'node_modules', tool, 'package.json'), 'utf8')).version,
  )
  const hash = createHash('sha256').update(JSON.stringify([sources, versions]))
  const done = join(folder, '.cache', hash.digest('hex').slice(0, 16))
  const lock = `${done}.pid`
  fs.mkdirSync(join(folder, '.cache'), { recursive: true })

  // Test files run side by side. One compiles, and the others wait for it.
  while (!fs.existsSync(done)) {
    if (!take(lock)) await setTimeout(100)
    else await compile(name, sources, done).finally(() => fs.rmSync(lock, { force: true }))
  }
  return join(done, name)
}

function take(lock) {
  try {
    fs.writeFileSync(lock, String(process.pid), { flag: 'wx' })
    return true
  } catch (error) {
    if (error.code !== 'EEXIST') throw error
  }
  try {
    // Signal 0 only asks whether the holder is alive.
    process.kill(Number(fs.readFileSync(lock, 'utf8')) || process.pid, 0)
  } catch (error) {
    if (error.code === 'ESRCH') fs.rmSync(lock, { force: true })
  }
  return false
}

async function compile(name, sources, done) {
  const dir = writeFiles(fs.mkdtempSync(`${done}-`), {
    'package.json': '{}',
    'tsconfig.json': '{"compilerOptions":{"target":"es2020","module":"commonjs"}}',
    ...sources,
  })
  try {
    fs.symlinkSync(join(folder, 'node_modules'), join(dir, 'node_modules'), 'junction')
    // `runNode` turns V8's optimiser off. This run is long, and would take several times as long without it.
    const { code, stdout, stderr } = await runNode(['--opt', ...COMPILER, `${name}.ts`], dir)
    if (code !== 0 || !fs.existsSync(join(dir, `target/${name}.wasm`)))
      throw new Error(`${name}.ts does not compile:\n${stdout}${stderr}`)
    if (!fs.existsSync(done)) fs.renameSync(join(dir, 'target'), done)
  } finally {
    fs.rmSync(dir, { recursive: true })
  }
}
