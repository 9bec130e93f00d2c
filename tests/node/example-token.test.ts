// The manual's token, as it is compiled in examples/contract.
import { readFileSync } from 'node:fs'
import { fetchAbi } from 'abi2ts'
import { contractError } from 'abi2ts/runtime'
import { expect, test } from 'vitest'
import { load } from '#support/abi/modules.ts'
import { by, chain } from '#support/nodeos/chain.ts'
import { failureOf } from '#support/vert/wat.ts'
import { buildExampleToken } from '../contract/build.ts'

test('runs on a node, through a module that is generated from the ABI on chain', async () => {
  const built = await buildExampleToken()
  const abi = JSON.parse(readFileSync(`${built}.abi`, 'utf8'))
  await chain.deploy('token', { abi, wasm: readFileSync(`${built}.wasm`) })
  await chain.settle()
  const module = load(await fetchAbi('token', { url: chain.url }), { account: 'token', client: true })
  const { token, token_client, token_events, token_pack } = module
  const send = (...actions) => chain.transact(actions.map((action) => token_pack(action)))

  const payment = { from: 'alice', to: 'bob', quantity: '1.5000 XPR', memo: 'tea' }
  const reply = await send(
    token.create(by('token'), { issuer: 'alice', maximum_supply: '1000.0000 XPR' }),
    token.issue(by('alice'), { to: 'alice', quantity: '100.0000 XPR', memo: '' }),
    token.transfer(by('alice'), payment),
    token.lock(by('alice'), { owner: 'alice', quantity: '8.5000 XPR', until: '2100-01-01T00:00:00' }),
  )
  expect(token_events(reply, { receiver: 'bob' })).toMatchObject([{ name: 'transfer', data: payment }])
  const overdrawn = await failureOf(
    send(token.transfer(by('alice'), { ...payment, quantity: '91.0000 XPR' })),
  )
  expect(contractError(overdrawn.reply)?.message).toBe('overdrawn balance')

  await chain.settle()
  const client = token_client({ url: chain.follower.url })
  expect(await client.table('accounts', 'bob').get('XPR')).toEqual({ balance: '1.5000 XPR' })
  expect(await client.table('locks').all()).toMatchObject([{ owner: 'alice', until: '2100-01-01T00:00:00' }])
  expect(await client.read('balance', { owner: 'alice', symbol: '4,XPR' })).toBe('90.0000 XPR')
})
