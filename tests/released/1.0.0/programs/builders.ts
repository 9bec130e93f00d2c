// Calls the builders of 1.0.0, and throws if one gives another result.
import * as compat from '../compat'
import { type Authorization, type PlaceOrderInput, shop, shop_actionParams, shop_at, shop_codecs, shop_pack } from '../shop'

function check(found: unknown, wanted: unknown): void {
  if (JSON.stringify(found) !== JSON.stringify(wanted)) throw new Error(`${JSON.stringify(found)} is not ${JSON.stringify(wanted)}`)
}

const auth: Authorization[] = [{ actor: 'alice', permission: 'active' }]
const order: PlaceOrderInput = { buyer: 'alice', lines: [{ item: 7, count: 2 }], delivery: ['pickup', { store: 'north' }] }

check(shop.price(auth, { id: 7 }), { account: 'shop', name: 'price', authorization: auth, data: { id: 7 } })
check(shop_at('other').price(auth, { id: '7' }).account, 'other')
check(shop.order_place(auth, order).data, { ...order, lines: [{ item: 7, count: 2, note: null }] })
check(shop_pack(shop.price(auth, { id: 7n })).data, '0700000000000000')
check(shop_actionParams({ id: 7 }, 'price'), [7])

const price: typeof shop.price = (by, data) => shop.price(by, data)
const bind = <D, R>(build: (by: Authorization[], data: D) => R) => (data: D) => build(auth, data)
check(bind(shop.price)({ id: 7 }), price(auth, { id: 7 }))

// A row of zeros, with a field that only a getter gives.
const { name: _, ...fields } = shop_codecs.actions.all.decode(new Uint8Array(600))
const row = Object.assign(new (class { get name() { return 'alice' } })(), fields)
check(shop.all(auth, row).data.name, 'alice')
check(shop_codecs.actions.all.decode(shop_pack(shop.all(auth, row)).data).name, 'alice')

const { data } = compat.shop.all(auth, { bytes: Uint8Array.of(1, 2) } as compat.AllInput)
check([data.bytes instanceof Uint8Array, [...data.bytes]], [true, [1, 2]])
