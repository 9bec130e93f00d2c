// Calls the exact builders of 1.1.0, and throws if one gives another result.
import { CodecError } from 'abi2ts/runtime'
import { shop, shop_actionParams, shop_pack, shop_schemas } from '../shop'
import { type Authorization, eosio_token as token, eosio_token_at, type TransferInput } from '../token'

function check(found: unknown, wanted: unknown): void {
  if (JSON.stringify(found) !== JSON.stringify(wanted)) throw new Error(`${JSON.stringify(found)} is not ${JSON.stringify(wanted)}`)
}

function faultOf(run: () => unknown): unknown {
  try {
    return run()
  } catch (error) {
    return error instanceof CodecError ? error.path : error
  }
}

const auth: Authorization[] = [{ actor: 'alice', permission: 'active' }]
const data: TransferInput = { from: 'alice', to: 'bob', quantity: '1.0000 XPR', memo: '' }

check(token.transfer(auth, data), { account: 'eosio.token', name: 'transfer', authorization: auth, data })
check(token.transfer(auth, data).data === data, true)
const elsewhere: 'xtokens' = eosio_token_at('xtokens').transfer(auth, data).account
check(elsewhere, eosio_token_at<string>('xtokens').transfer(auth, data).account)
check(shop.price(auth, { id: 7n }).data, { id: '7' })
check(shop.price(auth, { id: 1e18 }).data, { id: '1000000000000000000' })
check(shop_pack(shop.price(auth, { id: 7n })).data, '0700000000000000')
check(shop_actionParams({ id: 7n }, 'price')[0] === 7n, true)
check(shop_schemas.actions.price['~standard'].validate({ id: 7 }), { value: { id: 7 } })
check(shop.order_place(auth, { buyer: '', lines: [{ item: 1n, count: 2 }], delivery: ['pickup', { store: 'north' }] }).data.lines, [
  { item: '1', count: 2, note: null },
])

const pay = <T extends TransferInput>(given: T) => token.transfer(auth, { ...given, to: 'carol' })
const forward = (...args: Parameters<typeof token.transfer>) => token.transfer(...args)
const either = (name: 'open' | 'close') => token[name](auth, { owner: 'alice', symbol: '4,XPR', ram_payer: 'alice' })
check([pay(data).data.to, forward(auth, data).data.to, either('close').name], ['carol', 'bob', 'close'])

// @ts-expect-error
check(faultOf(() => token.transfer(auth, { ...data, from: 'ALICE' })), 'transfer.from')
// @ts-expect-error
check(faultOf(() => token.transfer(auth, { ...data, quantity: '1 XPR' })), 'transfer.quantity')
// @ts-expect-error
check(faultOf(() => token.transfer([{ actor: 'A', permission: 'active' }], data)), 'authorization[0].actor')
// @ts-expect-error
check(faultOf(() => eosio_token_at('Token').transfer(auth, data)), 'account')
