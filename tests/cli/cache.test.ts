import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { generate } from '../support/abi/modules.ts'
import { builtCli, runBuilt, runNode } from '../support/project/cli.ts'
import { fixtureText, scratchDir, writeFiles } from '../support/project/paths.ts'

const faults = fixtureText('faults')

test('a hit gives the same output and warnings, without the generator', async () => {
  const dir = scratchDir({ 'c.abi': faults, 'package.json': '{}' })
  cpSync(dirname(builtCli), join(dir, 'cli'), { recursive: true })
  const run = (...flags) => runNode(['cli/abi2ts.cjs', '-f', 'c.abi', ...flags], dir)
  const first = await run()
  expect(first).toMatchObject({ code: 0, stderr: expect.stringContaining('c.abi:55:36 warning') })

  for (const file of readdirSync(join(dir, 'cli'))) {
    if (readFileSync(join(dir, 'cli', file), 'utf8').includes('function printStructure'))
      rmSync(join(dir, 'cli', file))
  }
  expect(await run()).toEqual(first)
  for (const flag of ['--no-cache', '--compat']) expect((await run(flag)).code, flag).toBe(2)
})

test('the result follows the ABI and the options', async () => {
  const dir = scratchDir()
  for (const [abi, flags, options] of [
    ['shop', '', {}],
    ['recursive', '', {}],
    ['recursive', ' --codecs', { codecs: true }],
    ['recursive', ' -r x', { name: 'x' }],
    ['recursive', ' other', { account: 'other' }],
  ]) {
    writeFiles(dir, { 'c.abi': fixtureText(abi) })
    expect((await runBuilt(`-f c.abi${flags}`, dir)).stdout).toBe(
      generate(fixtureText(abi), { account: 'c', ...options }).code,
    )
  }
})

test.each(['-f c.abi', 'generate', 'typegen'])(
  '%s keeps a private cache, unless told not to',
  async (args) => {
    const dir = scratchDir({ 'c.abi': faults, 'abi2ts.config.json': '{"contracts":[{"file":"c.abi"}]}' })
    const folder = join(dir, '.cache/abi2ts')
    expect([(await runBuilt(`${args} --no-cache`, dir)).code, existsSync(folder)]).toEqual([0, false])
    await runBuilt(args, dir)
    expect([readdirSync(folder).length, statSync(folder).mode & 0o777]).toEqual([1, 0o700])
  },
)

test('processes that write one entry at once all get their own result', async () => {
  const shared = scratchDir()
  const runs = ['shop', 'recursive', 'shop', 'nesting', 'recursive', 'shop'].map(async (name) => {
    const dir = scratchDir({ 'c.abi': fixtureText(name) })
    for (let i = 0; i < 2; i++) {
      const { stdout } = await runBuilt('-f c.abi', dir, { XDG_CACHE_HOME: shared })
      expect(stdout).toBe(generate(fixtureText(name), { account: 'c' }).code)
    }
  })
  await Promise.all(runs)
})
