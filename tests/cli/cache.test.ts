import { execFileSync } from 'node:child_process'
import {
  chmodSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { generate } from '../support/abi/modules.ts'
import { builtCli, runBuilt, runNode } from '../support/project/cli.ts'
import { fixtureText, scratchDir, writeFiles } from '../support/project/paths.ts'

const faults = fixtureText('faults')

/** Says on stderr how V8 came by the CLI's code. */
const SPY = `const vm = require('node:vm')
  vm.Script = class extends vm.Script {
    constructor(source, options) {
      super(source, options)
      console.error(!options.cachedData ? 'compiled' : this.cachedDataRejected ? 'rejected' : 'stored')
    }
  }`

/** A project with a copy of the CLI, which a test may change. */
function ownCli() {
  const dir = scratchDir({ 'c.abi': faults, 'package.json': '{}', 'spy.cjs': SPY })
  cpSync(dirname(builtCli), join(dir, 'cli'), { recursive: true })
  const folder = join(dir, '.cache/abi2ts')
  const run = (flags = [], nodeFlags = []) =>
    runNode([...nodeFlags, 'cli/abi2ts.cjs', '-f', 'c.abi', ...flags], dir)
  let runs = 0
  return {
    folder,
    run,
    /** Generates a module that is not cached, checks it, and returns what the spy said. */
    async generate(flags = [], nodeFlags = []) {
      const name = `n${runs++}`
      const { code, stdout, stderr } = await run(['-r', name, ...flags], ['-r', './spy.cjs', ...nodeFlags])
      expect([code, stdout]).toEqual([0, generate(faults, { account: 'c', name }).code])
      return stderr.split('\n')[0]
    },
    codeEntry: () => join(folder, readdirSync(folder).sort().at(-1)),
    patch: (from, to) => rewrite(join(dir, 'cli/main.cjs'), (bytes) => bytes.toString().replace(from, to)),
  }
}

const rewrite = (path, change) => writeFileSync(path, change(readFileSync(path)))

test('a hit gives the same output and warnings, without the generator', async () => {
  const { run, patch } = ownCli()
  const first = await run()
  expect(first).toMatchObject({ code: 0, stderr: expect.stringContaining('c.abi:55:36 warning') })

  // The length stays, and that is all that V8 compares before it runs stored code.
  patch('function printStructure(', 'function printStructurX(')
  expect(await run()).toEqual(first)
  for (const flag of ['--no-cache', '--compat']) expect((await run([flag])).code, flag).toBe(2)
})

test("V8's code is stored by the first run that generates, and then only read", async () => {
  const cli = ownCli()
  expect([(await cli.run(['--version'])).code, existsSync(cli.folder)]).toEqual([0, false])
  expect(await cli.generate()).toBe('compiled')
  const { mtimeMs } = statSync(cli.codeEntry())
  expect([await cli.generate(), statSync(cli.codeEntry()).mtimeMs]).toEqual(['stored', mtimeMs])
  expect(await cli.generate(['--no-cache'])).toBe('compiled')
})

test('the code of a run with every switch fits an entry', async () => {
  const cli = ownCli()
  await cli.run(['--exact', '--client', '--schemas'])
  expect(await cli.generate()).toBe('stored')
})

test('code for other V8 flags is replaced', async () => {
  const cli = ownCli()
  await cli.generate()
  const withFlag = () => cli.generate([], ['--no-flush-bytecode'])
  expect([await withFlag(), await withFlag()]).toEqual(['rejected', 'stored'])
})

test.each(
  Object.entries({
    'cut short': (path) => rewrite(path, (bytes) => bytes.subarray(0, -1000)),
    'damaged in one bit': (path) => rewrite(path, (bytes) => bytes.with(-1000, bytes.at(-1000) ^ 1)),
    // Windows has neither modes nor such pipes.
    ...(process.getuid && {
      'open to other users': (path) => chmodSync(path, 0o666),
      'a pipe': (path) => [rmSync(path), execFileSync('mkfifo', [path])],
    }),
  }),
)('stored code that is %s is not run, and is replaced', async (_name, spoil) => {
  const cli = ownCli()
  await cli.generate()
  spoil(cli.codeEntry())
  expect([await cli.generate(), await cli.generate()]).toEqual(['compiled', 'stored'])
})

test.each(
  Object.entries({
    ...(process.getuid && { 'open to other users': (folder) => chmodSync(folder, 0o777) }),
    'a file': (folder) => [rmSync(folder, { recursive: true }), writeFileSync(folder, '')],
  }),
)('no code is run from a folder that is %s', async (_name, spoil) => {
  const cli = ownCli()
  await cli.generate()
  spoil(cli.folder)
  expect([await cli.generate(), await cli.generate()]).toEqual(['compiled', 'compiled'])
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
    expect(readdirSync(folder)).toHaveLength(2)
    if (process.getuid) expect(statSync(folder).mode & 0o777).toBe(0o700)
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
