import { generate, generateImport } from '@abi2ts/core/generate'
import { compileImport, createImportRules, loadProject } from '@abi2ts/workspace'
import { expect, onTestFinished, test, vi } from 'vitest'
import { evaluate } from '#support/abi/modules.ts'
import { serveAbis } from '#support/node/server.ts'
import { project } from '#support/project/cli.ts'
import { fixture, fixtureText } from '#support/project/paths.ts'

const shop = fixtureText('shop')
const fetch = async () => Response.json({ account_name: 'shop', abi: fixture('shop') })

// The runtime remembers which modules have warned, so each module here gets a name of its own.
let modules = 0
const newName = () => `m${String.fromCharCode(97 + (modules % 26), 97 + modules++ / 26)}`

async function warningsOf(use) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  warn.mockClear()
  await use()
  return warn.mock.calls.flat()
}

/** The network that a module says it came from, when its client is left on the default. */
async function originOf(code, name) {
  const [warning] = await warningsOf(() => evaluate(code)[`${name}_client`]())
  return warning?.match(/generated for the network "(.*?)"/)[1]
}

function load(options = {}) {
  const name = newName()
  const exports = evaluate(
    generate(shop, { account: 'shop', name, client: true, network: 'wax', ...options }).code,
  )
  return { name, client: exports[`${name}_client`], verify: exports[`${name}_verify`] }
}

test.each([
  ['client', {}],
  ['client', { tables: { orders: { key: 'uint64' } } }],
  ['verify', {}],
])('%s warns once for each module, naming both networks and the option (%j)', async (first, options) => {
  const module = load(options)
  const { name } = module
  expect(await warningsOf(() => module[first]({ fetch, url: undefined }))).toEqual([
    `abi2ts: ${name} was generated for the network "wax", but is reading "xpr", the default. Give ${name}_client and ${name}_verify the option { network: "wax" }, or "xpr" if you mean it.`,
  ])
  expect(await warningsOf(() => Promise.all([module.client(), module.verify({ fetch })]))).toEqual([])
})

test('the default network stays', async () => {
  const spy = vi.fn(fetch)
  await warningsOf(() => load().verify({ fetch: spy }))
  await load().verify({ fetch: spy, network: 'xpr' })
  expect(spy.mock.calls[0][0]).toBe(spy.mock.calls[1][0])
})

test.each([
  { network: 'wax' },
  { network: 'xpr' },
  { url: 'http://127.0.0.1:1' },
  { rpc: async () => (await fetch()).json() },
])('a caller who gives %o is not warned', async (options) => {
  const { client, verify } = load()
  const given = { fetch, ...options }
  expect(await warningsOf(() => Promise.all([client(given), verify(given)]))).toEqual([])
})

test('only a client for another network changes the module, and never its declarations', () => {
  const options = { account: 'shop', exact: true, schemas: true }
  expect(generate(shop, { ...options, network: 'wax' })).toEqual(generate(shop, options))
  const imported = (network) => generateImport(shop, { ...options, client: true, network })
  for (const network of ['xpr', 'unheard-of']) expect(imported(network)).toEqual(imported())
  expect(imported('wax').dts).toBe(imported().dts)
})

test.each([
  ['-t', 'xpr-testnet'],
  ['--network wax', 'wax'],
  ['-f shop.abi -n telos', 'telos'],
  ['-n xpr', undefined],
  ['--strict', undefined],
])('the CLI with %s gives a module of %s', async (flags, network) => {
  const { url } = await serveAbis({ shop: fixture('shop') })
  const name = newName()
  const { stdout } = await project({ 'shop.abi': shop }).run(`shop -u ${url} --client -r ${name} ${flags}`)
  expect(await originOf(stdout, name)).toBe(network)
})

const CONTRACTS = [
  [{ network: 'wax' }, {}, 'wax'],
  [{ network: 'wax' }, { network: 'telos' }, 'telos'],
  [{ network: 'wax' }, { network: 'xpr' }, undefined],
  [{ network: 'wax' }, { url: 'http://127.0.0.1:1' }, undefined],
  [{ network: 'wax' }, { file: 'abis/*.json' }, 'wax'],
  [{}, { network: 'xpr-testnet' }, 'xpr-testnet'],
  [{}, {}, undefined],
]

function configured(config, contract) {
  const name = newName()
  const contracts = contract ? [{ account: 'shop', name, ...contract }] : []
  const app = project({
    'abi2ts.config.json': JSON.stringify({ client: true, ...config, contracts }),
    [`abis/${name}.abi.json`]: shop,
  })
  return { app, name }
}

test.each(CONTRACTS)(
  'generate with %j and the contract %j gives a module of %s',
  async (config, contract, network) => {
    const { app, name } = configured(config, contract)
    await app.run('generate')
    expect(await originOf(app.read(`src/contracts/${name}.ts`), name)).toBe(network)
  },
)

test.each([...CONTRACTS, [{ network: 'wax' }, undefined, 'wax']])(
  'an import with %j and the contract %j gives a module of %s',
  async (config, contract, network) => {
    const { app, name } = configured(config, contract)
    const host = { fs: app.fs, cwd: '/app', env: {} }
    const rules = await createImportRules(host, await loadProject(host, '/app/abi2ts.config.json'))
    const path = `/app/abis/${name}.abi.json`
    const { js } = await compileImport(host, path, rules.configured(path), {
      overrides: rules.overrides(path),
    })
    expect(await originOf(js, name)).toBe(network)
  },
)
