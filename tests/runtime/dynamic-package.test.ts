import { readFileSync, realpathSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { Serializer, Transaction } from '@wharfkit/antelope'
import { buildSync, transformSync } from 'esbuild'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { loadContract, stateHistory } from '../../src/dynamic.ts'
import { toJson } from '../../src/values.ts'
import { abiOf } from '../support/abi/abis.ts'
import { damage, seeded } from '../support/abi/random.ts'
import { sample } from '../support/abi/values.ts'
import { openPage } from '../support/browser/browser.ts'
import { chromiumPath } from '../support/browser/chromium.ts'
import { CLIENTS, packAbi } from '../support/clients/clients.ts'
import { nameValue, serveChain } from '../support/node/chain.ts'
import { serveHistory } from '../support/node/history-server.ts'
import { serve, serveAbis } from '../support/node/server.ts'
import { blockId, historyMessages } from '../support/node/state-history.ts'
import { execute } from '../support/node/traces.ts'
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

/** A project on the packed package, with the indexer of the guide as JavaScript. `edit` may change each file's text. */
function guideProject(edit = (code) => code) {
  const page = readFileSync(join(root, 'docs/guides/indexer.md'), 'utf8')
  const files = ['indexer', 'follow'].map((name) => {
    const [, source] = new RegExp(`^// src/${name}\\.ts\\n(.*?)^\`\`\``, 'ms').exec(page)
    return [`${name}.js`, transformSync(edit(source), { loader: 'ts' }).code]
  })
  return installedProject(Object.fromEntries(files))
}

describe("the guide's indexer", () => {
  const noting = (type) =>
    abiOf({ structs: { note: { value: type } }, actions: { note: 'note' }, tables: { notes: 'note' } })
  const setter = abiOf({ structs: { setabi: { account: 'name', abi: 'bytes' } } })
  const abis = { eosio: setter, fake: setter, app: noting('uint64') }
  const setabi = (abi, account = 'eosio') => ({ account, name: 'setabi', data: { account: 'app', abi } })
  const packed = (type) => hex(packAbi(noting(type)))
  const value = nameValue('alice').toString()
  const note = { account: 'app', name: 'note', data: { value }, notifies: ['bob'] }
  const messages = historyMessages()

  /** What a new indexer decodes for one block, and the names of the errors that it warns of. */
  async function indexed(actions, rows = []) {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const { decodeAction, decodeRow } = await import(join(guideProject(), 'indexer.js'))
    const message = messages.block({ number: 5, transactions: [execute(abis, actions)], rows })
    const block = stateHistory(messages.abiText).read(message)
    const notes = block.traces.map(decodeAction).filter((event) => event?.name === 'note')
    return {
      values: notes.map((event) => event.data.value),
      changes: block.rows.map(decodeRow),
      warnings: warn.mock.calls.map(([text]) => /^Skipped: (\w+)/.exec(text)[1]),
    }
  }

  test('follows setabi, in the middle of a transaction too', async () => {
    const { values, warnings } = await indexed([
      note,
      { ...setabi(packed('uint64')), sends: [note] },
      setabi(packed('name')),
      setabi('', 'fake'),
      note,
      setabi(packed('uint128')),
      note,
      setabi('ffffffffffff'),
      note,
      setabi(packed('name')),
      setabi(''),
      note,
    ])
    expect([values, warnings]).toEqual([
      [BigInt(value), 'alice'],
      ['EventError', 'AbiError'],
    ])
  })

  test("reads rows with the block's last ABI", async () => {
    const row = { code: 'app', scope: 'app', table: 'notes', primary_key: '1', payer: 'app', value: '07' }
    const rows = [
      { ...row, table: 'hidden' },
      { ...row, value: '' },
      { ...row, code: 'other' },
      { ...row, present: false },
    ]
    const { changes, warnings } = await indexed([setabi(packed('name')), setabi(packed('uint8'))], rows)
    expect(changes).toMatchObject([undefined, undefined, undefined, { table: 'notes', row: { value: 7 } }])
    expect(warnings).toEqual(['Abi2tsError', 'CodecError'])
  })

  test('takes the ABI that the node stored, however the lengths are spelled', async () => {
    const abi = packed('name')
    // The last of these asks for a sixth byte, which a node does not read.
    const spellings = (length) => ['00', '80808010', '80808080'].map((rest) => hex([length | 128]) + rest)
    const account = CLIENTS.eosjs(setter).pack('name', 'app')
    const actions = [
      ...spellings(abi.length / 2).map((length) => ({ ...setabi(''), hex: `${account}${length}${abi}ff` })),
      ...spellings(Number.parseInt(abi.slice(0, 2), 16)).map((length) => setabi(length + abi.slice(2))),
    ]
    const { values, warnings } = await indexed(actions.flatMap((action) => [setabi(''), action, note]))
    expect([values, warnings]).toEqual([Array(6).fill('alice'), []])
  })

  test('follows a node from its first block, and prints JSON', async () => {
    const row = { code: 'app', scope: 'app', table: 'notes', primary_key: '1', payer: 'app', present: false }
    const blocks = {
      2: { transactions: [execute(abis, [setabi(packed('name'))], 1)] },
      // This block is past the 50 that a node sends without an acknowledgement.
      60: { transactions: [execute(abis, [note], 2)], rows: [{ ...row, value: '0000000000000e3d' }] },
    }
    const chain = { head: 70, lastIrreversible: 60, firstBlock: 1, firstTraces: 2 }
    const server = await serveHistory(
      { ...chain, block: (number) => blocks[number] ?? {} },
      (message, at) => {
        if (at.number !== 60) return true
        at.socket.send(message)
        at.socket.close()
        return false
      },
    )
    const dir = guideProject((code) => code.replace(/ws:\/\/[\d.:]+/, server.url))
    symlinkSync(realpathSync(join(root, 'tests/node_modules/ws')), join(dir, 'node_modules/ws'), 'junction')
    const { code, stdout, stderr } = await runNode(['follow.js'], dir)
    expect([code, stderr]).toEqual([0, ''])
    expect(
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toMatchObject([
      { name: 'setabi', data: { account: 'app', abi: packed('name') }, blockNum: 2 },
      { name: 'note', data: { value: 'alice' }, globalSequence: '2', blockId: blockId(60) },
      { account: 'app', present: false, table: 'notes', primaryKey: '1', row: { value: 'bob' } },
    ])
  })

  test('outlives hostile and damaged ABIs', async () => {
    const wrappers = Array.from({ length: 8 }, (_, i) => [`s${i}`, { a: `s${i + 1}`, b: `s${i + 1}` }])
    const hostile = [
      { note: { value: 's0[]' }, ...Object.fromEntries(wrappers), s8: {} },
      { note: { value: 'note' } },
      { note: { value: 'empty[][]' }, empty: {} },
    ].map((structs) => hex(packAbi(abiOf({ structs, actions: { note: 'note' } }))))
    const random = seeded(4)
    const damaged = Array.from({ length: 150 }, () => hex(damage(packAbi(noting('string[]')), random)))
    const flood = { ...note, hex: 'ffff03'.repeat(20) }
    const { values, warnings } = await indexed([
      ...[...hostile, ...damaged].flatMap((abi) => [setabi(abi), flood]),
      setabi(packed('name')),
      note,
    ])
    expect(values.at(-1)).toBe('alice')
    expect(warnings.slice(0, 3)).toEqual(Array(3).fill('EventError'))
    expect(new Set(warnings)).toEqual(new Set(['EventError', 'AbiError']))
  })
})

test('loaded contracts decode a multisig proposal down to its actions', async () => {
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

  async function contractAt(account_name) {
    const request = { method: 'POST', body: JSON.stringify({ account_name }) }
    return loadContract(await (await fetch(`${node.url}/v1/chain/get_raw_abi`, request)).json())
  }
  const { client, codecs } = await contractAt('eosio.msig')
  const { packed_transaction } = await client({ url: node.url }).table('proposal', 'alice').get('pay')
  const proposed = codecs.types.transaction.decode(packed_transaction).actions
  expect(toJson(proposed)).toEqual(actions)
  const known = (await contractAt('eosio.token')).codecs.actions
  expect(proposed.map(({ name, data }) => known[name]?.decode(data))).toEqual([
    transfer,
    undefined,
    undefined,
  ])
  await expect(contractAt('nobody')).rejects.toMatchObject({ name: 'AbiError' })
})
