import { generate } from '@abi2ts/core/generate'
import { expect, test, vi } from 'vitest'
import { project } from '#support/project/cli.ts'
import { fixtureText } from '#support/project/paths.ts'

const shop = fixtureText('shop')
const OUT = 'src/contracts/shop.ts'
const withConfig = (config, files) =>
  project({ 'abi2ts.config.json': JSON.stringify(config), 'build/shop.abi': shop, ...files })
const local = { contracts: [{ file: 'build/*.abi' }] }

async function generated(files) {
  const app = withConfig(local, files)
  expect((await app.run('generate')).code).toBe(0)
  return app
}

test("writes each contract's module with its own options, from a folder below", async () => {
  const contracts = [{ file: 'build/*.abi' }, { account: 'shop.gm', name: 'Shop2', compat: false }]
  const app = withConfig({ compat: true, outDir: 'out', contracts }, { 'abis/Shop2.abi.json': shop })
  expect((await app.run('generate', { cwd: '/app/build' })).code).toBe(0)
  expect(app.read('out/shop.ts')).toBe(generate(shop, { account: 'shop', compat: true }).code)
  expect(app.read('out/Shop2.ts')).toBe(generate(shop, { account: 'shop.gm', name: 'Shop2' }).code)
})

test('writes only what changed, and a CRLF checkout has not', async () => {
  const app = await generated()
  app.write(OUT, app.read(OUT).replaceAll('\n', '\r\n'))
  const rename = vi.spyOn(app.fs, 'renameSync')
  for (const args of ['generate', 'generate --check']) expect((await app.run(args)).code).toBe(0)
  expect(rename).not.toHaveBeenCalled()
})

test.each([
  [
    'stale',
    (app) => app.write('build/shop.abi', shop.replace('uint16', 'string')),
    /is out of date[\s\S]*\+ +count: string/,
  ],
  ['edited', (app) => app.write(OUT, `${app.read(OUT)}// mine\n`), /is out of date[\s\S]*-\/\/ mine/],
  ['missing', (app) => app.fs.rmSync(`/app/${OUT}`), /shop\.ts is missing/],
  ['left over', (app) => app.write('src/contracts/old.ts', app.read(OUT)), /old\.ts is left over/],
])('--check finds a module that is %s, and generate mends it', async (_name, spoil, message) => {
  const app = await generated()
  spoil(app)
  const before = app.files()
  const result = await app.run('generate --check')
  expect(result).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(message) })
  expect([result.stderr.split('\n').at(-2), app.files()]).toEqual([
    'Run "abi2ts generate" to mend it.',
    before,
  ])
  expect([(await app.run('generate')).code, (await app.run('generate --check')).code]).toEqual([0, 0])
})

test('--check annotates under GitHub Actions', async () => {
  const app = await generated()
  app.write(OUT, app.read(OUT).replace('"order.place"', '"x"'))
  const { stdout } = await app.run('generate --check', {
    env: { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: '/' },
  })
  const line =
    app
      .read(OUT)
      .split('\n')
      .findIndex((text) => text.includes('"x"')) + 1
  expect(stdout).toMatch(
    new RegExp(`^::error file=app/src/contracts/shop\\.ts,line=${line},title=abi2ts::.*abi2ts generate.*\n$`),
  )
})

test('never replaces or removes a file without our header', async () => {
  const app = withConfig(local, { [OUT]: 'mine', 'src/contracts/index.ts': 'mine too' })
  const before = app.files()
  expect(await app.run('generate')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(`${OUT}: abi2ts did not write`),
  })
  expect(app.files()).toEqual(before)
})

test('a module renamed only in case moves, but not onto a file without our header', async () => {
  const named = (name) => JSON.stringify({ contracts: [{ file: 'build/shop.abi', name }] })
  const app = await generated()
  app.write('abi2ts.config.json', named('Shop'))
  expect((await app.run('generate')).stderr).toBe(`removed ${OUT}\nwrote src/contracts/Shop.ts\n`)

  app.write(OUT, 'mine')
  app.write('abi2ts.config.json', named('shop'))
  expect([(await app.run('generate')).code, app.read(OUT)]).toEqual([2, 'mine'])
})

test('a broken ABI keeps its module, and the others are still written', async () => {
  const app = await generated()
  const good = app.read(OUT)
  app.write('build/shop.abi', '{')
  app.write('build/other.abi', shop)
  expect((await app.run('generate')).code).toBe(2)
  expect([app.read(OUT), app.read('src/contracts/other.ts')]).toEqual([
    good,
    expect.stringContaining('other_at'),
  ])
})

