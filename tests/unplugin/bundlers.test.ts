import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { runNode } from '../support/project/cli.ts'
import { installedProject } from '../support/project/installed.ts'
import { fixtureText, root, writeFiles } from '../support/project/paths.ts'
import { runTsc, tsconfig } from '../support/project/tsc.ts'
import { BUNDLERS, buildScript } from '../support/unplugin/bundlers.ts'

const token = fixtureText('eosio.token')
const shop = fixtureText('shop')

const APP = {
  'src/abis/eosio.token.abi.json': token,
  'src/abis/shop.abi': shop,
  'src/abis/renamed.abi.json': shop,
  'src/abis/skipped.abi.json': shop,
  'src/abis/erc20.abi.json': '[{"type":"function","name":"approve"}]',
  'src/plain.json': '{"plain":true}',
  'node_modules/dep/package.json': '{"name":"dep","version":"1.0.0"}',
  'node_modules/dep/market.abi.json': shop,
  'src/app.js': `
    import json, { eosio_token } from './abis/eosio.token.abi.json'
    import { shop } from '@abis/shop.abi'
    import { store, store_codecs } from './abis/renamed.abi.json'
    import * as skipped from './abis/skipped.abi.json'
    import erc20 from './abis/erc20.abi.json'
    import plain from './plain.json'
    import { market } from 'dep/market.abi.json'
    export default [
      eosio_token.transfer([], { memo: 'hi' }),
      json.version,
      shop.order_place([], { lines: [{}] }).data.lines,
      store.price([], {}).account,
      store_codecs.actions.price.encode({ id: 7 })[0],
      Object.keys(skipped).includes('skipped'),
      erc20[0].name,
      plain.plain,
      market.price([], {}).account,
    ]`,
  'src/main.js': `import result from './app.js'\nconsole.log(JSON.stringify(result))`,
}
const OPTIONS = {
  exclude: '**/skipped.*',
  contracts: [{ file: 'src/abis/renamed.abi.json', account: 'other', name: 'store', codecs: true }],
}
const RESULT = [
  { account: 'eosio.token', name: 'transfer', authorization: [], data: { memo: 'hi' } },
  'eosio::abi/1.2',
  [{ note: null }],
  'other',
  7,
  false,
  'approve',
  true,
  'market',
]

async function build(bundler, files, options) {
  const dir = installedProject({ ...files, 'build.mjs': buildScript(bundler, options) })
  return { dir, ...(await runNode(['build.mjs'], dir)) }
}

async function outputOf({ dir, code, stderr }) {
  expect(code, stderr).toBe(0)
  const run = await runNode(['dist/main.mjs'], dir)
  expect(run.stderr).toBe('')
  return JSON.parse(run.stdout)
}

describe.each(BUNDLERS)('%s', (bundler) => {
  test('imports ABIs, leaves other JSON alone, and writes sidecars', async () => {
    const built = await build(bundler, APP, OPTIONS)
    expect(await outputOf(built)).toEqual(RESULT)
    const exists = (path) => existsSync(join(built.dir, path))
    expect(['src/abis/eosio.token.abi.d.json.ts', 'src/abis/shop.abi.d.ts'].map(exists)).toEqual([true, true])
    const unwanted = ['src/abis/erc20', 'src/abis/skipped', 'node_modules/dep/market']
    expect(unwanted.filter((path) => exists(`${path}.abi.d.json.ts`))).toEqual([])
  })

  test('names the file, line and cause of a broken ABI', async () => {
    const files = {
      'src/main.js': "import { a } from './a.abi.json'\nconsole.log(a)",
      'src/a.abi.json': '{\n"structs" []}',
    }
    const { code, stderr } = await build(bundler, files)
    expect([code, stderr]).toEqual([
      1,
      expect.stringContaining('src/a.abi.json:2:11: broken JSON: expected ":"'),
    ])
  })
})

