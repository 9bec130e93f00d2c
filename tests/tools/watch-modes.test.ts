import { expect, test } from 'vitest'
import { installedProject } from '../support/project/installed.ts'
import { writeFiles } from '../support/project/paths.ts'
import { startNode } from '../support/project/process.ts'
import { ABI, broken, read, shop, sidecar, withAction } from '../support/unplugin/edited-abi.ts'

test("Rollup's watch mode follows an ABI", async () => {
  const dir = installedProject({
    [ABI]: shop,
    'src/main.js': "export { shop } from './shop.abi.json'",
    'watch.mjs': `
      import abi2ts from 'abi2ts/rollup'
      import { watch } from 'rollup'
      watch({ input: 'src/main.js', plugins: [abi2ts()], output: { file: 'out.js' } })
        .on('event', (event) => console.log(event.error?.message ?? event.code))`,
  })
  const { output } = startNode(['watch.mjs'], dir)
  // Rollup reports a build before its watcher is ready, so each edit is repeated until it is seen.
  const edit = (abi, look) => expect.poll(() => writeFiles(dir, { [ABI]: abi }) && look(), { interval: 500 })

  await expect.poll(output).toContain('END')
  await edit(withAction('edited'), () => read(dir, 'out.js')).toContain('edited')
  await edit(broken, output).toContain('src/shop.abi.json:3:11: broken JSON')
  expect(sidecar(dir)).toContain('edited')
  await edit(withAction('mended'), () => read(dir, 'out.js')).toContain('mended')
  expect(sidecar(dir)).toContain('mended')
})

test.each([
  ['webpack', "bundler from 'webpack'"],
  ['rspack', "{ rspack as bundler } from '@rspack/core'"],
])("%s's watch mode outlives a half-saved config", async (entry, from) => {
  const configFor = (account) => JSON.stringify({ contracts: [{ file: ABI, account, name: 'shop' }] })
  const dir = installedProject({
    [ABI]: shop,
    'abi2ts.config.json': configFor('first'),
    'src/main.js': "import { shop } from './shop.abi.json'\nconsole.log(shop)",
    'watch.mjs': `
      import ${from}
      import abi2ts from 'abi2ts/${entry}'
      bundler({ mode: 'development', entry: './src/main.js', plugins: [abi2ts()] })
        .watch({}, (error, stats) => console.log(error ?? stats.toString('errors-only')))`,
  })
  const { output } = startNode(['watch.mjs'], dir)
  const bundle = () => read(dir, 'dist/main.js')
  const edit = (config, look) =>
    expect.poll(() => writeFiles(dir, { 'abi2ts.config.json': config }) && look(), { interval: 500 })

  await expect.poll(bundle).toContain('first')
  await edit('{"contracts":', output).toContain('abi2ts.config.json:1:14: broken JSON')
  await edit(configFor('second'), bundle).toContain('second')
})
