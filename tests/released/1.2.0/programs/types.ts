// Makes and reads the types that 1.2.0 added or changed. It is only compiled.
import type * as dynamic from 'abi2ts/dynamic'
import type * as rt from 'abi2ts/runtime'
import type { Json } from 'abi2ts/values'
import type * as vert from 'abi2ts/vert'
import type * as shop from '../shop'
import * as token from '../token'

export const rpc: rt.RpcFunction = async (method, params, signal) => ({ method, params, aborted: signal?.aborted })
export const clientOptions: rt.ClientOptions = { rpc }
export const eventOptions: rt.EventOptions = { receiver: 'exchange' }
export const pageOptions: rt.PageOptions = { limit: 1, cursor: null }
export const scopeOptions: rt.ScopeOptions<string> = { from: 'alice' }
export const query: rt.FullQuery<'name'> = { from: 'a', index: { position: 2, type: 'name' } }
export const key: rt.KeyOf<'i64'> = 1n

const page: rt.Page<token.AccountDecoded> = { rows: [], next: undefined }
const reads = { get: async () => undefined, first: async () => undefined, all: async () => [], async *rows() {} }
export const table: rt.FullTable<token.AccountDecoded> = { ...reads, page: async () => page }
export const index: rt.FullIndex<token.AccountDecoded, string> = { ...reads, page: async () => page }
export const mock: ReturnType<typeof token.eosio_token_client> = { table: () => reads, async *scopes() {}, read: () => Promise.reject() }
export const whole: rt.FullClient<token.eosio_token_Codecs> = {
  table: (): never => {
    throw new Error('no tables')
  },
  async *scopes() {},
  read: () => Promise.reject(),
  at: () => whole,
}
export const real = (): rt.FullClient<token.eosio_token_Codecs> => token.eosio_token_client(clientOptions)
export const declared = (client: rt.Full<shop.shop_Client>) => client.at('other').table('orders').by('buyer').page({ limit: 1 })

export const event: token.eosio_token_Event = {
  account: 'eosio.token',
  name: 'retire',
  authorization: [],
  data: { quantity: '1.0000 XPR', memo: '' },
  globalSequence: 1n,
  transactionId: '',
  blockNum: 1,
  time: undefined,
  speculative: false,
}
export const json: Json<{ id: bigint; fee: number; raw: Uint8Array }> = { id: '1', fee: 'NaN', raw: '00' }

export const codecs: dynamic.LoadedCodecs = { actions: {}, tables: {}, results: {}, types: {} }
export const loaded = (client: dynamic.LoadedContract['client']): dynamic.LoadedContract => ({
  codecs,
  pack: (action) => ({ ...action, data: '' }),
  events: () => [],
  row: () => undefined,
  client,
})
export const structsOf = (abi: dynamic.Abi): string[] => abi.structs.map((struct) => struct.name)
export const chainOptions: vert.ChainOptions = { privileged: ['eosio.msig'] }
export const billed = (trace: vert.ActionTrace): number | undefined => trace.account_ram_deltas?.[0]?.delta
