import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { runNode } from '../support/project/cli.ts'
import { root, writeFiles } from '../support/project/paths.ts'

const folder = join(root, 'tests/contract')
const SOURCES = ['shop.contract.ts', 'env.ts']
const COMPILER = ['node_modules/ts-node/dist/bin-transpile.js', 'node_modules/proton-asc/bin/proton-asc.js']

/** The token contract's files, without their endings. */
export const tokenBuild = join(folder, 'node_modules/proton-tsc/external/eosio.token/eosio.token')

/** The shop's files, without their endings. It is compiled only when its source or the lockfile has changed. */
export async function buildShop() {
  const hash = createHash('sha256')
  for (const file of [...SOURCES, 'build.ts', '../../pnpm-lock.yaml'])
    hash.update(fs.readFileSync(join(folder, file)))
  const done = join(folder, '.cache', hash.digest('hex').slice(0, 16))
  const lock = `${done}.pid`
  fs.mkdirSync(join(folder, '.cache'), { recursive: true })

  // Test files run side by side. One compiles, and the others wait for it.
  while (!fs.existsSync(done)) {
    if (!take(lock)) await setTimeout(100)
    else await compile(done).finally(() => fs.rmSync(lock, { force: true }))
  }
  return join(done, 'shop.contract')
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

async function compile(done) {
  const dir = writeFiles(fs.mkdtempSync(`${done}-`), {
    'package.json': '{}',
    'tsconfig.json': '{"compilerOptions":{"target":"es2020","module":"commonjs"}}',
    ...Object.fromEntries(SOURCES.map((file) => [file, fs.readFileSync(join(folder, file))])),
  })
  try {
    fs.symlinkSync(join(folder, 'node_modules'), join(dir, 'node_modules'), 'junction')
    // This is no short run: unoptimised, it takes several times as long.
    const { code, stdout, stderr } = await runNode(['--opt', ...COMPILER, SOURCES[0]], dir)
    if (code !== 0 || !fs.existsSync(join(dir, 'target/shop.contract.wasm')))
      throw new Error(`The shop does not compile:\n${stdout}${stderr}`)
    if (!fs.existsSync(done)) fs.renameSync(join(dir, 'target'), done)
  } finally {
    fs.rmSync(dir, { recursive: true })
  }
}
