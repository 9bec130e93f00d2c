import { Command } from 'commander'
import { expect, test } from 'vitest'
import { abiOf } from '#support/abi/abis.ts'
import { serveAbis } from '#support/node/server.ts'
import { project } from '#support/project/cli.ts'
import { fixture, fixtureText } from '#support/project/paths.ts'
import { meansAccountLint } from '../add-subcommands.ts'

const token = fixtureText('eosio.token')
const faulty = (name = 'tags', type = 'string[]$') =>
  abiOf({ structs: { buy: { [name]: type } }, actions: { buy: 'buy' } })
const bad = JSON.stringify(faulty(), null, 2)
const CI = { env: { GITHUB_ACTIONS: 'true' } }

test('a sound ABI exits 0', async () => {
  expect(await project({ 'a.abi': token }).run('lint a.abi')).toEqual({
    code: 0,
    stdout: 'no findings in 1 ABI\n',
    stderr: '',
  })
})

test('a finding gives the place, the readers, the way out and what it affects, and exits 1', async () => {
  expect(await project({ 'a.abi': token, 'b.abi': bad }).run('lint a.abi b.abi')).toEqual({
    code: 1,
    stderr: '',
    stdout: `b.abi:11:19 wrapped-extension: struct buy.tags
      "string[]$" is an extension of an array. WharfKit and wallet sessions throw when the extension is left out.
      Have callers always give the field, or wrap its type in a struct. The bytes stay the same.
      affects action buy

1 finding in 2 ABIs
`,
  })
})

test('inputs may be on a chain or on stdin, and unreadable ones hide no finding', async () => {
  const { url } = await serveAbis({ shop: faulty() })
  const args = `lint --json -u ${url} gone.abi wax:shop cut.abi wax:nobody wux:shop - -`
  const { code, stdout, stderr } = await project({ 'cut.abi': '{"a' }).run(args, { stdin: bad })
  const { findings, errors } = JSON.parse(stdout)
  expect(code).toBe(2)
  expect(findings.map(({ file, line }) => [file, line])).toEqual([
    ['wax:shop', undefined],
    ['<stdin>', 11],
  ])
  expect(errors.map(({ file }) => file)).toEqual(['gone.abi', 'cut.abi', 'wax:nobody', 'wux:shop'])
  expect(stderr).toMatch(/no such file[\s\S]*broken JSON[\s\S]*does not exist[\s\S]*Did you mean "wax"/)
})

test('the summary counts what could not be read', async () => {
  const app = project({ 'a.abi': token })
  expect((await app.run('lint a.abi gone.abi')).stdout).toBe(
    'no findings in 1 ABI, and 1 ABI could not be read\n',
  )
  expect((await app.run('lint gone.abi')).stdout).toBe('1 ABI could not be read\n')
})

test('annotates under GitHub Actions, and keeps JSON clean', async () => {
  const app = project({ 'b.abi': bad, 'cut.abi': '{"a' })
  const annotation = /^::error file=b\.abi,line=11,col=19,title=abi2ts::struct buy\.tags: .*%0AHave callers/m
  expect((await app.run('lint b.abi', CI)).stdout).toMatch(annotation)
  expect((await app.run('lint cut.abi', CI)).stdout).toMatch(/^::error file=cut\.abi,line=1,.*broken JSON/)
  expect((await app.run('lint -', { ...CI, stdin: bad })).stdout).toMatch(
    /^::error title=abi2ts::<stdin>: struct/m,
  )
  const { stdout, stderr } = await app.run('lint --json b.abi', CI)
  expect([JSON.parse(stdout).findings.length, stderr]).toEqual([1, expect.stringMatching(annotation)])
})

test('ABI text and file names cannot drive the terminal or a CI runner', async () => {
  const text = '\n::warning::x##[error]\u001b[2J\u202e%0A'
  const abi = faulty(text, text)
  abi.actions.push({ name: text, type: 'buy' })
  const file = '::warning::\u009b.abi'
  for (const flags of [[], ['--json']]) {
    const { code, stdout, stderr } = await project({ [file]: JSON.stringify(abi) }).run(
      ['lint', ...flags, file],
      CI,
    )
    expect(code).toBe(1)
    expect(stdout + stderr).toContain('%250A')
    expect(stdout + stderr).not.toMatch(/^\s*::(?!error file=)|##\[/m)
    expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cf}]/u)
  }
})

test.each([
  ['-f b.abi', 'b.abi'],
  ['--file=b.abi', 'b.abi'],
  ['-fb.abi --json', 'b.abi --json'],
  ['-f -', '-'],
  ['-f b.abi -f a.abi c.abi', 'b.abi a.abi c.abi'],
])('lint %s is lint %s', async (flags, plain) => {
  const run = (args) =>
    project({ 'a.abi': token, 'b.abi': bad, 'c.abi': bad }).run(`lint ${args}`, { stdin: bad })
  expect(await run(flags)).toEqual({ ...(await run(plain)), code: 1 })
})

test('with no ABI to check, lint is still an account', async () => {
  const { url } = await serveAbis({ lint: fixture('eosio.token') })
  for (const args of [
    `lint -u ${url}`,
    `lint -t -u ${url} --codecs`,
    '-f a.abi lint',
    '-f - lint',
    `-u ${url} -- lint`,
  ]) {
    expect(await project({ 'a.abi': token }).run(args, { stdin: token })).toEqual({
      code: 0,
      stdout: expect.stringContaining('export const lint'),
      stderr: '',
    })
  }
  // These two command lines are only classified, because running them would ask a public node.
  expect([
    meansAccountLint(new Command(), ['lint']),
    meansAccountLint(new Command(), ['--', 'lint']),
  ]).toEqual([true, false])
})

test.each([
  ['lint --json', 2, "missing required argument 'abi'"],
  ['lint -f', 2, 'argument missing'],
  ['lint -f a.abi --strict', 2, 'For the account "lint", put the options before its name'],
  ['lint -u nowhere -f wax:shop', 2, 'wax:shop: cannot read it: no such file'],
  ['lint -u', 2, 'argument missing'],
  ['lint --help', 0, 'Usage: abi2ts lint'],
  ['help lint', 0, 'Usage: abi2ts lint'],
  ['--help', 0, 'lint [options] [abi...]'],
])('%s', async (args, code, text) => {
  const result = await project().run(args)
  expect([result.code, result.stdout + result.stderr]).toEqual([code, expect.stringContaining(text)])
})
