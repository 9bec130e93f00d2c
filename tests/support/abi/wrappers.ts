/** Code that people write around builders. It needs `./token`, the module of `eosio.token`. */
export const WRAPPERS = `
import { eosio_token as token, eosio_token_at as token_at } from './token'
import type { Authorization, eosio_token_Builders as Builders, TransferInput, XPRAction } from './token'
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
const same = <A, B>(proof: Same<A, B>) => proof
declare const auth: Authorization[], data: TransferInput, text: string
const account = 'eosio.token'

export const transfer: typeof token.transfer = (auth, data) => token.transfer(auth, data)
export const twice: typeof token.transfer = (...args) => transfer(...args)
export const annotated: typeof token.transfer = (auth: Authorization[], data: TransferInput) => token.transfer(auth, data)
export const changed: typeof token.transfer = ([first], { to, ...rest }: TransferInput) =>
  token.transfer(first ? [first] : [], { ...rest, to: to.toLowerCase() })
export const picked: typeof token.retire = (auth, { memo, quantity }) => {
  for (const { actor } of auth) void actor.length
  return token.retire(auth.filter((level) => level.actor !== ''), { memo, quantity })
}
export const mine: Builders = {
  ...token,
  issue: (auth, data) => token.issue(auth, data),
  transfer: (auth, data) => token.transfer([...auth, { actor: 'payer', permission: 'active' }], { ...data, memo: '' }),
  retire: (authorization, data) => ({ account, name: 'retire', authorization, data }),
  open(auth, data) {
    token.close(auth, data)
    return token.open(auth, data)
  },
}
export class Shop implements Pick<Builders, 'transfer'> {
  transfer(auth: Authorization[], data: TransferInput) {
    return token.transfer(auth, data)
  }
}
export const moved = <A extends string>(account: A): Builders<A> => ({
  ...token_at(account),
  issue: (auth, data) => token_at(account).issue(auth, data),
})
export const at: typeof token_at = (account) => token_at(account)
export const anywhere: Builders<string>[] = [token, token_at('other'), token_at(text), mine]
export const some: Partial<Builders> = { close: (auth, data) => token.close(auth, data) }

declare function logged<A extends unknown[], R>(f: (...args: A) => R): (...args: A) => R
declare function memoized<F extends (...args: any[]) => any>(f: F): F
declare function later<F extends (...args: any[]) => any>(f: F): (...args: Parameters<F>) => Promise<ReturnType<F>>
declare function useAction<D, R>(build: (auth: Authorization[], data: D) => R): { send(data: D): R }
declare function signed<T extends Record<string, (...args: never[]) => unknown>>(builders: T): {
  [K in keyof T]: T[K] extends (auth: Authorization[], data: infer D) => infer R ? (data: D) => R : never
}
export const results: XPRAction<'transfer'>[] = [
  logged(token.transfer)(auth, data),
  memoized(token.transfer)(auth, data),
  useAction(token.transfer).send(data),
  useAction(logged(token.transfer)).send(data),
  signed(token).transfer(data),
  token.transfer.call(null, auth, data),
  token.transfer.apply(null, [auth, data]),
  ...[data].map((item) => token.transfer(auth, item)),
]
export const promised: Promise<XPRAction<'transfer'>> = later(token.transfer)(auth, data)
export const elsewhere: string = logged(token_at)('other').transfer(auth, data).account
export const all = Object.values(token).map((build) => build.length)
export const byName = <K extends keyof Builders>(name: K, ...args: Parameters<Builders[K]>) => [name, args]
export const awaited = async () => [
  token.transfer(auth, await new Promise((resolve) => resolve(data))),
  token.transfer(await new Promise((resolve) => resolve(auth)), data),
]
const { send } = useAction(token.transfer)
same<Parameters<typeof send>[0], TransferInput>(true)
same<Parameters<typeof token.transfer>, [authorization: Authorization[], data: TransferInput]>(true)
same<Parameters<typeof token_at>, [account: string]>(true)

// @ts-expect-error
useAction(token.transfer).send({ from: 'a' })
// @ts-expect-error
logged(token.transfer)(auth, { ...data, to: 7 })
// @ts-expect-error
export const crossed: typeof token.retire = (auth, data) => ({ ...token.transfer(auth, data), name: 'retire' })
// @ts-expect-error
export const misread: typeof token.retire = (auth, data) => token.retire(auth, { ...data, memo: data.to })
`
