import { expect, test } from 'vitest'
import { project } from '#support/project/cli.ts'
import { fixtureText } from '#support/project/paths.ts'

const shop = fixtureText('shop')
const sidecars = (app) => Object.keys(app.files()).filter((path) => path.endsWith('.ts'))

test('writes a sidecar for each ABI outside node_modules, once', async () => {
  const app = project({
    'a/shop.abi.json': shop,
    'b/shop.abi': shop,
    'erc20.abi.json': '[{"type":"event"}]',
    'plain.json': shop,
    'node_modules/dep/shop.abi.json': shop,
  })
  expect(await app.run('typegen --check')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Run "abi2ts typegen"'),
  })
  expect(sidecars(app)).toEqual([])
  expect((await app.run('typegen')).code).toBe(0)
  expect(sidecars(app)).toEqual(['a/shop.abi.d.json.ts', 'b/shop.abi.d.ts'])
  expect(await app.run('typegen')).toEqual({ code: 0, stdout: '', stderr: '2 files up to date\n' })
})

test.each(['a', 'a/shop.abi.json', '*/shop.abi.json'])('%s narrows the search', async (path) => {
  const app = project({ 'a/shop.abi.json': shop, 'b/shop.abi': shop })
  await app.run(['typegen', path])
  expect(sidecars(app)).toEqual(['a/shop.abi.d.json.ts'])
})

test('a path with no ABI is an error', async () => {
  expect(await project().run('typegen gone.abi')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('gone.abi'),
  })
})

test("removes our sidecar of an ABI that is gone, and touches nobody else's", async () => {
  const app = project({
    'gone.abi.json': shop,
    'mine.abi.d.json.ts': 'mine',
    'shop.abi': shop,
    'shop.abi.d.ts': 'mine',
  })
  expect(await app.run('typegen')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('did not write this file'),
  })
  app.fs.rmSync('/app/gone.abi.json')
  expect((await app.run('typegen')).stderr).toContain('removed gone.abi.d.json.ts')
  expect(sidecars(app).map(app.read)).toEqual(['mine', 'mine'])
})

test('a broken ABI keeps its last sidecar', async () => {
  const app = project({ 'shop.abi': shop })
  await app.run('typegen')
  const good = app.read('shop.abi.d.ts')
  app.write('shop.abi', '{')
  expect([(await app.run('typegen')).code, app.read('shop.abi.d.ts')]).toEqual([2, good])
})

test("a snapshot takes its contract's account and name from the config", async () => {
  const config = { include: 'abis/*.json', contracts: [{ account: 'shop.gm', name: 'Shop' }] }
  const app = project({
    'abi2ts.config.json': JSON.stringify(config),
    'abis/Shop.abi.json': shop,
    'abis/b.json': shop,
  })
  await app.run('typegen')
  expect(app.read('abis/Shop.abi.d.json.ts')).toContain('Shop_Builders<Account extends string = "shop.gm">')
  expect(sidecars(app)).toContain('abis/b.d.json.ts')
})

const config = (content) => ({ 'abi2ts.config.json': JSON.stringify(content) })

test('a folder with glob syntax in its name is taken literally', async () => {
  const app = project({
    ...config({ exclude: '**/[id]/*', contracts: [{ file: 'app/(shop)/*.abi', account: 'xtokens' }] }),
    'app/(shop)/a.abi': shop,
    'app/(shop)/[id]/b.abi': shop,
    'app/shop/c.abi': shop,
  })
  expect((await app.run(['typegen', 'app/(shop)/**/*.abi'])).stderr).toBe('wrote app/(shop)/a.abi.d.ts\n')
  expect(app.read('app/(shop)/a.abi.d.ts')).toContain('"xtokens"')
})

test('an entry that matches no file gets a note, which fails nothing', async () => {
  const contracts = [{ file: 'shpo.abi' }, { file: '**/dep.abi' }, { account: 'gone' }, { file: '*.abi' }]
  const app = project({
    ...config({ strict: true, contracts }),
    'shop.abi': shop,
    'node_modules/d/dep.abi': shop,
  })
  const { code, stderr } = await app.run('typegen')
  expect([code, ...stderr.trim().split('\n')]).toEqual([
    0,
    expect.stringContaining('abi2ts.config.json note: contracts[0]: no file matches "shpo.abi"'),
    expect.stringContaining('note: contracts[2]: there is no snapshot of "gone"'),
    'wrote shop.abi.d.ts',
  ])
})

test.each([{ exclude: 'old/**' }, { include: '*.abi' }])(
  '%j removes the sidecar of an ABI',
  async (filter) => {
    const app = project({ 'shop.abi': shop, 'old/shop.abi': shop, 'old/inner/shop.abi': shop })
    await app.run('typegen')
    app.write('abi2ts.config.json', JSON.stringify(filter))
    app.write('old/inner/abi2ts.config.json', '{}')
    expect((await app.run('typegen --check')).code).toBe(1)
    expect((await app.run('typegen')).stderr).toBe('removed old/shop.abi.d.ts\n')
    expect(sidecars(app).sort()).toEqual(['old/inner/shop.abi.d.ts', 'shop.abi.d.ts'])
  },
)
