import { type Codecs, codecOf, isName } from '../codec/index.ts'
import { libraryType } from '../exact/library.ts'
import { connect } from '../rpc/index.ts'
import type { FullClient } from './full-types.ts'
import { badArgument, parseScope } from './index-keys.ts'
import { sendReadOnly } from './read-only.ts'
import type { RowDecoder } from './row-decoder.ts'
import { scanScopes } from './scopes.ts'
import { createTable, decodeFromChain } from './table.ts'
import type { Client, ClientOptions, ContractCodecs, TableSettings } from './types.ts'

/** A module without read-only actions gives only `tables`. */
interface ClientCodecs extends Partial<Omit<ContractCodecs, 'tables'>> {
  tables: Readonly<Record<string, RowDecoder>>
}

const MAX_REPLY_BYTES = 128 * 1024 * 1024

/**
 * Only generated code calls this: it makes a module's `N_client`. The compiler infers `C` from the return type that
 * the module declares, which is a `FullClient` or, in older modules, a `Client`. Modules of 1.0.0 give no `settings`.
 */
export function createClient<C extends ContractCodecs>(
  defaultAccount: string,
  { tables, actions = {}, results = {} }: ClientCodecs,
  options: ClientOptions = {},
  settings: Readonly<Record<string, TableSettings>> = {},
): FullClient<C> & Client<C> {
  const { account = defaultAccount } = options
  if (!isName(account)) throw badArgument('account', 'an account name', account)
  const rpc = connect(options, MAX_REPLY_BYTES)
  const decoderOf = (table: string): RowDecoder => codecOf(tables as Codecs, 'table', table)

  const clientAt = (account: string): FullClient<ContractCodecs> => ({
    at(other) {
      const name = libraryType(other) === 'name' ? `${other}` : other
      if (!isName(name) || !name) throw badArgument('account', 'an account name', name)
      return clientAt(name)
    },
    table(table, scope = account) {
      const address = { code: account, table, scope: String(parseScope(scope, 'scope')) }
      return createTable(rpc, address, decoderOf(table), settings[table]?.hasNumericKey)
    },
    scopes(table, { from = 0, signal } = {}) {
      decoderOf(table)
      return scanScopes(rpc, account, table, parseScope(from, 'from'), signal)
    },
    async read(name, value, { signal } = {}) {
      const result = codecOf(results, 'result for the action', name)
      const data = codecOf(actions, 'action', name).encode(value)
      return decodeFromChain(result.decode, await sendReadOnly(rpc, { account, name, data }, signal))
    },
  })
  return clientAt(account) as FullClient<C>
}
