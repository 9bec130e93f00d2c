import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { serveAbis } from '../tests/support/node/server.ts'
import { fixture, fixtureText } from '../tests/support/project/paths.ts'
import { linkTill, TILL_PACKAGE, USE_TILL } from '../tests/support/unplugin/monorepo.ts'
import { ETHEREUM, REQUIRING_LIBRARY } from './support/abis.ts'
import { setUp } from './support/docs.ts'
import { workspace } from './support/paths.ts'
import { installedProject } from './support/project.ts'
import { CHECK, CHECKED, mainFor, SHOP_ABI, serveShop } from './support/shop.ts'

const PRINTED = '0700000000000000 eosio::abi/1.2 eosio.token balanceOf jump order.place app 2 1'

// The older versions of Bun are binaries for Linux on x64, and are not installed elsewhere.
const BUNS = ['bun', 'bun-1.4', 'bun-1.3'].filter((name) =>
  existsSync(join(workspace, 'node_modules', name, 'bin')),
)

async function projectOn(bun, files) {
  const project = await installedProject(bun === 'bun' ? [bun] : [], files)
  if (bun !== 'bun')
    for (const command of ['bun', 'bunx'])
      project.addCommand(command, join(workspace, 'node_modules', bun, 'bin/bun'))
  return project
}

function bunProject(bun, files = {}) {
  return projectOn(bun, {
    ...setUp('Bun').files,
    ...REQUIRING_LIBRARY,
    ...SHOP_ABI,
    'eosio.token.abi': fixtureText('eosio.token'),
    'erc20.abi.json': ETHEREUM,
    'lookalike.json': '{"actions":["jump"],"about":"eosio::abi/"}',
    'tsconfig.json': '{"compilerOptions":{"allowArbitraryExtensions":true,"paths":{"@/*":["./*"]}}}',
    'main.ts': `
      import { firstAction } from 'library'
      import abi, { shop, shop_pack } from './shop.abi.json'
      import { eosio_token } from '@/eosio.token.abi'
      import erc20 from './erc20.abi.json'
      import lookalike from './lookalike.json'
      export const text = [
        shop_pack(shop.price([], { id: 7 })).data, abi.version, eosio_token.close([], {}).account, erc20[0].name,
        lookalike.actions, firstAction, require('./package').name, require('./shop.abi.json').actions.length,
        require('./lookalike.json').actions.length,
      ].join(' ')
      console.log(text)`,
    ...files,
  })
}

describe.each(BUNS)('%s', (bun) => {
  test('bun run imports ABIs, keeps their sidecars, and leaves other JSON and require alone', async () => {
    const project = await bunProject(bun)
    expect((await project.run('bun run main.ts')).output).toBe(`${PRINTED}\n`)
    expect(project.read('shop.abi.d.json.ts')).toContain('shop_pack')
    expect(project.has('eosio.token.abi.d.ts')).toBe(true)
    expect(project.has('erc20.abi.d.json.ts')).toBe(false)
  })

  test('other files are what they are without the plugin, however they are reached', async () => {
    const project = await bunProject(bun, {
      'abi2ts.config.json': '{"exclude":"skipped.*"}',
      'plain.json': '{"a":1}',
      'list.json': '[1,2]',
      'text.json': '{ "b": 2 }',
      'skipped.abi.json': fixtureText('shop'),
      'skipped.abi': fixtureText('shop'),
      'app/(group)/[id]/lookalike.json': '{"about":"eosio::abi/"}',
      'main.ts': `
      import { createRequire } from 'node:module'
      import * as plain from './plain.json'
      import list from './list.json' with { type: 'json' }
      import text from './text.json' with { type: 'text' }
      import * as skipped from './skipped.abi.json'
      import path from './skipped.abi'
      import * as lookalike from './app/(group)/[id]/lookalike.json'
      const computed = './shop' + '.abi.json'
      console.log(JSON.stringify([
        plain, list, text, skipped, path, lookalike, await import('./package.json'),
        require('./erc20.abi.json'), require(computed), createRequire(import.meta.url)(computed), require.resolve(computed),
      ]))`,
    })
    const { output } = await project.run('bun main.ts')
    project.remove('bunfig.toml')
    expect(JSON.parse(output)).toEqual(JSON.parse((await project.run('bun main.ts')).output))
  })

  test('bun test imports ABIs', async () => {
    const project = await bunProject(bun, {
      'main.test.ts': `
      import { expect, test } from 'bun:test'
      import { text } from './main'
      test('imports', () => expect(text).toBe('${PRINTED}'))`,
    })
    expect((await project.run('bun test')).output).toContain('1 pass')
  })

  test('Bun.build bundles ABIs', async () => {
    const project = await bunProject(bun)
    project.remove('bunfig.toml')
    await project.run('bun build.js')
    expect(project.has('shop.abi.d.json.ts')).toBe(true)
    expect(project.read('dist/main.js').includes(project.dir), 'an absolute path is shipped').toBe(false)
    expect((await project.run('bun dist/main.js')).output).toBe(`${PRINTED}\n`)
  })

  test('the config applies, and can take in other JSON', async () => {
    const project = await bunProject(bun, {
      'abi2ts.config.ts': `
      import { defineConfig } from 'abi2ts'
      export default defineConfig({
        include: /taken/,
        contracts: [{ file: 'taken.json', account: 'shop.main', name: 'store' }],
      })`,
      'taken.json': fixtureText('shop'),
      'main.ts': `
      import { store } from './taken.json'
      import { actions } from './shop.abi.json'
      console.log(store.price([], { id: 7 }).account, actions.length)`,
    })
    expect((await project.run('bun main.ts')).output).toBe('shop.main 2\n')
  })

  test("a workspace package's ABI follows that package's config", async () => {
    const project = await bunProject(bun, { ...TILL_PACKAGE, 'main.ts': `${USE_TILL}\nconsole.log(result)` })
    linkTill(project.dir)
    expect((await project.run('bun main.ts && bun build.js && bun dist/main.js')).stdout).toBe(
      'till.live checked\n'.repeat(2),
    )
    await project.run('abi2ts typegen --check packages')
  })

  test.each(['main.ts', 'build.js'])('bun %s names the place and the cause in a broken ABI', async (file) => {
    const project = await bunProject(bun, {
      'shop.abi.json': '{\n"structs": [}',
      'main.ts': "import './shop.abi.json'",
    })
    const { code, output } = await project.attempt(`bun ${file}`)
    expect(code).toBe(1)
    expect(output).toMatch(/shop\.abi\.json:2:13.*expected/)
  })

  test('the CLI, fetchAbi and a client work on the Bun runtime', async () => {
    const [abis, chain] = await Promise.all([serveAbis({ shop: fixture('shop') }), serveShop()])
    const project = await projectOn(bun, {
      ...CHECK,
      'main.ts': mainFor(chain.url),
      'abi2ts.config.ts': `export default { url: '${abis.url}', contracts: [{ account: 'shop' }] }`,
      'fetch.ts': `
      import { fetchAbi } from 'abi2ts'
      console.log((await fetchAbi('shop', { url: '${abis.url}' })).actions[0].name)`,
    })
    await project.run(`bunx --bun abi2ts shop -u ${abis.url} --client > shop.ts`)
    expect(JSON.parse((await project.run('bun main.ts')).stdout)).toEqual(CHECKED)
    await project.run('bunx --bun abi2ts pull')
    expect(project.read('abis/shop.abi.json')).toContain('order.place')
    expect((await project.run('bun fetch.ts')).stdout).toBe('order.place\n')
  })
})
