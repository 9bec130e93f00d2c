import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Serializer, Transaction } from '@wharfkit/antelope'
import { buildSync, transformSync } from 'esbuild'
import { expect, onTestFinished, test, vi } from 'vitest'
import { abiOf } from '../support/abi/abis.ts'
import { seeded } from '../support/abi/random.ts'
import { sample } from '../support/abi/values.ts'
import { openPage } from '../support/browser/browser.ts'
import { chromiumPath } from '../support/browser/chromium.ts'
import { CLIENTS, packAbi } from '../support/clients/clients.ts'
import { nameValue, serveChain } from '../support/node/chain.ts'
import { serve, serveAbis } from '../support/node/server.ts'
import { bySequence, execute } from '../support/node/traces.ts'
import { runNode } from '../support/project/cli.ts'
import { installedProject } from '../support/project/installed.ts'
import { fixture, root } from '../support/project/paths.ts'
import { runTsc, tsconfig } from '../support/project/tsc.ts'

const hex = (bytes) => Buffer.from(bytes).toString('hex')

const builtins = fixture('builtins')
const { name: action, type } = builtins.actions[0]
const value = sample(builtins, type, seeded(9))
const data = CLIENTS.eosjs(builtins).pack(type, value)

/** A script that packs and unpacks an ABI, and a value of every builtin. */
const ROUND_TRIP = `
  const contract = loadContract(packAbi(unpackAbi('${hex(packAbi(builtins))}')), 'c')
  const codec = contract.codecs.actions['${action}']
  const hexes = [codec.encodeHex(${JSON.stringify(value)}), codec.encodeHex(codec.decode('${data}'))]`

test('it runs as CommonJS, where code cannot be made from text', async () => {
  const main = `const { loadContract, packAbi, unpackAbi } = require('abi2ts/dynamic')
    ${ROUND_TRIP}
    const caught = (run) => { try { run() } catch (error) { return error } }
    import('abi2ts').then(({ AbiError, CodecError }) => console.log(JSON.stringify([
      hexes, caught(() => codec.decode('')) instanceof CodecError, caught(() => unpackAbi('')) instanceof AbiError,
    ])))`
  const flags = ['--no-experimental-require-module', '--disallow-code-generation-from-strings']
  const { stdout, stderr } = await runNode([...flags, 'main.cjs'], installedProject({ 'main.cjs': main }))
  expect([stderr, stdout.trim()]).toEqual(['', JSON.stringify([[data, data], true, true])])
})

test.skipIf(!chromiumPath)('it runs in a browser, under a strict content security policy', async () => {
  const node = await serveChain([{ table: 'rows', scope: nameValue('c'), primary: 7n, hex: '07' }])
  const abi = abiOf({ structs: { row: { id: 'uint8' } }, tables: { rows: 'row' } })
  const main = `import { loadContract, packAbi, unpackAbi } from 'abi2ts/dynamic'
    const violations = []
    addEventListener('securitypolicyviolation', ({ blockedURI }) => violations.push(blockedURI))
    ${ROUND_TRIP}
    const rows = await loadContract(${JSON.stringify(abi)}, 'c').client({ url: '${node.url}' }).table('rows').all()
    let isStrict = false
    const before = [...violations]
    try { globalThis['Function']('') } catch { isStrict = true }
    console.log(JSON.stringify({ hexes, rows, violations: before, isStrict }))`
  const [bundle] = buildSync({
    absWorkingDir: installedProject({ 'main.js': main }),
    entryPoints: ['main.js'],
    bundle: true,
    format: 'esm',
    write: false,
  }).outputFiles
  const policy = `default-src 'none'; script-src 'self'; connect-src ${node.url}; require-trusted-types-for 'script'`
  const site = await serve(({ path, response }) => {
    const isScript = path === '/main.js'
    response
      .writeHead(200, {
        'content-security-policy': policy,
        'content-type': `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`,
      })
      .end(
        isScript
          ? bundle.text
          : '<link rel="icon" href="data:,"><script type="module" src="main.js"></script>',
      )
  })

  const page = await openPage()
  const printed = page.waitForEvent('console', (message) => message.type() === 'log')
  await page.goto(site.url)
  expect(JSON.parse((await printed).text())).toEqual({
    hexes: [data, data],
    rows: [{ id: 7 }],
    violations: [],
    isStrict: true,
  })
})

test.each(['5.0', '7'])('values are unknown, never any, on TypeScript %s', async (version) => {
  const use = `import { type Abi, loadContract, packAbi, unpackAbi } from 'abi2ts/dynamic'
    type IsUnknown<T> = 0 extends 1 & T ? false : unknown extends T ? true : false
    const check = <T>(_value: T) => (_isUnknown: IsUnknown<T>) => {}
    const abi: Abi = unpackAbi(packAbi({}))
    const { codecs, events, row, pack, client } = loadContract(abi, 'c')
    check(codecs.actions['a']!.decode(''))(true)
    check(codecs.types['a']!.fromJson({}))(true)
    check(events({})[0]!.data)(true)
    check(events({})[0]!.result)(true)
    check(row({})!.row)(true)
    client().table('t').all().then((rows) => check(rows[0])(true))
    client().read('a', { id: 1 }).then((result) => check(result)(true))
    export const texts: string[] = [events({})[0]!.name, row({})!.table, pack({ name: 'a', data: {} }).data]`
  const dir = installedProject({ 'use.ts': use, 'tsconfig.json': tsconfig({}, version) })
  expect(await runTsc(dir, version)).toEqual([])
})

