// The token of examples/contract, which must act on a node as it does in tests/vert/example-token.test.ts.
import { readFileSync } from 'node:fs'
import { fetchAbi } from 'abi2ts'
import { contractError } from 'abi2ts/runtime'
import { expect, test } from 'vitest'
import { load } from '#support/abi/modules.ts'
import { by, chain, until } from '#support/nodeos/chain.ts'
import { exampleActions } from '#support/vert/example-token.ts'
import { failureOf } from '#support/vert/wat.ts'
import { buildExampleToken } from '../contract/build.ts'

const built = await buildExampleToken()
const abi = JSON.parse(readFileSync(`${built}.abi`, 'utf8'))
await chain.deploy('token', { abi, wasm: readFileSync(`${built}.wasm`) })
await chain.settle()

const tables = { locks: { key: 'uint64', indexes: { owner: { position: 2, type: 'name' } } } }
const { token, token_client, token_events, token_pack } = load(await fetchAbi('token', { url: chain.url }), {
  account: 'token',
  client: true,
  tables,
})
const { start, refusals, pay, lock, retire, open, close } = exampleActions(token, 'token')
const client = token_client({ url: chain.follower.url })
const balanceOf = (owner) => client.read('balance', { owner, symbol: '4,XPR' })
const transact = (actions) => chain.transact(actions.map((action) => token_pack(action)))

/** Also waits until the client's node has the transaction. */
async function commit(actions) {
  const reply = await transact(actions)
  await chain.settle()
  return reply
}

await commit(start)

// The tests share the token, so each begins with the balances that the one before it has left.
test('it refuses in the usual words', async () => {
  for (const [action, words] of refusals) await expect(transact([action]), words).rejects.toThrow(words)
  const { reply } = await failureOf(transact([pay({ quantity: '99.0001 XPR' })]))
  expect(contractError(reply)?.message).toBe('overdrawn balance')
})

test('it opens, closes and retires, and notifies both sides of a transfer', async () => {
  const bob = client.table('accounts', 'bob')
  await commit([open('bob'), open('alice'), retire('9.0000 XPR')])
  expect(await bob.all()).toEqual([{ balance: '0.0000 XPR' }])
  expect((await client.table('stat', 'XPR').get('XPR')).supply).toBe('91.0000 XPR')
  expect(await balanceOf('alice')).toBe('90.0000 XPR')
  await commit([close('bob')])
  expect(await bob.all()).toEqual([])
  expect(await balanceOf('bob')).toBe('0.0000 XPR')

  const reply = await commit([pay()])
  expect(reply.processed.action_traces.map(({ receiver }) => receiver)).toEqual(['token', 'alice', 'bob'])
  expect(token_events(reply, { receiver: 'bob' })).toMatchObject([{ name: 'transfer', data: pay().data }])
  expect(await bob.get('XPR')).toEqual({ balance: '1.0000 XPR' })
})

test('locked tokens come back when their time has come', async () => {
  const now = async () => (await chain.call('get_info')).head_block_time
  const end = new Date(Date.parse(`${await now()}Z`) + 8000).toISOString().slice(0, 19)
  await commit([lock({ quantity: '40.0000 XPR', until: end })])
  expect(await balanceOf('alice')).toBe('49.0000 XPR')
  expect(await client.table('locks').by('owner').all({ from: 'alice', to: 'alice' })).toEqual([
    { id: 0n, owner: 'alice', quantity: '1.0000 XPR', until: '2100-01-01T00:00:00' },
    { id: 1n, owner: 'alice', quantity: '40.0000 XPR', until: end },
  ])

  await until('the end of the lock', async () => (await now()) > end)
  await commit([token.unlock(by('alice'), { id: 1 })])
  expect(await balanceOf('alice')).toBe('89.0000 XPR')
})
