import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { serveAbis } from '../support/node/server.ts'
import { builtCli, runBuilt, runNode } from '../support/project/cli.ts'
import { fixture, fixtureText, root, scratchDir, writeFiles } from '../support/project/paths.ts'
import { startNode } from '../support/project/process.ts'

const shop = fixtureText('shop')
const reader = (dir) => (path) =>
  existsSync(join(dir, path)) ? readFileSync(join(dir, path), 'utf8') : undefined

test('init, pull, generate, check, a changed chain, drift found, pull again', async () => {
  const chain = { 'eosio.token': fixture('eosio.token') }
  const node = await serveAbis(chain)
  const dir = scratchDir()
  const read = reader(dir)
  const exitOf = async (args) => (await runBuilt(args, dir)).code

  expect(await exitOf('init')).toBe(0)
  writeFiles(dir, {
    'abi2ts.config.ts': read('abi2ts.config.ts').replace('network: "xpr"', `url: "${node.url}"`),
  })
  expect(read('abi2ts.config.ts')).toContain(node.url)
  expect(await runBuilt('generate', dir)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Run "abi2ts pull"'),
  })
  for (const args of ['pull', 'generate', 'generate --check', 'pull --check'])
    expect(await exitOf(args), args).toBe(0)

  chain['eosio.token'].structs[0].fields.push({ name: 'frozen', type: 'bool' })
  const snapshot = read('abis/eosio.token.abi.json')
  expect(await runBuilt('pull --check', dir)).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('table accounts.frozen: field added without $ (bool)'),
  })
  expect([read('abis/eosio.token.abi.json'), await exitOf('generate --check')]).toEqual([snapshot, 0])

  expect((await runBuilt('pull', dir)).stderr).toBe('wrote abis/eosio.token.abi.json: 1 wire change\n')
  await node.close()
  expect([
    await exitOf('generate --check'),
    await exitOf('generate'),
    await exitOf('generate --check'),
  ]).toEqual([1, 0, 0])
  expect(read('src/contracts/eosio_token.ts')).toContain('frozen: 0 | 1')
})

test.each([
  ['pull', 'abis/shop.abi.json'],
  ['generate', 'src/contracts/shop.ts'],
])('%s, killed while it writes, leaves %s whole', async (command, path) => {
  const chain = { shop: fixture('shop') }
  const { url } = await serveAbis(chain)
  const dir = scratchDir({
    'abi2ts.config.json': JSON.stringify({ url, contracts: [{ account: 'shop' }] }),
    'die.cjs': `
      const fs = require('node:fs')
      const write = fs.writeFileSync
      fs.writeFileSync = (path, text, options) => {
        if (!path.includes('shop')) return write(path, text, options)
        write(path, text.slice(0, 200), options)
        process.kill(process.pid, 'SIGKILL')
      }`,
  })
  await runBuilt('pull', dir)
  await runBuilt('generate', dir)
  chain.shop = fixture('recursive')
  if (command === 'generate') await runBuilt('pull', dir)
  const before = reader(dir)(path)

  // Windows has no signals, so a killed process exits with 1.
  const killed = process.platform === 'win32' ? 1 : 'SIGKILL'
  expect((await runNode(['-r', './die.cjs', builtCli, command], dir)).code).toBe(killed)
  expect(reader(dir)(path)).toBe(before)
  expect([(await runBuilt(command, dir)).code, (await runBuilt(`${command} --check`, dir)).code]).toEqual([
    0, 0,
  ])
})