/** The exports of a TypeScript block in the docs, on the packed package. */
function example(position) {
  const text = readFileSync(join(root, 'docs/dynamic.md'), 'utf8')
  const [, source] = [...text.matchAll(/^```ts\n(.*?)^```/gms)][position]
  const dir = installedProject({ 'example.js': transformSync(source, { loader: 'ts' }).code })
  return import(join(dir, 'example.js'))
}

test("the docs' indexer follows setabi, in the middle of a transaction too", async () => {
  const noting = (type) => abiOf({ structs: { note: { value: type } }, actions: { note: 'note' } })
  const abis = {
    eosio: abiOf({ structs: { setabi: { account: 'name', abi: 'bytes' } }, actions: { setabi: 'setabi' } }),
    app: noting('uint64'),
    fake: abiOf({ structs: { setabi: { account: 'name', abi: 'bytes' } } }),
  }
  const setabi = (abi, account = 'eosio') => ({ account, name: 'setabi', data: { account: 'app', abi } })
  const note = {
    account: 'app',
    name: 'note',
    data: { value: nameValue('alice').toString() },
    notifies: ['bob'],
  }
  const { action_traces } = execute(abis, [
    note,
    { ...setabi(hex(packAbi(noting('uint64')))), sends: [note] },
    setabi(hex(packAbi(noting('name')))),
    setabi('', 'fake'),
    note,
    setabi(hex(packAbi(noting('uint128')))),
    note,
    setabi('ffffffffffff'),
    note,
    setabi(hex(packAbi(noting('name')))),
    setabi(''),
    note,
  ])
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())

  const { index } = await example(0)
  const saved = []
  for (const trace of action_traces.sort(bySequence)) index(trace, (json) => saved.push(JSON.parse(json)))
  expect(saved.map(({ data }) => data.value)).toEqual([note.data.value, 'alice'])
  expect(warn.mock.calls.map(([error]) => error.name)).toEqual(['EventError', 'AbiError'])
})

test("the docs' viewer decodes a proposal down to its actions", async () => {
  const header = { expiration: 'time_point_sec', ref_block_num: 'uint16', ref_block_prefix: 'uint32' }
  const msig = abiOf({
    structs: {
      level: { actor: 'name', permission: 'name' },
      action: { account: 'name', name: 'name', authorization: 'level[]', data: 'bytes' },
      extension: { type: 'uint16', data: 'bytes' },
      header: {
        ...header,
        max_net_usage_words: 'varuint32',
        max_cpu_usage_ms: 'uint8',
        delay_sec: 'varuint32',
      },
      transaction: {
        context_free_actions: 'action[]',
        actions: 'action[]',
        transaction_extensions: 'extension[]',
      },
      proposal: { proposal_name: 'name', packed_transaction: 'bytes', earliest_exec_time: 'time_point?$' },
    },
    bases: { transaction: 'header' },
    tables: { proposal: 'proposal' },
  })
  const token = fixture('eosio.token')
  const transfer = { from: 'dao', to: 'bob', quantity: '5.0000 XPR', memo: 'grant' }
  const authorization = [{ actor: 'dao', permission: 'active' }]
  const actions = [
    { account: 'eosio.token', name: 'transfer', data: CLIENTS.eosjs(token).pack('transfer', transfer) },
    { account: 'eosio.token', name: 'constructor', data: '01' },
    { account: 'nobody', name: 'call', data: '02' },
  ].map((action) => ({ ...action, authorization }))
  const transaction = Transaction.from({ expiration: 0, ref_block_num: 0, ref_block_prefix: 0, actions })
  const proposal = {
    proposal_name: 'pay',
    packed_transaction: Serializer.encode({ object: transaction }).hexString,
  }
  const row = { table: 'proposal', scope: nameValue('alice'), primary: nameValue('pay') }
  const chain = await serveChain([{ ...row, hex: CLIENTS.eosjs(msig).pack('proposal', proposal) }])
  const abis = await serveAbis({ 'eosio.msig': msig, 'eosio.token': token, nobody: null })
  const node = await serve(({ path, method, response }) => {
    response.writeHead(307, { location: (method === 'get_raw_abi' ? abis : chain).url + path }).end()
  })

  const { proposedActions } = await example(1)
  expect(await proposedActions(node.url, 'alice', 'pay')).toEqual([
    { ...actions[0], decoded: transfer },
    actions[1],
    actions[2],
  ])
  expect(await proposedActions(node.url, 'alice', 'other')).toBeUndefined()
})
