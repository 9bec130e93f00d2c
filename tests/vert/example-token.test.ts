// The token of examples/contract. The manual's examples run against it, so it has to behave like a real token.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Blockchain } from '@proton/vert'
import { expect, onTestFinished, test } from 'vitest'
import { connect } from '../../src/vert.ts'
import { buildExampleToken } from '../contract/build.ts'
import { serveExampleToken } from '../contract/example.ts'
import { load } from '../support/abi/modules.ts'
import { root } from '../support/project/paths.ts'
import { exampleActions } from '../support/vert/example-token.ts'

const build = await buildExampleToken()
const manualAbi = JSON.parse(readFileSync(join(root, 'docs/token.abi.json'), 'utf8'))
const { token, token_client } = load(manualAbi, { account: 'eosio.token', name: 'token', client: true })

const { start, refusals, pay, retire, open, close } = exampleActions(token, 'eosio.token')

async function deploy() {
  const blockchain = new Blockchain()
  blockchain.createContract('eosio.token', build)
  blockchain.createAccounts('alice', 'bob')
  const { transact, fetch } = connect(blockchain)
  await transact(start)
  return { transact, client: token_client({ fetch }) }
}

test('the compiled ABI has the structs, actions, tables and results of the ABI in the manual', () => {
  const byName = (list = [], value) => Object.fromEntries(list.map((item) => [item.name, value(item)]))
  const meaning = (abi) => ({
    structs: byName(abi.structs, ({ base, fields }) => ({ base, fields })),
    actions: byName(abi.actions, ({ type }) => type),
    tables: byName(abi.tables, ({ type, index_type }) => ({ type, index_type })),
    results: byName(abi.action_results, ({ result_type }) => result_type),
    others: [abi.types ?? [], abi.variants ?? []],
  })
  expect(meaning(JSON.parse(readFileSync(`${build}.abi`, 'utf8')))).toEqual(meaning(manualAbi))
})

test('it refuses in the usual words', async () => {
  const { transact } = await deploy()
  for (const [action, words] of refusals) await expect(transact([action]), words).rejects.toThrow(words)
})

test('it opens, closes and retires, and notifies both sides of a transfer', async () => {
  const { transact, client } = await deploy()
  const bob = () => client.table('accounts', 'bob').all()
  await transact([open('bob'), open('alice'), retire('9.0000 XPR')])
  expect(await bob()).toEqual([{ balance: '0.0000 XPR' }])
  expect((await client.table('stat', 'XPR').get('XPR')).supply).toBe('91.0000 XPR')
  expect(await client.read('balance', { owner: 'alice', symbol: '4,XPR' })).toBe('90.0000 XPR')
  await transact([close('bob')])
  expect(await bob()).toEqual([])
  expect(await client.read('balance', { owner: 'bob', symbol: '4,XPR' })).toBe('0.0000 XPR')

  const { processed } = await transact([pay()])
  expect(processed.action_traces.map(({ receiver }) => receiver)).toEqual(['eosio.token', 'alice', 'bob'])
})

test('serve.ts answers over HTTP, with the rows that the manual shows', async () => {
  const { url, stop } = await serveExampleToken()
  onTestFinished(stop)
  const client = token_client({ url })
  expect(await client.table('accounts', 'bob').get('XPR')).toEqual({ balance: '245.0000 XPR' })
  expect(await client.read('balance', { owner: 'alice', symbol: '4,XPR' })).toBe('720.0000 XPR')
  const index = { position: 2, type: 'name' }
  expect(await client.table('locks').all({ index, from: 'alice', to: 'alice' })).toEqual([
    { id: 0n, owner: 'alice', quantity: '10.0000 XPR', until: '2030-06-01T00:00:00' },
    { id: 2n, owner: 'alice', quantity: '20.0000 XPR', until: '2031-01-01T00:00:00' },
  ])
  expect((await fetch(`${url}/v1/chain/get_info`)).status).toBe(200)
  expect((await fetch(`${url}/v1/chain/get_table_rows`, { method: 'POST', body: '{' })).ok).toBe(false)
})