test('sidecars in outDir are not left over', async () => {
  const app = await generated({ 'src/contracts/x.abi.json': shop })
  await app.run('typegen')
  expect((await app.run('generate --check')).code).toBe(0)
})

test.each([
  [{ outdir: 'x' }, 'abi2ts.config.json: unknown key "outdir". Did you mean "outDir"?'],
  [{ contracts: [{ acount: 'a' }] }, 'contracts[0]: unknown key "acount". Did you mean "account"?'],
  [{ network: 'xpr-testnt' }, 'Did you mean "xpr-testnet"?'],
  [{ strict: 'yes' }, 'strict: expected true or false, got "yes".'],
  [{ url: ['https://a.example', 'b'] }, 'url[1]: expected a URL'],
  [{ contracts: ['shop'] }, 'contracts[0]: expected an object'],
  [
    { client: true, contracts: [{ account: 'a', compat: true }] },
    'contracts[0]: compat cannot be combined with client',
  ],
  [{ contracts: [{}] }, 'give "account" or "file"'],
  [{ contracts: [{ account: 'Shop' }] }, 'contracts[0].account: expected an account name'],
  [{ contracts: [{ account: 'a', name: '../up' }] }, 'contracts[0].name: expected letters'],
  [{ contracts: [{ file: 'a.abi', timeout: 5 }] }, '"timeout" has no effect beside "file"'],
  [{ contracts: [{ file: 'none/*.abi' }] }, 'no file matches "none/*.abi"'],
  [{ contracts: [{ account: 'shop' }] }, 'there is no snapshot of "shop". Run "abi2ts pull".'],
  [
    { contracts: [{ account: 'a.b' }, { account: 'c', name: 'A_b' }] },
    'contracts[0] and contracts[1] would both write',
  ],
  [
    { contracts: [{ file: 'build/*.abi' }, { file: '**/shop.abi' }] },
    'would both write src/contracts/shop.ts',
  ],
])('%j is an error', async (config, message) => {
  const app = withConfig(config)
  const before = app.files()
  expect(await app.run('generate')).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) })
  expect(app.files()).toEqual(before)
})

test.each([
  [
    'abi2ts.config.ts',
    "import { type Config, defineConfig } from 'abi2ts'\nconst c: Config = CONFIG\nexport default defineConfig(c)",
  ],
  ['abi2ts.config.js', 'module.exports = CONFIG'],
  ['abi2ts.config.cjs', "module.exports = require('abi2ts').defineConfig(CONFIG)"],
  ['abi2ts.config.mts', "import * as api from 'abi2ts'\nexport default api.defineConfig(CONFIG) as object"],
  ['abi2ts.config.cts', "import api = require('abi2ts')\nexport = api.defineConfig(CONFIG) as object"],
  ['abi2ts.config.cts', 'export default CONFIG as object'],
  ['abi2ts.config.mjs', 'export default await Promise.resolve(CONFIG)'],
  ['abi2ts.config.json', '\uFEFF// contracts\r\nCONFIG'],
])('reads %s', async (name, text) => {
  const app = project({ [name]: text.replace('CONFIG', JSON.stringify(local)), 'build/shop.abi': shop })
  expect((await app.run('generate')).stderr).toBe(`wrote ${OUT}\n`)
})

test('paths are relative to the config that --config names', async () => {
  const app = project({ 'web/c.json': JSON.stringify(local), 'web/build/shop.abi': shop })
  expect((await app.run('generate --check --config web/c.json')).stderr).toContain(
    '"abi2ts generate --config web/c.json"',
  )
  expect((await app.run('generate --config web/c.json')).stderr).toBe(`wrote web/${OUT}\n`)
})

test.each([
  [{}, 'Run "abi2ts init"'],
  [{ 'abi2ts.config.ts': 'export const config = {}' }, 'abi2ts.config.ts: it has no default export'],
  [{ 'abi2ts.config.ts': '' }, 'it has no default export'],
  [{ 'abi2ts.config.ts': 'throw new Error("no")' }, 'abi2ts.config.ts: cannot load it: no'],
  [{ 'abi2ts.config.json': '{\n"a"}' }, 'abi2ts.config.json:2:4 error: broken JSON'],
])('%j cannot be loaded', async (files, message) => {
  expect(await project(files).run('generate')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  })
})
