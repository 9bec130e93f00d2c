// Makes and reads the types that 1.1.0 added or changed. It is only compiled.
import type * as api from 'abi2ts'
import type * as rt from 'abi2ts/runtime'
import type { Rounding, TimeType } from 'abi2ts/values'
import type * as vert from 'abi2ts/vert'
import type * as shop from '../shop'
import type * as token from '../token'

const reader: api.AbiReader = 'eosjs'
export const finding = (rule: api.LintRule): api.Finding => ({ rule, path: '', message: '', remedy: '', refusedBy: [reader], mangledBy: [], affects: [] })
export const lint: api.AbiLint = { findings: [] }
const kind: api.ChangeKind = 'field-added'
export const change: api.Change = { level: 'wire', kind, path: '', message: '', affects: [] }
export const note = (diagnostic: api.Diagnostic): api.Diagnostic => ({ ...diagnostic, severity: 'note' })
const tokens: rt.Tokens = { XPR: 4 }
const accounts: api.TableOptions = { scope: 'name', key: 'symbol_code', indexes: { owner: { position: 2, type: 'name' } } }
export const config: api.Config = { exact: true, tokens, contracts: [{ account: 'eosio.token', schemas: true, tables: { accounts } }] }
export const values: [Rounding, TimeType] = ['nearest', 'time_point']

export const bytes: rt.Bytes = new Uint8Array(1)
export const blobs = (row: shop.AllDecoded): Blob[] => [new Blob([row.bytes]), new Blob([bytes])]
export const codec: rt.Codec<string, string> = { encode: () => bytes, encodeHex: (hex) => hex, decode: String, fromJson: String }
export const contractError: rt.ContractError = { message: 'no', code: 1n }
export const texts: rt.ErrorTexts = { 1: 'no' }
export const layout: rt.Layout = { actions: { go: 'go' }, tables: {}, results: {}, types: { go: { fields: [['id', 'uint64']] } } }
export const verdict: rt.Verdict = { changed: [] }
export const verifyOptions: rt.VerifyOptions = { account: 'shop', signal: new AbortController().signal }
const rowOptions: rt.RowOptions = { account: 'shop' }
export const eventOptions: rt.EventOptions = { ...rowOptions, onError: (error) => void error.message }
export const validate = <Input>(schema: rt.Schema<Input>, value: unknown): boolean => !schema['~standard'].validate(value).issues
export const schema: rt.Schema<string> = {
  '~standard': { version: 1, vendor: 'mine', validate: (value) => ({ value: String(value) }), jsonSchema: { input: () => ({}), output: () => ({}) } },
}

export const event: rt.ContractEvent<token.eosio_token_Codecs> & token.eosio_token_Event = {
  account: 'eosio.token',
  name: 'retire',
  authorization: [{ actor: 'alice', permission: 'active' }],
  data: { quantity: '1.0000 XPR', memo: '' },
  globalSequence: 1n,
  transactionId: '',
  blockNum: 1,
  time: '2024-01-02T03:04:05.000',
}
export const memoOf = (found: token.eosio_token_Event): string | undefined => (found.name === 'transfer' ? found.data.memo : undefined)
export const delta: rt.TableDelta<token.eosio_token_Codecs> & token.eosio_token_Row = {
  table: 'accounts',
  scope: 'alice',
  primaryKey: 1n,
  payer: 'alice',
  row: { balance: '1.0000 XPR' },
}

export const indexQuery: rt.IndexQuery<string> = { from: 'a', to: 'b', limit: 1 }
const reads = { get: async () => undefined, first: async () => undefined, all: async () => [], async *rows() {} }
export const index: rt.Index<token.AccountDecoded, string> = reads
export const keyed: rt.DeclaredTable<token.AccountDecoded, { key: 'symbol_code' }> = reads
export const indexed: rt.DeclaredTable<token.AccountDecoded, { indexes: { owner: 'name' } }> = { ...reads, by: () => reads }
export const client: token.eosio_token_Client = { table: () => reads, async *scopes() {}, read: () => Promise.reject() }
export const declared: rt.DeclaredClient<token.eosio_token_Codecs, { accounts: { scope: 'name' } }> = {
  table: (): never => {
    throw new Error('no tables')
  },
  async *scopes() {},
  read: () => Promise.reject(),
}
export const shopClient = ({ table, scopes, read }: shop.shop_Client): shop.shop_Client => ({ table, scopes, read })

export const account: rt.ExactAccount<'shop'> = 'shop'
export const rules: token.eosio_token_Rules['tokens'] = { XPR: 4 }
export const retire: rt.ExactBuilder<token.RetireInput, token.XPRAction<'retire'>, 'retire', token.eosio_token_Rules> = (
  authorization,
  data,
) => ({ account: 'eosio.token', name: 'retire', authorization, data: { quantity: data.quantity, memo: '' } })

const level: vert.PermissionLevel = { actor: 'alice', permission: 'active' }
export const chainAction: vert.ChainAction = { account: 'shop', name: 'price', authorization: [level], data: {} }
export const chainOptions: vert.ChainOptions = { maxInlineDepth: 4, maxReturnBytes: 256 }
export const emulator: vert.Emulator = { accounts: {}, store: {}, createContract: () => undefined }
const receipt: vert.ActionReceipt = { receiver: 'shop', act_digest: '', global_sequence: 1, recv_sequence: 1, auth_sequence: [['alice', 1]], code_sequence: 1, abi_sequence: 1 }
const trace: vert.ActionTrace = {
  action_ordinal: 1,
  creator_action_ordinal: 0,
  closest_unnotified_ancestor_action_ordinal: 0,
  receipt,
  receiver: 'shop',
  act: { ...chainAction, authorization: [level], hex_data: '' },
  context_free: false,
  console: '',
  trx_id: '',
  block_num: 1,
  block_time: '',
  except: null,
  error_code: null,
  return_value_hex_data: '',
}
const transacted: vert.TransactResult = {
  transaction_id: '',
  processed: { id: '', block_num: 1, block_time: '', receipt: { status: 'executed' }, scheduled: false, action_traces: [trace], except: null, error_code: null },
}
export const chain: vert.Chain = { transact: async () => transacted, fetch: async () => new Response() }