test('--watch follows renames, new matches, half-written files, a rebuilt folder and the config', async () => {
  const config = (extra) => `export default { outDir: 'out', ${extra} contracts: [{ file: 'build/*.abi' }] }`
  const dir = scratchDir({ 'abi2ts.config.mjs': config(''), 'build/shop.abi': shop })
  const read = reader(dir)
  const { output } = startNode([builtCli, 'generate', '--watch'], dir)
  const file = (path) => expect.poll(() => read(path) ?? 'missing')
  await expect.poll(output).toContain('watching')

  for (const name of ['first', 'second']) {
    writeFiles(dir, { 'build/.swap': shop.replace('order.place', name) })
    renameSync(join(dir, 'build/.swap'), join(dir, 'build/shop.abi'))
    await file('out/shop.ts').toContain(name)
  }

  writeFiles(dir, { 'build/more.abi': shop })
  await file('out/more.ts').toContain('more_at')

  writeFiles(dir, { 'build/more.abi': shop.slice(0, 300) })
  await expect.poll(output).toMatch(/build\/more\.abi:\d+:\d+ error: broken JSON/)
  expect(read('out/more.ts')).toContain('more_at')

  rmSync(join(dir, 'build'), { recursive: true })
  await expect.poll(output).toContain('no file matches')
  mkdirSync(join(dir, 'build'))
  writeFiles(dir, { 'build/shop.abi': shop })
  await file('out/more.ts').toBe('missing')

  writeFiles(dir, { 'abi2ts.config.mjs': 'export default {' })
  await expect.poll(output).toContain('abi2ts.config.mjs: cannot load it')
  writeFiles(dir, { 'abi2ts.config.mjs': config('compat: true,') })
  await file('out/shop.ts').toContain('ItemIdInput = number;')
})

/** Copies packages and their dependencies to where any user can read them. */
function copyPackages(names, from, to) {
  for (const name of names) {
    const source = realpathSync(join(from, name))
    cpSync(source, join(to, name), { recursive: true })
    const { dependencies = {} } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'))
    copyPackages(Object.keys(dependencies), join(source, '..'), to)
  }
}

test.skipIf(process.platform === 'win32')('--watch goes on past what it cannot read', async () => {
  const dir = writeFiles(mkdtempSync(join(tmpdir(), 'abi2ts-')), {
    'abi2ts.config.json': '{"outDir":".","contracts":[{"file":"app/(shop)/**/*.abi"}]}',
    'app/(shop)/shop.abi': shop,
    'app/(shop)/locked/hidden.abi': shop,
    // Root may read any folder, so under root the command runs as another user.
    'unprivileged.cjs': 'if (process.getuid() === 0) process.setuid(65534)',
  })
  const locked = join(dir, 'app/(shop)/locked')
  onTestFinished(() => {
    chmodSync(locked, 0o700)
    rmSync(dir, { recursive: true })
  })
  cpSync(join(root, 'dist/cli'), join(dir, 'cli'), { recursive: true })
  copyPackages(['chokidar', 'picomatch', 'tinyglobby'], join(root, 'node_modules'), join(dir, 'node_modules'))
  symlinkSync('loop', join(dir, 'app/(shop)/loop'))
  chmodSync(dir, 0o777)
  chmodSync(locked, 0)

  const { output } = startNode(['-r', './unprivileged.cjs', 'cli/abi2ts.cjs', 'generate', '--watch'], dir)
  await expect.poll(output).toContain('watching')
  writeFiles(dir, { 'app/(shop)/more.abi': shop })
  await expect.poll(output).toMatch(/wrote more\.ts|error/)
  expect(output().match(/^(?:wrote|error).*/gm)).toEqual(['wrote shop.ts', 'wrote more.ts'])
})

const LOCAL = '{ "contracts": [{ "file": "shop.abi" }] }'

test.each([
  [
    'abi2ts.config.ts',
    {
      'abi2ts.config.ts': "export { config as default } from '@/config'",
      'tsconfig.json': '{"extends":"./base.json"}',
      'base.json': '{"compilerOptions":{"paths":{"@/*":["./lib/*"]}}}',
      'lib/config.ts': "export { config } from '@/deeper'",
      'lib/deeper.ts': `export const config: object = ${LOCAL}`,
    },
  ],
  [
    'beside-a-broken-tsconfig.ts',
    {
      'beside-a-broken-tsconfig.ts': `export default ${LOCAL}`,
      'tsconfig.json': '{"extends":"./gone.json"}',
    },
  ],
  ['x.JSON', { 'x.JSON': LOCAL }],
  ['x.TS', { 'x.TS': `export default ${LOCAL} as object` }],
])('--config %s loads', async (name, files) => {
  const dir = scratchDir({ ...files, 'shop.abi': shop })
  expect(
    (await runBuilt(['generate', '--config', `../${name}`], writeFiles(join(dir, 'below'), { 'a.txt': '' })))
      .stderr,
  ).toBe('wrote ../src/contracts/shop.ts\n')
})