test.each(['vite 8', 'vite 7', 'webpack', 'rspack'])('%s leaves ?raw and ?url alone', async (bundler) => {
  const url = bundler.startsWith('vite') ? "import url from './shop.abi.json?url'" : "const url = 'data:'"
  const main = `import raw from './shop.abi.json?raw'\n${url}\nconsole.log(JSON.stringify([raw, url]))`
  const built = await build(bundler, { 'src/main.js': main, 'src/shop.abi.json': shop })
  expect(await outputOf(built)).toEqual([shop, expect.stringMatching(/^data:/)])
})

test.each(['vite 8', 'rolldown', 'esbuild', 'webpack', 'rspack'])(
  '%s still gives require the JSON',
  async (bundler) => {
    const old = "console.log(JSON.stringify(require('./shop.abi.json').version))"
    const built = await build(bundler, {
      'src/main.js': "import './old.cjs'",
      'src/old.cjs': old,
      'src/shop.abi.json': shop,
    })
    expect(await outputOf(built)).toBe('eosio::abi/1.2')
  },
)

test.each(BUNDLERS)('%s drops the unused JSON', async (bundler) => {
  const main =
    "import { eosio_token } from './eosio.token.abi.json'\nconsole.log(eosio_token.transfer([], {}))"
  const { dir } = await build(bundler, { 'src/main.js': main, 'src/eosio.token.abi.json': token })
  expect(readFileSync(join(dir, 'dist/main.mjs'), 'utf8')).not.toContain('currency_stats')
})

test.each(['vite', 'vite-7'])(
  "%s's dev server runs ABIs for SSR, and serves none from outside",
  async (vite) => {
    const outside = join(root, 'fixtures/shop.abi.json')
    const script = `
    import { createServer } from '${vite}'
    import abi2ts from 'abi2ts/vite'
    const server = await createServer({
      plugins: [abi2ts(${JSON.stringify(OPTIONS)})],
      resolve: { alias: { '@abis': process.cwd() + '/src/abis' } },
      server: { middlewareMode: true, ws: false, fs: { allow: ['.'] } },
    })
    const { default: result } = await server.ssrLoadModule('/src/app.js')
    const outside = await server.transformRequest('/@fs${outside}.abi2ts').catch(() => null)
    console.log(JSON.stringify([result, outside]))
    await server.close()`
    const { stdout, stderr } = await runNode(['dev.mjs'], installedProject({ ...APP, 'dev.mjs': script }))
    expect(JSON.parse(stdout.trim().split('\n').at(-1) || '0'), stderr).toEqual([RESULT, null])
  },
)

test.each(['vite 8', 'esbuild', 'webpack'])(
  '%s finds the runtime for an ABI outside the project',
  async (bundler) => {
    const outside = writeFiles(mkdtempSync(join(tmpdir(), 'abi2ts-')), { 'shop.abi': shop })
    onTestFinished(() => rmSync(outside, { recursive: true }))
    const main = `import { shop_codecs } from '${outside}/shop.abi'\nconsole.log(shop_codecs.results.price.encode('7 A')[0])`
    const built = await build(bundler, { 'src/main.js': main }, { codecs: true })
    expect([await outputOf(built), built.stderr]).toEqual([7, expect.stringContaining('Map it in "paths"')])
    // Unused code is dropped only if the bundler got the runtime's ES module, and not its CommonJS build.
    expect(readFileSync(join(built.dir, 'dist/main.mjs'), 'utf8')).not.toContain('get_table_rows')
  },
)

test('Vitest imports ABIs', async () => {
  const dir = installedProject({
    ...APP,
    'vitest.config.js': `
      import abi2ts from 'abi2ts/vite'
      export default { plugins: [abi2ts(${JSON.stringify(OPTIONS)})], resolve: { alias: { '@abis': process.cwd() + '/src/abis' } } }`,
    'app.test.js': `
      import { expect, onTestFinished, test } from 'vitest'
      import result from './src/app.js'
      test('app', () => expect(result).toEqual(${JSON.stringify(RESULT)}))`,
  })
  const { code, stdout, stderr } = await runNode([join(root, 'node_modules/vitest/vitest.mjs'), 'run'], dir)
  expect(code, stdout + stderr).toBe(0)
})

