import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { runNode } from '../support/project/cli.ts'
import { installedProject } from '../support/project/installed.ts'
import { fixtureText, writeFiles } from '../support/project/paths.ts'

test.each([
  ['webpack', "bundler from 'webpack'", 'filesystem'],
  ['rspack', "{ rspack as bundler } from '@rspack/core'", 'persistent'],
])("%s's disk cache never serves a stale module", async (name, from, type) => {
  const dir = installedProject({
    'src/shop.abi.json': fixtureText('shop'),
    'src/main.js': `
      import * as module from './shop.abi.json'
      console.log(Object(module).shop?.price([], {}).account ?? 'JSON')`,
    'count.cjs': "module.exports = (source) => (console.log('built main'), source)",
    'build.mjs': `
      import ${from}
      import abi2ts from 'abi2ts/${name}'
      const compiler = bundler({
        mode: 'development',
        entry: './src/main.js',
        output: { filename: 'main.cjs' },
        cache: { type: '${type}' },
        module: { rules: [{ test: /main\\.js$/, loader: process.cwd() + '/count.cjs' }] },
        plugins: [abi2ts(JSON.parse(process.argv[2]))],
      })
      compiler.run((error, stats) => {
        if (error || stats.hasErrors()) throw error ?? new Error(stats.toString('errors-only'))
        compiler.close(() => {})
      })`,
  })
  const sidecar = join(dir, 'src/shop.abi.d.json.ts')
  const sendingTo = (account) => ({ contracts: [{ file: 'src/shop.abi.json', name: 'shop', account }] })
  async function build(options, env) {
    const { code, stdout, stderr } = await runNode(['build.mjs', JSON.stringify(options)], dir, env)
    expect(code, stderr).toBe(0)
    const account = (await runNode(['dist/main.cjs'], dir)).stdout.trim()
    return { account, wasCached: !stdout.includes('built main'), hasSidecar: existsSync(sidecar) }
  }

  expect(await build(sendingTo('shop.test'))).toEqual({
    account: 'shop.test',
    wasCached: false,
    hasSidecar: true,
  })
  expect(await build(sendingTo('shop.main'))).toMatchObject({ account: 'shop.main', wasCached: true })
  rmSync(sidecar)
  expect(await build(sendingTo('shop.main'))).toMatchObject({ hasSidecar: true, wasCached: true })

  const config = JSON.stringify(sendingTo('ACCOUNT')).replace('"ACCOUNT"', 'process.env.ACCOUNT')
  writeFiles(dir, { 'abi2ts.config.mjs': `export default ${config}` })
  expect(await build({}, { ACCOUNT: 'first' })).toMatchObject({ account: 'first' })
  expect(await build({}, { ACCOUNT: 'second' })).toMatchObject({ account: 'second' })

  writeFiles(dir, { 'abi2ts.config.mjs': "export default { exclude: 'src/*' }" })
  expect(await build({})).toMatchObject({ account: 'JSON', hasSidecar: false })
  expect(await build({ exclude: [] })).toMatchObject({ account: 'shop', hasSidecar: true })
})
