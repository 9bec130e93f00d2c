import { mkdirSync, rmSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { builtCli } from '../support/project/cli.ts'
import { scratchDir, writeFiles } from '../support/project/paths.ts'
import { startNode } from '../support/project/process.ts'
import { read, withAction } from '../support/unplugin/edited-abi.ts'

const TARGET = 'contract/build/shop.abi'

function link(dir, path, target) {
  mkdirSync(dirname(join(dir, path)), { recursive: true })
  rmSync(join(dir, path), { force: true })
  symlinkSync(target, join(dir, path))
}

function watch(file, links, files) {
  const dir = scratchDir({
    ...files,
    'app/abi2ts.config.json': JSON.stringify({ outDir: 'out', contracts: [{ file }] }),
  })
  for (const [path, target] of Object.entries(links)) link(dir, path, target)
  const { output } = startNode([builtCli, 'generate', '--watch'], join(dir, 'app'))
  return { dir, output, module: () => expect.poll(() => read(dir, 'app/out/shop.ts')) }
}

// Windows lets only some users make links to files.
const withLinks = test.skipIf(process.platform === 'win32')

withLinks.each([
  ['a linked file', 'shop.abi', { 'app/shop.abi': `../${TARGET}` }],
  ['a link that a glob matches', '**/*.abi', { 'app/abis/shop.abi': `../../${TARGET}` }],
  ['a linked folder', 'abis/*.abi', { 'app/abis': '../contract/build' }],
  ['a chain of links', 'shop.abi', { 'app/shop.abi': '../latest/shop.abi', latest: 'contract/build' }],
  ['a file outside the project', `../${TARGET}`, {}],
])('--watch follows %s whose build folder comes, goes and comes again', async (_name, file, links) => {
  const { dir, output, module } = watch(file, links)
  const failures = () => output().split('no file matches').length - 1
  let seen = 0
  for (const action of ['first', 'second', 'third']) {
    await expect.poll(failures).toBeGreaterThan(seen)
    writeFiles(dir, { [TARGET]: withAction(action) })
    await module().toContain(action)
    writeFiles(dir, { [TARGET]: withAction('edited') })
    await module().toContain('edited')
    seen = failures()
    if (action === 'second') {
      // This time the clean-up is slow: the folder is deleted only after the watcher has seen it empty.
      rmSync(join(dir, TARGET))
      await expect.poll(failures).toBeGreaterThan(seen)
    }
    rmSync(join(dir, 'contract/build'), { recursive: true })
  }
})

withLinks('--watch follows a link that is pointed at another file', async () => {
  const files = { 'a.abi': withAction('first'), 'b.abi': withAction('second') }
  const { dir, module } = watch('shop.abi', { 'app/shop.abi': '../a.abi' }, files)
  await module().toContain('first')
  link(dir, 'app/shop.abi', '../b.abi')
  await module().toContain('second')
  writeFiles(dir, { 'b.abi': withAction('edited') })
  await module().toContain('edited')
})
