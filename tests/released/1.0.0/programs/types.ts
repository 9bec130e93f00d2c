// Makes and reads the types of 1.0.0. It is only compiled.
import type * as api from 'abi2ts'
import type { Options } from 'abi2ts/vite'
import type * as rt from 'abi2ts/runtime'
import type * as shop from '../shop'

const field: api.AbiField = { name: 'id', type: 'item_id' }
const alias: api.AbiAlias = { new_type_name: 'item_id', type: 'uint64' }
const struct: api.AbiStruct = { name: 'price', base: '', fields: [field] }
const action: api.AbiAction = { name: 'price', type: 'price', ricardian_contract: '' }
const table: api.AbiTable = { name: 'prices', index_type: 'i64', key_names: [], key_types: [], type: 'price' }
const variant: api.AbiVariant = { name: 'either', types: ['price'] }
const result: api.AbiActionResult = { name: 'price', result_type: 'asset' }
const abi: api.Abi = {
  version: 'eosio::abi/1.2',
  types: [alias],
  structs: [struct],
  actions: [action],
  tables: [table],
  ricardian_clauses: [],
  error_messages: [],
  abi_extensions: [],
  variants: [variant],
  action_results: [result],
}
export const sources: api.AbiSource[] = [abi, '{}', new Uint8Array()]
export const definition: api.Definition = { kind: 'struct', name: 'price', index: 0, entry: struct }

const code: api.AbiErrorCode = 'syntax'
const diagnostic: api.Diagnostic = { severity: 'error', code, message: '' }
export const diff: api.AbiDiff = { breaking: false, changes: [], diagnostics: [diagnostic] }
export const describe = ({ level, path, message, affects }: api.Change): [api.ChangeLevel, ...string[]] => [level, path, message, ...affects]
export const generated: api.GenerateResult = { code: '', account: 'shop', name: 'shop', diagnostics: [diagnostic] }
export const generateOptions: api.GenerateOptions = { account: 'shop', name: 'shop', file: 'shop.abi', codecs: true }
export const parseOptions: api.ParseOptions = { file: 'shop.abi' }
const network: api.NetworkName & rt.NetworkName = 'wax'
export const fetchOptions: api.FetchAbiOptions = { network, timeout: 1, retries: 0 }
export const kind: api.RpcErrorKind & rt.RpcErrorKind = 'timeout'
const onChain: api.ChainContract = { account: 'shop', network }
const inFile: api.FileContract = { file: 'shop.abi', client: true }
const contracts: api.ContractConfig[] = [onChain, inFile]
export const config: api.Config = { abiDir: 'abis', outDir: 'src', contracts }
export const pluginOptions: Options = { config: false, sidecars: false }

export const key: rt.Key = 0
export const keys: rt.Key64[] = [1, 1n, 'alice']
export const keyText = (value: rt.Key64): number | bigint | string => value
export const hashText = (value: rt.IndexKeys['sha256']): string => value
export const indexType: rt.IndexType = 'i128'
export const clientOptions: rt.ClientOptions = { account: 'shop', url: 'http://127.0.0.1:9' }
const callOptions: rt.CallOptions = { signal: new AbortController().signal }
const byName: rt.IndexOptions<'name'> = { ...callOptions, index: { position: 2, type: 'name' } }
export const query: rt.Query<'name'> = { ...byName, from: 'a', to: 'b', reverse: true, limit: 1 }
export const lowerBound = ({ from }: rt.Query): number | bigint | string | undefined => from
export const skip = (reader: rt.Reader): Uint8Array => reader.view(reader.remaining, key)
export const append = (writer: rt.Writer, bytes: Uint8Array): void => writer.append(bytes)
export const roundTrip = <I, D>(codec: rt.Codec<I, D>, value: I): D => codec.decode(codec.encode(value))
export const withEncoder = <I, D>(codec: rt.Codec<I, D>, encode: (value: I) => Uint8Array): rt.Codec<I, D> => ({ ...codec, encode })

const emptyTable: rt.Table<never> = {
  get: async () => undefined,
  first: async () => undefined,
  all: async () => [],
  async *rows() {},
}
export const client: rt.Client<shop.shop_Codecs> = {
  table: () => emptyTable,
  async *scopes() {},
  read: () => Promise.reject(),
}
export const shopClient: shop.shop_Client = client
export const fee = async (from: shop.shop_Client): Promise<number | undefined> => (await from.table('settings').get(1))?.fee

export const withBytes = (row: shop.AllDecoded, bytes: Uint8Array): shop.AllDecoded => ({ ...row, bytes })
export const bytesOf = (row: shop.AllDecoded): Uint8Array => row.bytes
export const line: shop.LineDecoded = { item: 1n, count: 2, note: null }
export const lineInput: shop.LineInput = line
export const settings: shop.Tables<'settings'> = { owner: 'alice', fee: '0.5' }
export const price: shop.Results<'price'> = '1.0000 XPR'
export const names: [shop.ActionName, shop.TableName] = ['order.place', 'orders']
export const made: shop.XPRAction<'price'> = { account: 'shop', name: 'price', authorization: [], data: { id: 1n } }
export const packed: shop.shop_Action<'price', 'shop', string> = { ...made, data: '' }
export const mock = (real: shop.shop_Builders): shop.shop_Builders => ({
  ...real,
  price: (authorization, data) => ({ ...made, authorization, data }),
})
