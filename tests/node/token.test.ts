import { expect, it } from 'vitest'
import { by, chain } from '#support/nodeos/chain.ts'

it('moves tokens on the producer, and the follower sees them', async () => {
  await chain.createAccounts('newcomer')
  const data = { from: 'alice', to: 'newcomer', quantity: '1.5000 XPR', memo: '' }
  await chain.transact([{ account: 'eosio.token', name: 'transfer', authorization: by('alice'), data }])
  await chain.settle()
  const params = { code: 'eosio.token', account: 'newcomer' }
  expect(await chain.follower.call('get_currency_balance', params)).toEqual(['1.5000 XPR'])
})
