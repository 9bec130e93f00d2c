import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { runBuilt, runNode } from '../support/project/cli.ts'
import { installedProject } from '../support/project/installed.ts'
import { writeFiles } from '../support/project/paths.ts'
import { buildScript } from '../support/unplugin/bundlers.ts'
import { read, shop } from '../support/unplugin/edited-abi.ts'

const configWith = (account) => `{ contracts: [{ file: 'shop.abi', name: 'shop', account: ${account} }] }`
const FROM_API = configWith(`api.parseAbi('{"actions":[{"name":"from.api","type":"name"}]}').actions[0].name`)

test.each([
  [
    'ts',
    `import { defineConfig, parseAbi } from 'abi2ts'\nexport default defineConfig(${FROM_API.replace('api.p', 'p')})`,
  ],
  ['mts', `import * as api from './again.ts'\nexport default api.defineConfig(${FROM_API}) as object`],
  ['cts', `import api = require('abi2ts')\nexport = ${FROM_API}`],
  ['mjs', `const api = await import('abi2ts')\nawait import('abi2ts/values')\nexport default ${FROM_API}`],
])('abi2ts.config.%s may use any export of the installed package', async (extension, config) => {
  const dir = installedProject({
    [`abi2ts.config.${extension}`]: config,
    'again.ts': "export * from 'abi2ts'",
    'shop.abi': shop,
    'src/main.js': "export { shop } from '../shop.abi'",
    'build.mjs': buildScript('esbuild'),
  })
  expect(await runBuilt('generate', dir)).toMatchObject({ code: 0, stderr: 'wrote src/contracts/shop.ts\n' })
  expect(await runNode(['build.mjs'], dir)).toMatchObject({ code: 0, stderr: '' })
  for (const path of ['src/contracts/shop.ts', 'dist/main.mjs'])
    expect(read(dir, path)).toContain('"from.api"')
})

test('where abi2ts is not installed, defineConfig works, and another import says what to do', async () => {
  const dir = writeFiles(mkdtempSync(join(tmpdir(), 'abi2ts-')), { 'shop.abi': shop })
  onTestFinished(() => rmSync(dir, { recursive: true }))
  const generate = (config) =>
    runBuilt(
      'generate',
      writeFiles(dir, {
        'abi2ts.config.ts': `import * as api from 'abi2ts'\nexport default api.defineConfig(${config})`,
      }),
    )
  expect((await generate(configWith("'shop'"))).code).toBe(0)
  expect(await generate(FROM_API)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('it imports "parseAbi" from abi2ts, which is not installed here.'),
  })
})

test('include and exclude take folders and negations', async () => {
  const abis = ['src/a.abi', 'src/old/b.abi', 'src/legacy/c.abi', 'd.abi'].map((path) => [path, shop])
  const filters = { include: ['src/**/*.abi', '!src/old/**'], exclude: ['src/legacy'] }
  const dir = installedProject({ ...Object.fromEntries(abis), 'abi2ts.config.json': JSON.stringify(filters) })
  expect((await runBuilt('typegen', dir)).stderr).toBe('wrote src/a.abi.d.ts\n')
})
