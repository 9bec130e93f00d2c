import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { generate, load } from '../support/abi/modules.ts'
import { nameValue, serveChain } from '../support/node/chain.ts'
import { hyperion } from '../support/node/hyperion.ts'
import { serveAbis } from '../support/node/server.ts'
import { execute } from '../support/node/traces.ts'
import { runBuilt, runNode } from '../support/project/cli.ts'
import { installedProject } from '../support/project/installed.ts'
import { fixture, fixtureText, root, writeFiles } from '../support/project/paths.ts'
import { runTsc, tsconfig } from '../support/project/tsc.ts'

const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((file) => `docs/${file}`)]
  .filter((path) => path.endsWith('.md'))
  .map((path) => ({ path, text: readFileSync(join(root, path), 'utf8') }))

const blocksOf = (text) => [...text.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code]) => code)

// Tests with the real tools follow these two pages.
const examples = Object.fromEntries(
  pages
    .filter(({ path }) => !/contract-tests|toolchains/.test(path))
    .flatMap(({ path, text }) =>
      blocksOf(text).map((code, index) => [`${path.replace(/\W/g, '-')}-${index}.ts`, code]),
    ),
)

const SWITCHES = { exact: true, client: true, schemas: true, tokens: { XPR: 4 } }

async function exampleProject() {
  const token = generate(fixtureText('eosio.token'), { account: 'eosio.token', ...SWITCHES }).code
  const tables = { orders: { key: 'uint64', indexes: { buyer: { position: 2, type: 'name' } } } }
  const options = { target: 'es2022', types: ['node'], skipLibCheck: true, allowArbitraryExtensions: true }
  const dir = installedProject({
    ...examples,
    'shop.ts': generate(fixtureText('shop'), { account: 'shop', ...SWITCHES, tables }).code,
    'token.ts': token,
    'eosio_token.ts': token,
    'eosio.token.abi.json': fixtureText('eosio.token'),
    'abi2ts.config.json': JSON.stringify(SWITCHES),
    'tsconfig.json': tsconfig({ ...options, noUnusedLocals: false }),
  })
  await runBuilt('typegen', dir)
  return dir
}

const transfer = (quantity) => ({
  account: 'eosio.token',
  name: 'transfer',
  data: { from: 'alice', to: 'bob', quantity, memo: '' },
})
const executed = (action) => execute({ 'eosio.token': fixture('eosio.token') }, [action])

/** A script that, loaded first, sends whatever an example would ask of the world to nodes of ours. */
async function loopbackWorld() {
  const abis = await serveAbis({ 'eosio.token': fixture('eosio.token'), shop: fixture('shop') })
  const hex = load(fixture('eosio.token'), { codecs: true }).c_codecs.tables.accounts.encodeHex({
    balance: '9.0000 XPR',
  })
  const chain = await serveChain(
    [{ table: 'accounts', scope: nameValue('alice'), primary: 0x525058n, hex }],
    {
      onRead: () => ({ processed: { action_traces: [{ return_value_hex_data: '00'.repeat(16) }] } }),
    },
  )
  const script = `
    const real = fetch
    globalThis.fetch = async (url, init) => {
      const { pathname } = new URL(url)
      if (pathname.startsWith('/v2/')) return Response.json(${JSON.stringify(hyperion(executed(transfer('2.5000 XPR'))))})
      return real((pathname.endsWith('get_abi') ? '${abis.url}' : '${chain.url}') + pathname, init)
    }
    console.log = (value) => console.dir(value)`
  return { script, abiUrl: abis.url }
}

/** Bundles examples with the plugin, so that Node.js can run them. */
async function bundle(dir, entryPoints, { script, abiUrl }) {
  const { default: abi2ts } = await import(join(root, 'dist/esbuild.js'))
  const api = `export * from './node_modules/abi2ts/dist/index.js'
    import * as api from './node_modules/abi2ts/dist/index.js'
    export const fetchAbi = (account) => api.fetchAbi(account, { url: '${abiUrl}' })`
  writeFiles(dir, { 'api.js': api })
  const loopbackApi = {
    name: 'loopback-api',
    setup: (build) => build.onResolve({ filter: /^abi2ts$/ }, () => ({ path: './api.js', external: true })),
  }
  const output = { bundle: true, format: 'esm', packages: 'external', outdir: '.', entryNames: '[name]' }
  await build({
    absWorkingDir: dir,
    entryPoints,
    plugins: [loopbackApi, abi2ts()],
    banner: { js: script },
    ...output,
  })
}

test('every TypeScript example compiles', async () => {
  expect(Object.keys(examples).length).toBeGreaterThan(20)
  expect(await runTsc(await exampleProject())).toEqual([])
})

test('every example runs, and prints what its comments say', async () => {
  const dir = await exampleProject()
  await bundle(dir, Object.keys(examples), await loopbackWorld())
  for (const [file, code] of Object.entries(examples)) {
    const { stdout, stderr } = await runNode([file.replace(/ts$/, 'js')], dir)
    expect(stderr, file).toBe('')
    for (const [, printed] of code.matchAll(/console\.log\(.*\/\/ ('[^']*'|-?[\w.]+)/g))
      expect(stdout.split('\n'), file).toContain(printed)
  }
})

test("the dApp's path leads from a config to a payment", async () => {
  const [config, pay] = blocksOf(pages.find(({ path }) => path === 'docs/dapp.md').text)
  const world = await loopbackWorld()
  const main = `import { pay } from './src/pay'
    const session = (transact) => ({ auth: { actor: 'alice', permission: 'active' }, transact })
    const sending = session(async ({ actions }) => (console.log(actions[0].data.quantity), ${JSON.stringify({ processed: executed(transfer('1.5000 XPR')) })}))
    const refusing = session(() => Promise.reject(new Error('assertion failure with message: to account does not exist')))
    for (const args of [[sending, 'bob', '1.5'], [sending, 'bob', '10'], [refusing, 'bob', '1'], [sending, 'Bob', '1']])
      console.log((await pay(...args).catch((error) => error.path)).slice(0, 25))`
  const dir = installedProject({
    'abi2ts.config.ts': config.replace("network: 'xpr'", `url: '${world.abiUrl}'`),
    'src/pay.ts': pay,
    'main.ts': main,
  })
  for (const command of ['pull', 'generate']) expect((await runBuilt(command, dir)).code).toBe(0)
  await bundle(dir, ['main.ts'], world)
  expect((await runNode(['main.js'], dir)).stdout.trim().split('\n')).toEqual([
    "'1.5000 XPR'",
    expect.stringMatching(/^'Sent in [\da-f]+'$/),
    "'Your balance is too low'",
    "'to account does not exist'",
    "'transfer.to'",
  ])
})

test('every link leads to a file and a heading', () => {
  for (const { path, text } of pages) {
    for (const [, file, anchor] of text.matchAll(/\]\(([^)#:]*)(?:#([^)]+))?\)/g)) {
      const target = file ? join(root, dirname(path), file) : join(root, path)
      expect(existsSync(target), `${path}: ${file}`).toBe(true)
      if (!anchor) continue
      const headings = [...readFileSync(target, 'utf8').matchAll(/^#+ (.*)/gm)]
      const slugs = headings.map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      )
      expect(slugs, `${path}: ${file}`).toContain(anchor)
    }
  }
})
