import { generate } from '@abi2ts/core/generate'
import { expect, test, vi } from 'vitest'
import { deadUrl, serveAbis } from '#support/node/server.ts'
import { project } from '#support/project/cli.ts'
import { fixture, fixtureText } from '#support/project/paths.ts'

const shop = fixtureText('shop')
const moduleOf = (options) => generate(shop, { account: 'shop', ...options }).code
const done = (stdout) => ({ code: 0, stdout, stderr: '' })

test.each([
  ['-f shop.abi', {}],
  ['-f build/shop.contract.abi', {}],
  ['-f reply.json', { account: 'replied' }],
  ['-f reply.json other', { account: 'other' }],
  ['shop -f - --compat', { compat: true }],
  ['--file shop.abi --rename Store', { name: 'Store' }],
  ['-f shop.abi --codecs', { codecs: true }],
  ['-f shop.abi --client', { client: true, codecs: true }],
  ['-f shop.abi version', { account: 'version' }],
  ['-f shop.abi -- version', { account: 'version' }],
])('%s', async (args, options) => {
  const reply = `{"account_name":"replied","abi":${shop}}`
  const app = project({ 'shop.abi': shop, 'build/shop.contract.abi': shop, 'reply.json': reply })
  expect(await app.run(args, { stdin: shop })).toEqual(done(moduleOf(options)))
})

test('fetches from the first URL that answers', async () => {
  const { url } = await serveAbis({ shop: fixture('shop') })
  expect(await project().run(`-t -u ${await deadUrl()} -u ${url} shop`)).toEqual(done(moduleOf()))
})

test.each([
  ['-f gone.abi', 'gone.abi: cannot read it: no such file.'],
  ['-f dir', 'dir: cannot read it: it is a folder.'],
  ['-f empty.abi', 'empty.abi error: the ABI is empty.'],
  ['-f broken.abi', 'broken.abi:1:2 error: broken JSON'],
  ['-f -', 'does not say which account'],
  ['-f shop.abi --check', '--check needs --out'],
  ['-f shop.abi -o ./shop.abi', 'it is the ABI itself'],
  ['-f shop.abi -o dir', '"dir" is a folder. Name one in it, as in "dir/types.ts"'],
  ['-f shop.abi -o dir --check', '"dir" is a folder'],
  ['-f shop.abi -o out/', '"out/" is a folder. Name one in it, as in "out/types.ts"'],
  ['-f shop.abi -o out/.', '"out/." is a folder'],
  ['-f shop.abi -o out/new/..', '"out/new/.." is a folder'],
  ['-f shop.abi -o empty.abi/', '"empty.abi/" is a folder'],
  ['-u nowhere shop -o out/', '"out/" is a folder'],
  ['-f shop.abi -o --check', '"--check" is an option'],
  ['-f shop.abi -t -n wax', 'cannot be used with'],
  ['-f shop.abi --compat --client', 'cannot be used with'],
  ['-f shop.abi -n moon', 'Allowed choices are xpr'],
  ['-f shop.abi --compta', 'Did you mean --compat?'],
  ['-u nowhere shop.abi', 'put --file before it'],
  ['-u nowhere shop', 'is not a node URL'],
  ['-u nowhere Shop', '"Shop" is not an account name'],
  ['--strict', 'name a contract'],
])('%s fails: %s', async (args, message) => {
  const app = project({ 'shop.abi': shop, 'empty.abi': '', 'broken.abi': '{]', 'dir/x': '' })
  const before = app.files()
  const result = await app.run(args, { stdin: shop })
  expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) })
  expect(result.stderr).not.toMatch(/^\s+at /m)
  expect(app.files()).toEqual(before)
})

test('a mistyped command gets the failure and a hint, unless it is an account', async () => {
  const { url } = await serveAbis({ pulls: fixture('shop') })
  const run = (args) => project().run(`${args} -u ${url}`)
  expect(await run('pul')).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(/"pul" does not exist.*\nDid you mean the command pull\?\n$/),
  })
  expect((await run('genrate --check')).stderr).toContain('Did you mean the command generate?')
  expect((await run('genrate -w')).stderr).toMatch(/unknown option.*\nDid you mean the command generate\?/s)
  expect((await run('dif a.abi b.abi')).stderr).toContain('Did you mean the command diff?')
  expect((await run('nobody')).stderr).not.toContain('Did you mean')
  expect(await run('pulls')).toMatchObject({ code: 0, stderr: '' })
})

test.each([
  'shop -u ftp://me:s3cret@127.0.0.1',
  'shop -u me:s3cret@127.0.0.1',
  '-u nowhere http://me:s3cret@127.0.0.1',
])('%s does not print the password', async (args) => {
  const { code, stderr } = await project().run(args)
  expect([code, stderr]).toEqual([2, expect.stringContaining('the given URL is not')])
  expect(stderr).not.toContain('s3cret')
})

