/** Code that builds actions by name. It needs `./shop`, the module of the shop fixture. */
export const BY_NAME = `
import { type ActionName, type Actions, type Authorization, shop_build, type XPRAction } from './shop'
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
const same = <A, B>(proof: Same<A, B>) => proof
declare const auth: Authorization[], text: string

export const build = <A extends ActionName>(name: A, data: Actions<A>) => shop_build(name, auth, data)
export const typed = <A extends ActionName>(name: A, data: Actions<A>): XPRAction<A> => shop_build(name, auth, data)
export const moved = <A extends ActionName>(name: A, data: Actions<A>): XPRAction<A, string> => shop_build(name, auth, data, text)
export const generic = <Account extends string>(account: Account): Account => shop_build('price', auth, { id: 1 }, account).account
export const rebuilt = (action: XPRAction): XPRAction => shop_build(action.name, action.authorization, action.data)
export const configured = (account?: string): string => shop_build('price', auth, { id: 1 }, account).account
export const order = shop_build('order.place', auth, { buyer: 'a', lines: [], delivery: ['pickup', { store: 'b' }] })
const price = build('price', { id: 1 })
const elsewhere = shop_build('price', auth, { id: 1 }, 'shop.test')
same<typeof order, XPRAction<'order.place'>>(true)
same<typeof price, XPRAction<'price'>>(true)
same<typeof elsewhere, XPRAction<'price', 'shop.test'>>(true)

// @ts-expect-error the key of a builder is not an on-chain name
shop_build('order_place', auth, order.data)
// @ts-expect-error data of another action
shop_build('order.place', auth, price.data)
// @ts-expect-error a misspelt key
shop_build('price', auth, { id: 1, idd: 2 })
// @ts-expect-error the account was left out
export const forgotten: XPRAction<'price', 'shop.test'> = shop_build('price', auth, { id: 1 })
`

/** What only an exact module takes. It follows `BY_NAME`. */
export const BY_NAME_EXACT = `
shop_build('order.place', auth, { ...order.data, lines: [{ item: 1, count: '2' }, { item: 1, count: text }] })
`
