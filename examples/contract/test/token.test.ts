import { contractError } from 'abi2ts/runtime'
import { beforeEach, expect, test } from 'vitest'
import { token, token_events } from '../contracts/token.js'
import { by, client, reset, setTime, transact } from './chain.js'

beforeEach(reset)

const payBob = (quantity: string) =>
  token.transfer(by('alice'), { from: 'alice', to: 'bob', quantity, memo: 'lunch' })

test('a transfer moves tokens', async () => {
  const result = await transact([payBob('30.0000 XPR')])

  expect(token_events(result)).toMatchObject([{ name: 'transfer', data: { to: 'bob' } }])
  expect(await client.table('accounts', 'bob').get('XPR')).toEqual({ balance: '30.0000 XPR' })
  expect(await client.read('balance', { owner: 'alice', symbol: '4,XPR' })).toBe('70.0000 XPR')
})

test('nobody can spend more than they have', async () => {
  const refusal = await transact([payBob('100.0001 XPR')]).catch(contractError)

  expect(refusal).toMatchObject({ message: 'overdrawn balance' })
})

test('locked tokens come back when their time has come', async () => {
  const lock = { owner: 'alice', quantity: '40.0000 XPR', until: '2030-02-01T00:00:00' }
  await transact([token.lock(by('alice'), lock)])
  const locks = await client.table('locks').by('owner').all({ from: 'alice', to: 'alice' })
  expect(locks).toEqual([{ id: 0n, ...lock }])

  const unlock = token.unlock(by('alice'), { id: 0n })
  await expect(transact([unlock])).rejects.toThrow('tokens are still locked')

  setTime('2030-02-01T00:00:00')
  await transact([unlock])
  expect(await client.read('balance', { owner: 'alice', symbol: '4,XPR' })).toBe('100.0000 XPR')
})