test.each([
  ['pull --url=http://me:s3cret@127.0.0.1/key?a=b', "unknown option '--url=…'\n"],
  ['shop -n http://me:s3cret@127.0.0.1', "argument '…' is invalid"],
])('nor does %s', async (args, message) => {
  expect((await project().run(args)).stderr).toContain(message)
})

test('warnings go to stderr, and --strict makes them fatal', async () => {
  const app = project({ 'faults.abi': fixtureText('faults') })
  const warning = expect.stringContaining('faults.abi:55:36 warning: struct "order", field "price"')
  expect(await app.run('-f faults.abi')).toEqual({
    code: 0,
    stdout: expect.stringContaining('unknown'),
    stderr: warning,
  })
  expect(await app.run('-f faults.abi --strict')).toEqual({ code: 2, stdout: '', stderr: warning })
})

test('a file name that is no account gets a warning', async () => {
  const { stderr } = await project({ 'MyShop.abi': shop }).run('-f MyShop.abi')
  expect(stderr).toContain('no chain has an account "MyShop"')
})

test.each([
  ['-f shop.abi', 'shop.ts', 'To write that file, put --out before it.'],
  ['-f - --strict', 'types.d.mts', 'To write that file, put --out before it.'],
  ['-f shop.abi', 'other.abi', '--file reads one ABI; "abi2ts generate" takes several.'],
])('%s %s gives the module of that account, and a note', async (flags, account, remedy) => {
  expect(await project({ 'shop.abi': shop }).run(`${flags} ${account}`, { stdin: shop })).toEqual({
    ...done(moduleOf({ account })),
    stderr: `note: "${account}" is taken for the account. ${remedy}\n`,
  })
})

test('beside --out, an account that ends in .ts is meant', async () => {
  expect(await project({ 'shop.abi': shop }).run('-f shop.abi shop.ts -o a.ts')).toEqual(done(''))
})

test('ABI text cannot drive the terminal', async () => {
  const stdin = JSON.stringify({ actions: [{ name: 'a', type: '\u001b[2J\u009b\n::error::x\u202e' }] })
  const { stderr } = await project().run('c -f -', { stdin })
  expect(stderr).toMatch(/^[ -~]+\n$/)
})

test('-o writes the file, and --check compares it', async () => {
  const app = project({ 'shop.abi': shop })
  const check = () => app.run('-f shop.abi -o src/shop.ts --check')
  expect(await check()).toMatchObject({ code: 1, stderr: expect.stringContaining('src/shop.ts is missing') })
  expect(await app.run('-f shop.abi -o src/shop.ts')).toEqual(done(''))
  expect(app.read('src/shop.ts')).toBe(moduleOf())
  app.write('src/shop.ts', moduleOf().replaceAll('\n', '\r\n'))
  expect(await check()).toEqual(done(''))
  app.write('src/shop.ts', moduleOf().replace('count: number', 'count: string'))
  expect(await check()).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/- +count: string;\n +\+ +count: number/),
  })
})

test('-o leaves the old file when the ABI is bad or the disk fills', async () => {
  const app = project({ 'shop.abi': shop, 'bad.abi': '{', 'shop.ts': 'old' })
  const before = app.files()
  expect((await app.run('-f bad.abi -o shop.ts')).code).toBe(2)
  const write = app.fs.writeFileSync
  vi.spyOn(app.fs, 'writeFileSync').mockImplementation((path, text) => {
    write(path, text.slice(0, 10))
    throw Object.assign(new Error(), { code: 'ENOSPC' })
  })
  expect((await app.run('-f shop.abi -o shop.ts')).stderr).toContain(
    'shop.ts: cannot write it: the disk is full.',
  )
  expect(app.files()).toEqual(before)
})

test('-o writes through a link and keeps the mode', async () => {
  const app = project({ 'shop.abi': shop, 'real.ts': 'old' })
  app.fs.chmodSync('/app/real.ts', 0o600)
  app.fs.symlinkSync('/app/real.ts', '/app/link.ts')
  await app.run('-f shop.abi -o link.ts')
  expect([app.read('real.ts'), app.fs.statSync('/app/real.ts').mode & 0o777]).toEqual([moduleOf(), 0o600])
})

test('version and help', async () => {
  const app = project()
  expect(await app.run('version')).toEqual(done(expect.stringMatching(/^\d+\.\d+\.\d+\n$/)))
  expect(await app.run('-V')).toEqual(await app.run('version'))
  expect(await app.run('--help')).toEqual(done(expect.stringContaining('Examples:')))
  expect(await app.run([])).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining('Usage:') })
})