describe('sidecars', () => {
  const typegen = (dir, ...args) =>
    runNode(['node_modules/abi2ts/dist/cli/abi2ts.cjs', 'typegen', ...args], dir)
  const use = (file) => `
    import json, { type Tables, shop } from './${file}'
    export const right = shop.price([], { id: 1n })
    export const names: string[] = json.structs.map((struct) => struct.name)
    export const fee: Tables<'settings'>['fee'] = '1.5'
    shop.price([], { id: true })`

  test.each([
    ['5.0', 'shop.abi.json', { allowArbitraryExtensions: true }],
    ['7', 'shop.abi.json', { allowArbitraryExtensions: true }],
    ['5.0', 'shop.abi', {}],
    ['7', 'shop.abi', { module: 'nodenext', moduleResolution: 'nodenext', verbatimModuleSyntax: false }],
  ])('TypeScript %s checks calls to %s with %o', async (version, file, options) => {
    const dir = installedProject({
      [file]: shop,
      'use.ts': use(file),
      'package.json': '{}',
      'tsconfig.json': tsconfig(options, version),
    })
    expect((await typegen(dir)).stderr).toMatch(/^wrote \S+\n$/)
    expect(await runTsc(dir, version)).toEqual([expect.stringMatching(/^use\.ts\(6,\d+\): error TS2322/)])
  })

  test('plugin and typegen leave each other’s sidecars as they are', async () => {
    const config = {
      'abi2ts.config.json': '{"exclude":"**/skipped.*","contracts":[{"file":"**/shop.abi","compat":true}]}',
    }
    const { dir } = await build('vite 8', { ...APP, ...config }, { contracts: OPTIONS.contracts })
    expect(readFileSync(join(dir, 'src/abis/shop.abi.d.ts'), 'utf8')).toContain('ItemIdInput = number;')
    expect(await typegen(dir, '--check')).toMatchObject({ code: 0, stderr: '3 files up to date\n' })
  })

  test('a tsconfig without the flag is pointed out once', async () => {
    const files = {
      ...APP,
      'tsconfig.json': '{"files":[],"references":[{"path":"./tsconfig.app.json"}]}',
      'tsconfig.app.json': '{}',
    }
    const { dir, stderr } = await build('rollup', files, OPTIONS)
    expect(stderr.match(/in tsconfig\.app\.json:\n {2}"allowArbitraryExtensions": true/g)).toHaveLength(1)
    writeFiles(dir, { 'tsconfig.app.json': '{"compilerOptions":{"allowArbitraryExtensions":true}}' })
    expect(await runNode(['build.mjs'], dir)).toMatchObject({
      code: 0,
      stderr: expect.not.stringContaining('tsconfig'),
    })
  })
})

test("each plugin's type fits its bundler, and webpack's can be required", async () => {
  const use = `
    import type { RspackOptions } from '@rspack/core'
    import type { BuildOptions } from 'esbuild'
    import type { RolldownOptions } from 'rolldown'
    import type { RollupOptions } from 'rollup'
    import type { UserConfig } from 'vite'
    import type { Configuration } from 'webpack'
    ${['vite', 'rollup', 'rolldown', 'esbuild', 'webpack', 'rspack'].map((name) => `import ${name} from 'abi2ts/${name}'`).join('\n')}
    export const configs: [UserConfig, RollupOptions, RolldownOptions, BuildOptions, Configuration, RspackOptions] = [
      { plugins: [vite({ compat: true })] }, { plugins: [rollup()] }, { plugins: [rolldown()] },
      { plugins: [esbuild()] }, { plugins: [webpack()] }, { plugins: [rspack()] },
    ]`
  const dir = installedProject({ 'use.ts': use, 'tsconfig.json': tsconfig({ skipLibCheck: true }) })
  expect(await runTsc(dir)).toEqual([])
  const script = "console.log(typeof require('abi2ts/webpack')().apply)"
  expect((await runNode(['--input-type=commonjs', '-e', script], dir)).stdout).toBe('function\n')
})

test('a misspelt plugin option is an error', async () => {
  const { stderr } = await build('rollup', APP, { exlcude: 'x' })
  expect(stderr).toContain('unknown key "exlcude". Did you mean "exclude"?')
})
