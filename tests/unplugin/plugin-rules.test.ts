import { existsSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { runBuilt, runNode } from '../support/project/cli.ts'
import { installedProject } from '../support/project/installed.ts'
import { fixtureText, writeFiles } from '../support/project/paths.ts'
import { buildScript } from '../support/unplugin/bundlers.ts'

const shop = fixtureText('shop')

async function build(dir, bundler, options) {
  const { code, stderr } = await runNode(
    ['build.mjs'],
    writeFiles(dir, { 'build.mjs': buildScript(bundler, options) }),
  )
  expect(code, stderr).toBe(0)
  return stderr
}

test.each(['vite 8', 'esbuild', 'webpack'])(
  '%s applies each entry of contracts, or says so once',
  async (bundler) => {
    const dir = installedProject({
      'src/(shop)/a.abi': shop,
      'store/b.abi': shop,
      'abi2ts.config.json': '{"contracts":[{"file":"gone/*.abi"}]}',
      'src/main.js': `
      import { a } from './(shop)/a.abi'
      import { b } from './linked/b.abi'
      console.log(a.price([], {}).account, b.price([], {}).account)`,
    })
    symlinkSync(join(dir, 'store'), join(dir, 'src/linked'), 'junction')
    const contracts = [
      { file: 'src/(shop)/*.abi', account: 'xtokens', name: 'a' },
      { file: 'src/linked/b.abi', account: 'linked', name: 'b' },
      { file: 'src/typo.abi' },
    ]
    const stderr = await build(dir, bundler, { contracts, strict: true })
    expect(stderr.match(/(?:config\.json|plugin options) note: .*?, so/g).sort()).toEqual([
      'config.json note: contracts[0]: no file matches "gone/*.abi", so',
      'plugin options note: contracts[2]: no file matches "src/typo.abi", so',
    ])
    expect((await runNode(['dist/main.mjs'], dir)).stdout).toBe('xtokens linked\n')
  },
)

test.each(['vite 8', 'esbuild'])('%s removes the sidecar of an ABI once it is excluded', async (bundler) => {
  const dir = installedProject({
    'src/shop.abi.json': shop,
    'src/main.js': "import abi from './shop.abi.json'\nconsole.log(abi.version)",
  })
  const hasSidecar = () => existsSync(join(dir, 'src/shop.abi.d.json.ts'))
  await build(dir, bundler, {})
  expect(hasSidecar()).toBe(true)
  await build(dir, bundler, { exclude: 'src/shop.*' })
  expect(hasSidecar()).toBe(false)
})

test("typegen keeps the sidecars that only the plugin's filters take in", async () => {
  const dir = installedProject({
    'abi2ts.config.json': '{"exclude":"**/b.abi"}',
    'src/a.json': shop,
    'src/b.abi': shop,
    'src/main.js': "export { a } from './a.json'\nexport { b } from './b.abi'",
  })
  await build(dir, 'esbuild', { include: 'src/*', exclude: [], compat: true })
  expect(await runBuilt('typegen --check', dir)).toMatchObject({ code: 0, stderr: '2 files up to date\n' })
  expect(readFileSync(join(dir, 'src/a.d.json.ts'), 'utf8')).toContain('ItemIdInput = number;')
})
