import { expect, test } from 'vitest'
import { project } from '#support/project/cli.ts'
import { fixtureText } from '#support/project/paths.ts'

const shop = fixtureText('shop')
const configOf = (file, account, more) => JSON.stringify({ contracts: [{ file, account }], ...more })
const accountIn = (app, path) => /Account extends string = "(.*?)"/.exec(app.read(path))[1]
const TILL = { 'till/till.abi': shop, 'till/abi2ts.config.json': configOf('till.abi', 'till.live') }

test.each([
  ['no config', {}, 'till.live'],
  ['a config that does not name it', { 'abi2ts.config.json': '{"compat":true}' }, 'till.live'],
  ['a config that names it', { 'abi2ts.config.json': configOf('till/*.abi', 'till.test') }, 'till.test'],
])("from a root with %s, a package's ABI gets the right account", async (_name, files, account) => {
  const app = project({ ...TILL, ...files })
  expect((await app.run('typegen')).code).toBe(0)
  expect(accountIn(app, 'till/till.abi.d.ts')).toBe(account)
})

test("the root's switches add to a package's, unless they conflict, and the package keeps them", async () => {
  const app = project({
    ...TILL,
    'old/old.abi': shop,
    'old/abi2ts.config.json': '{"compat":true}',
    'abi2ts.config.json': '{"client":true,"strict":true}',
  })
  expect((await app.run('typegen')).code).toBe(0)
  expect(app.read('till/till.abi.d.ts')).toContain('// Plugin options: {"client":true}\n')
  expect(app.read('till/till.abi.d.ts')).toContain('till_live_client')
  expect(app.read('old/old.abi.d.ts')).not.toContain('_client')
  for (const cwd of ['/app', '/app/till', '/app/old'])
    expect((await app.run('typegen --check', { cwd })).code).toBe(0)
})

test("a package's own include and exclude apply to its files", async () => {
  const filters = { include: 'abis', exclude: 'abis/old.abi' }
  const app = project({
    'till/abi2ts.config.json': JSON.stringify(filters),
    'till/abis/plain.json': shop,
    'till/abis/old.abi': shop,
    'till/other.abi': shop,
    'plain.json': shop,
  })
  expect((await app.run('typegen')).stderr).toBe('wrote till/abis/plain.d.json.ts\n')
})

test('a broken config is reported once, leaves its ABIs alone, and is not read when excluded', async () => {
  const app = project({
    'till/a.abi': shop,
    'till/b.abi': shop,
    'till/abi2ts.config.json': '{"exat":1}',
    'c.abi': shop,
  })
  const { code, stderr } = await app.run('typegen')
  expect([code, ...stderr.trim().split('\n')]).toEqual([
    2,
    'wrote c.abi.d.ts',
    expect.stringContaining('till/abi2ts.config.json: unknown key'),
  ])
  app.write('abi2ts.config.json', '{"exclude":"till"}')
  expect((await app.run('typegen')).code).toBe(0)
})

test('a config with no ABI below it is not read', async () => {
  const app = project({ 'template/abi2ts.config.ts': 'throw 1', 'template/package.json': '{"name":"x"}' })
  expect(await app.run('typegen')).toMatchObject({ code: 0, stderr: '0 files up to date\n' })
})

test('--config stands in for the config beside it, but not for that of a package', async () => {
  const app = project({
    ...TILL,
    'own.abi': shop,
    'abi2ts.config.json': configOf('own.abi', 'default'),
    'configs/test.json': '{}',
  })
  await app.run('typegen --config configs/test.json')
  expect(['own.abi.d.ts', 'till/till.abi.d.ts'].map((path) => accountIn(app, path))).toEqual([
    'own',
    'till.live',
  ])
})

test("the root's config applies to a package that has none, also from an app that has one", async () => {
  const app = project({
    'abi2ts.config.json': configOf('till/till.abi', 'till.live'),
    'till/till.abi': shop,
    'web/abi2ts.config.json': '{}',
  })
  await app.run('typegen ../till', { cwd: '/app/web' })
  expect(accountIn(app, 'till/till.abi.d.ts')).toBe('till.live')
})

test('a linked ABI gets the config of its real folder, as in a bundler', async () => {
  const app = project({ ...TILL, 'web/abi2ts.config.json': '{}' })
  app.fs.symlinkSync('/app/till/till.abi', '/app/web/till.abi')
  await app.run('typegen', { cwd: '/app/web' })
  expect(accountIn(app, 'web/till.abi.d.ts')).toBe('till.live')
})

test('"network" beside "file" wins over the config\'s', async () => {
  const contracts = [{ file: 'shop.abi', network: 'wax-testnet' }]
  const app = project({
    'shop.abi': shop,
    'abi2ts.config.json': JSON.stringify({ client: true, network: 'telos', contracts }),
  })
  expect([(await app.run('generate')).code, (await app.run('typegen')).code]).toEqual([0, 0])
  expect(app.read('src/contracts/shop.ts')).toContain('"wax-testnet"')
})
