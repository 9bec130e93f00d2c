import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { builtCli, runNode } from '../support/project/cli.ts'
import { ignoreCase } from '../support/project/ignore-case.ts'
import { root, scratchDir } from '../support/project/paths.ts'
import { read, shop } from '../support/unplugin/edited-abi.ts'

const reallyIgnoresCase = existsSync(join(root, 'PACKAGE.JSON'))

function projectOf(files, isSimulated = !reallyIgnoresCase) {
  const dir = scratchDir({ ...files, 'volume.cjs': isSimulated ? `(${ignoreCase})(require('node:fs'))` : '' })
  return { dir, run: (args) => runNode(['-r', './volume.cjs', builtCli, ...args.split(' ')], dir) }
}

test.each(['abis/X.abi.json', 'ABIS/x.abi.json'])('-o %s is refused, since it is the ABI', async (out) => {
  const { dir, run } = projectOf({ 'abis/x.abi.json': shop })
  expect(await run(`-f abis/x.abi.json -o ${out}`)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('it is the ABI itself'),
  })
  expect(read(dir, 'abis/x.abi.json')).toBe(shop)
})

const filesFor = (file) => ({
  'abis/token.abi.json': shop,
  'old/token.abi.json': shop,
  'abi2ts.config.json': JSON.stringify({
    exclude: 'OLD',
    contracts: [{ file, account: 'xtokens', name: 'token' }],
  }),
})

test.each(['ABIs/token.abi.json', 'abis/Token.abi.json', 'ABIs/*.abi.json'])(
  'generate and typegen agree on %s',
  async (file) => {
    const { dir, run } = projectOf(filesFor(file))
    await run('generate')
    expect((await run('typegen')).stderr).toMatch(/^wrote abis\/token\.abi\.d\.json\.ts\n(?!wrote)/)
    for (const path of ['src/contracts/token.ts', 'abis/token.abi.d.json.ts'])
      expect(read(dir, path)).toContain('"xtokens"')
  },
)

test.skipIf(reallyIgnoresCase)('where case counts, names that differ in case stay apart', async () => {
  const { dir, run } = projectOf({ ...filesFor('ABIs/token.abi.json'), 'ABIs/token.abi.json': shop }, false)
  await run('typegen')
  const hasAccount = (folder) => read(dir, `${folder}/token.abi.d.json.ts`).includes('"xtokens"')
  expect(['ABIs', 'abis'].map(hasAccount)).toEqual([true, false])
  expect((await run('-f abis/token.abi.json -o ABIs/token.abi.json')).code).toBe(0)
})
