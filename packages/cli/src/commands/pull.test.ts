import { expect, test } from 'vitest'
import { deadUrl, FAULTS, serve, serveAbis } from '#support/node/server.ts'
import { project } from '#support/project/cli.ts'
import { fixture } from '#support/project/paths.ts'

const shop = fixture('shop')
const SNAPSHOT = 'abis/shop.abi.json'

async function setUp(chain, config = {}) {
  const { url } = await serveAbis(chain)
  const contracts = Object.keys(chain).map((account) => ({ account }))
  return project({ 'abi2ts.config.json': JSON.stringify({ url, contracts, ...config }) })
}

test('a snapshot does not depend on how a node or a formatter spells the ABI', async () => {
  const chain = { shop: { ...shop, calls: [{ name: 'peek' }] } }
  const app = await setUp(chain)
  expect(await app.run('pull')).toEqual({ code: 0, stdout: '', stderr: `wrote ${SNAPSHOT}\n` })
  expect(JSON.parse(app.read(SNAPSHOT))).toMatchObject(chain.shop)
  expect(app.read(SNAPSHOT)).toMatch(/^\{\n {2}"version"[\s\S]*\}\n$/)

  chain.shop = Object.fromEntries(
    Object.entries({ ...chain.shop, kv_tables: {}, error_messages: [] }).reverse(),
  )
  app.write(SNAPSHOT, JSON.stringify(JSON.parse(app.read(SNAPSHOT)), null, '\t'))
  for (const args of ['pull', 'pull --check'])
    expect((await app.run(args)).stderr).toBe(`${SNAPSHOT} is up to date\n`)
})

test.each(Object.entries({ ...FAULTS, hang: () => {}, 'not an ABI': () => ({ abi: { structs: 5 } }) }))(
  '%s leaves the old snapshot whole, and the others are pulled',
  async (name, fault) => {
    const chain = { shop, other: shop }
    const app = await setUp(chain, { contracts: [{ account: 'shop', retries: 0 }, { account: 'other' }] })
    await app.run('pull')
    const before = app.read(SNAPSHOT)
    if (name === 'hang')
      app.write('abi2ts.config.json', app.read('abi2ts.config.json').replace('"retries"', '"timeout":100,$&'))
    Object.assign(chain, { shop: fault, other: fixture('recursive') })
    expect(await app.run('pull')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(`${SNAPSHOT} was not pulled`),
    })
    expect([app.read(SNAPSHOT), app.read('abis/other.abi.json')]).toEqual([
      before,
      expect.stringContaining('forest'),
    ])
  },
)

test('--check writes nothing, and exits 1 for a missing snapshot or any change', async () => {
  const chain = { shop }
  const app = await setUp(chain)
  expect(await app.run('pull --check')).toMatchObject({
    code: 1,
    stdout: `${SNAPSHOT} is missing or unreadable.\n`,
  })
  await app.run('pull')
  const before = app.files()
  chain.shop = { ...shop, actions: [...shop.actions, { name: 'quote', type: 'price' }] }
  const { code, stdout } = await app.run('pull --check', { env: { GITHUB_ACTIONS: 'true' } })
  expect([code, app.files()]).toEqual([1, before])
  expect(stdout).toMatch(/action quote: added[\s\S]*\n::error file=abis\/shop\.abi\.json,/)
})

test("a contract's own URL wins, and local files are not fetched", async () => {
  const { url } = await serveAbis({ shop })
  const contracts = [{ account: 'shop', name: 'Shop', url }, { file: 'a.abi' }]
  const app = project({ 'abi2ts.config.json': JSON.stringify({ url: await deadUrl(), contracts }) })
  expect((await app.run('pull')).stderr).toBe('wrote abis/Shop.abi.json\n')
})

test('fetches four at a time', async () => {
  const waiting = []
  let most = 0
  const { url } = await serve(async () => {
    await new Promise((release) => {
      most = Math.max(most, waiting.push(release))
      if (waiting.length === 4) setTimeout(() => waiting.splice(0).map((go) => go()), 50)
    })
    return { abi: shop }
  })
  const contracts = [...'abcdefgh'].map((account) => ({ account }))
  const { code } = await project({ 'abi2ts.config.json': JSON.stringify({ url, contracts }) }).run('pull')
  expect([code, most]).toEqual([0, 4])
})

test('shows progress on a terminal, but not in CI', async () => {
  const app = await setUp({ shop })
  expect((await app.run('pull', { isTTY: true })).stderr).toContain('\r\u001b[Kpulling 0/1: shop')
  expect((await app.run('pull', { isTTY: true, env: { CI: 'true' } })).stderr).toBe(
    `${SNAPSHOT} is up to date\n`,
  )
})
