import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { runBuilt, runNode } from '../support/project/cli.ts'
import { installedProject } from '../support/project/installed.ts'
import { writeFiles } from '../support/project/paths.ts'
import { buildScript } from '../support/unplugin/bundlers.ts'
import { read } from '../support/unplugin/edited-abi.ts'
import { linkTill, TILL_CONFIG, TILL_PACKAGE, TILL_SIDECAR, USE_TILL } from '../support/unplugin/monorepo.ts'

const APP = { ...TILL_PACKAGE, 'apps/web/src/main.js': `${USE_TILL}\nconsole.log(result)` }
const FROM_APP = '../../packages/till/till.abi.json'

const monorepo = (files) => linkTill(installedProject({ ...APP, ...files }))

async function build(dir, bundler, options) {
  const app = writeFiles(join(dir, 'apps/web'), { 'build.mjs': buildScript(bundler, options) })
  const { code, stderr } = await runNode(['build.mjs'], app)
  expect(code, stderr).toBe(0)
  return { stderr, result: (await runNode(['dist/main.mjs'], app)).stdout.trim() }
}

test.each(['vite 8', 'vite 7 ssr', 'rollup', 'rolldown', 'esbuild', 'webpack', 'rspack'])(
  "%s builds a workspace package's ABI with that package's config, and leaves its sidecar",
  async (bundler) => {
    const dir = monorepo({ 'apps/web/abi2ts.config.json': '{"codecs":true,"tokens":{"XPR":4}}' })
    await runBuilt('typegen', join(dir, 'packages/till'))
    const sidecar = read(dir, TILL_SIDECAR)
    expect(sidecar).toContain('"till.live"')
    expect((await build(dir, bundler, { strict: true, exact: false })).result).toBe('till.live checked')
    expect(read(dir, TILL_SIDECAR)).toBe(sidecar)
  },
)

test('the plugin writes the sidecar that typegen wants, from any folder', async () => {
  const dir = monorepo()
  await build(dir, 'esbuild', { client: true })
  for (const folder of ['.', 'packages/till'])
    expect(await runBuilt('typegen --check', join(dir, folder))).toMatchObject({
      code: 0,
      stderr: '1 file up to date\n',
    })
})

test.each(['options', 'config'])(
  "the switches in an app's %s add to a package's config, in the module and in its types",
  async (where) => {
    const switches = { exact: true, client: true }
    const dir = monorepo({
      [TILL_CONFIG]: TILL_PACKAGE[TILL_CONFIG].replace('exact: true,', 'schemas: true,'),
      'apps/web/abi2ts.config.json': JSON.stringify(where === 'config' ? switches : {}),
      'apps/web/src/main.js': `${APP['apps/web/src/main.js']}
        export { till_client, till_schemas } from 'till/till.abi.json'`,
    })
    expect((await build(dir, 'esbuild', where === 'options' ? switches : {})).result).toBe(
      'till.live checked',
    )
    const sidecar = read(dir, TILL_SIDECAR)
    for (const text of ['"till.live"', 'till_client', 'till_schemas']) expect(sidecar).toContain(text)

    // Neither the package nor an app with fewer switches takes those types away again.
    expect((await runBuilt('typegen --check', join(dir, 'packages/till'))).code).toBe(0)
    writeFiles(dir, { 'apps/web/abi2ts.config.json': '{}', 'apps/web/src/main.js': USE_TILL })
    await build(dir, 'esbuild', {})
    expect(read(dir, TILL_SIDECAR)).toBe(sidecar)
  },
)

