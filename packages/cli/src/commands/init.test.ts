import { expect, test } from 'vitest'
import { project } from '#support/project/cli.ts'
import { fixtureText } from '#support/project/paths.ts'

const shop = fixtureText('shop')

test('writes a config that generates the ABIs it finds', async () => {
  const app = project({
    'build [v2]/shop.abi': shop,
    'old/shop.abi': shop,
    'abis/market.abi.json': shop,
    'erc20.abi.json': '[{"type":"event"}]',
    'node_modules/dep/dep.abi': shop,
  })
  expect((await app.run('init')).stderr).toMatch(
    /skipped erc20.*Ethereum.*\nskipped old\/shop\.abi.*\nwrote .* 2 local ABIs/,
  )
  expect(app.read('abi2ts.config.ts')).toContain('exact: true,')
  expect((await app.run('generate')).stderr).toBe(
    'wrote src/contracts/market.ts\nwrote src/contracts/shop.ts\n',
  )
})

test('overwrites nothing', async () => {
  const app = project({ 'abi2ts.config.mjs': 'mine' })
  expect((await app.run('init')).code).toBe(2)
  expect(app.files()).toEqual({ 'abi2ts.config.mjs': 'mine' })
})
