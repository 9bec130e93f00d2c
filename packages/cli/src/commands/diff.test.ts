import { expect, test } from 'vitest'
import { abiOf } from '#support/abi/abis.ts'
import { serveAbis } from '#support/node/server.ts'
import { project } from '#support/project/cli.ts'
import { fixture, fixtureText } from '#support/project/paths.ts'

const shop = fixtureText('shop')

function changed() {
  const abi = JSON.parse(shop.replace('uint16', 'uint32').replace('"fee"', '"rate"'))
  abi.actions.push({ name: 'ask', type: 'price' }, { name: 'bid', type: 'price' })
  return JSON.stringify(abi)
}

test('reports by level, and exits 1', async () => {
  expect(await project({ 'a.abi': shop, 'b.abi': changed() }).run('diff a.abi b.abi')).toEqual({
    code: 1,
    stderr: '',
    stdout: `WIRE: stored rows or packed data no longer read the same
  table orders.lines[].count: type changed from uint16 to uint32
      affects table orders, table archive, action order.place

SOURCE: the bytes are the same, but code may stop compiling or running
  table settings.fee: field renamed to "rate"

SAFE
  2 actions: added
      ask, bid

1 wire, 1 source and 2 safe changes
`,
  })
})

test('safe changes exit 0, and --json prints them', async () => {
  const { code, stdout } = await project({
    'a.abi': '{"actions":[]}',
    'b.abi': '{"actions":[{"name":"a","type":"extended_asset"}]}',
  }).run('diff --json a.abi b.abi')
  const changes = [
    { level: 'safe', kind: 'added', path: 'action a', message: 'added', affects: ['action a'] },
  ]
  expect([code, JSON.parse(stdout)]).toEqual([0, { breaking: false, changes, diagnostics: [] }])
})

test('a finding that the new ABI introduces is breaking, and names what it affects', async () => {
  const abi = (fields) => JSON.stringify(abiOf({ structs: { buy: fields }, actions: { buy: 'buy' } }))
  const app = project({ 'a.abi': abi({ id: 'name' }), 'b.abi': abi({ id: 'name', tags: 'string[]$' }) })
  const { code, stdout } = await app.run('diff a.abi b.abi')
  expect(code).toBe(1)
  expect(stdout).toMatch(/^SOURCE.*\n {2}struct buy\.tags: .* throw when .*\n {6}affects action buy\n/)
})

test('removed calls are breaking, and are listed apart from their results', async () => {
  const calls = ['result', 'sum'].map((name, id) => ({ name, id, type: 'args', result_type: 'uint32' }))
  const abi = (calls) => JSON.stringify({ ...abiOf({ structs: { args: { a: 'uint32' } } }), calls })
  const { code, stdout } = await project({ 'a.abi': abi(calls), 'b.abi': abi([]) }).run('diff a.abi b.abi')
  expect(code).toBe(1)
  expect(stdout).toContain('  2 calls: removed\n      result, sum\n')
  expect(stdout).toContain('  2 call results: removed\n      result, sum\n')
})

test('the summary of a shortened list counts every change', async () => {
  const each = (make) => Object.fromEntries(Array.from({ length: 400 }, (_, i) => make(i)))
  const actions = each((i) => [`a${i.toString(5).replaceAll('0', '5')}`, 'shared'])
  const abi = (type) => JSON.stringify(abiOf({ structs: { shared: each((i) => [`f${i}`, type]) }, actions }))
  const { stdout } = await project({ 'a.abi': abi('int8'), 'b.abi': abi('bool') }).run('diff a.abi b.abi')
  expect(stdout).toMatch(/ more of this kind\)\n[^:]*\n400 wire changes\n$/)
})

test('a side may be on a chain, or on stdin', async () => {
  const { url } = await serveAbis({ shop: fixture('shop') })
  expect(await project().run(`diff -u ${url} wax:shop -`, { stdin: shop })).toEqual({
    code: 0,
    stdout: 'no changes\n',
    stderr: '',
  })
})

test.each([
  ['wux:shop', 'Did you mean "wax"?'],
  ['gone.abi', 'no such file'],
])('%s is an error', async (side, message) => {
  const result = await project({ 'a.abi': shop }).run(`diff a.abi ${side}`)
  expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) })
})

test('ABI text cannot drive the terminal or a CI runner', async () => {
  const ricardian_clauses = ['::error::x', '##[error]y\u001b[2J\n'].map((id) => ({ id, body: '' }))
  const app = project({
    'a.abi': '{"actions":[]}',
    'b.abi': JSON.stringify({ actions: [], ricardian_clauses }),
  })
  const { stdout } = await app.run('diff a.abi b.abi')
  expect(stdout).toContain('"\\u0023#[error]y\\u001b[2J\\u000a", "::error::x"')
})