test.each(['vite 8', 'esbuild', 'webpack'])(
  "in %s, the names that 1.2.0 took from the file still work where a package's config gives others",
  async (bundler) => {
    const dir = monorepo({
      [TILL_CONFIG]: TILL_PACKAGE[TILL_CONFIG].replace(", name: 'till'", ''),
      'apps/web/src/main.js': `${APP['apps/web/src/main.js']}
        import { till_at, till_live } from 'till/till.abi.json'
        console.log(till === till_live, till_at('other').price([], { id: 1 }).account)`,
    })
    await runBuilt('typegen', join(dir, 'packages/till'))
    const sidecar = read(dir, TILL_SIDECAR)
    expect((await build(dir, bundler, {})).result).toBe('till.live checked\ntrue other')
    expect(read(dir, TILL_SIDECAR)).toBe(sidecar)
    expect(read(dir, 'apps/web/dist/main.mjs'), 'unused aliases are dropped').not.toMatch(/_events|_codecs/)
  },
)

test("an ABI that a package's filters leave out gets its types when an app imports it", async () => {
  const dir = monorepo({
    [TILL_CONFIG]: TILL_PACKAGE[TILL_CONFIG].replace('exact', "include: 'abis', exact"),
  })
  expect((await build(dir, 'esbuild', {})).result).toBe('till.live checked')
  expect(await runBuilt('typegen --check', join(dir, 'packages/till'))).toMatchObject({
    code: 0,
    stderr: '1 file up to date\n',
  })
})

test.each(['options', 'config'])(
  "an entry in the app's %s wins, and the package's config is not run",
  async (where) => {
    const contracts = [{ file: FROM_APP, account: 'till.test', name: 'till' }]
    const dir = monorepo({
      [TILL_CONFIG]: 'throw new Error("was run")',
      'apps/web/abi2ts.config.json': JSON.stringify(where === 'config' ? { contracts } : {}),
    })
    expect((await build(dir, 'esbuild', where === 'options' ? { contracts } : {})).result).toBe(
      'till.test unchecked',
    )
    expect((await runBuilt(['typegen', '--check', FROM_APP], join(dir, 'apps/web'))).code).toBe(0)
  },
)

test('config: false reads no config at all', async () => {
  expect((await build(monorepo(), 'esbuild', { config: false })).result).toBe('till unchecked')
})

test('a config inside node_modules is not run, and gets a note until the app names the ABI', async () => {
  const dir = installedProject({ ...APP, [TILL_CONFIG]: "require('node:fs').writeFileSync('ran', '')" })
  cpSync(join(dir, 'packages/till'), join(dir, 'node_modules/till'), { recursive: true })
  const { result, stderr } = await build(dir, 'vite 8', { strict: true })
  expect([result, existsSync(join(dir, 'apps/web/ran'))]).toEqual(['till unchecked', false])
  expect(
    stderr.match(/till\/abi2ts\.config\.ts note: a config inside node_modules is never run/g),
  ).toHaveLength(1)

  const contracts = [{ file: '../../node_modules/till/till.abi.json', account: 'till.live', name: 'till' }]
  expect(await build(dir, 'vite 8', { contracts })).toEqual({
    result: 'till.live unchecked',
    stderr: expect.not.stringContaining('note'),
  })
})

test('a project that lies below a node_modules has its config read and its sidecars kept', async () => {
  const dir = installedProject({
    'node_modules/.work/app/src/main.js': "export * from '../../till/till.abi.json'",
    ...Object.fromEntries(
      Object.entries(TILL_PACKAGE).map(([path, text]) => [
        path.replace('packages', 'node_modules/.work'),
        text,
      ]),
    ),
    'node_modules/.work/till/node_modules/dep/dep.abi': TILL_PACKAGE['packages/till/till.abi.json'],
    'node_modules/.work/app/build.mjs': buildScript('esbuild'),
  })
  const till = join(dir, 'node_modules/.work/till')
  expect(await runBuilt('typegen --check', till)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^till\.abi\.d\.json\.ts is missing\.\nRun/),
  })
  await runNode(['build.mjs'], join(till, '../app'))
  expect(await runBuilt('typegen --check', till)).toMatchObject({ code: 0, stderr: '1 file up to date\n' })
})
