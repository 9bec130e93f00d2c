import { createClient, withErrorTexts } from '@abi2ts/runtime/client'
import { createCodec, isName, packAction } from '@abi2ts/runtime/codec'
import { Abi2tsError } from '@abi2ts/runtime/errors'
import { decodeEvents, decodeRow } from '@abi2ts/runtime/events'
import {
  createReaders,
  createWriters,
  type Definition,
  type Layout,
  LEAF_READERS,
  LEAF_WRITERS,
  namedTypes,
} from '@abi2ts/runtime/layout'
import { describeValue } from '@abi2ts/text'
import { errorTextsOf, hasNumericKey } from '../resolve/client-facts.ts'
import { contractOf } from '../resolve/contract.ts'
import { layoutOf } from '../resolve/layout.ts'
import { readSource } from './packing.ts'
import type { LoadedCodecs, LoadedContract } from './types.ts'

/**
 * Gives what a generated module would, for an ABI that is known only at run time. Throws an `AbiError` for an ABI
 * that cannot be read. A broken type fails only the values that reach it.
 *
 * @param abi A parsed ABI, a `get_abi` or `get_raw_abi` reply, or a packed ABI as bytes or hex.
 * @param account Whose contract it is. A reply says so itself.
 * @example loadContract(abi, 'eosio.token').codecs.actions.transfer.decode(hex)
 */
export function loadContract(abi: object | string, account?: string): LoadedContract {
  const document = readSource(abi)
  const owner = account ?? document.account
  if (!isName(owner)) throw new Abi2tsError(`account: expected an account name, got ${describeValue(owner)}`)
  const contract = contractOf(document)
  const codecs = codecsOf(layoutOf(contract))
  const settings = Object.fromEntries(
    contract.tables.map((table) => [table.name, { hasNumericKey: hasNumericKey(table) }]),
  )
  const errorTexts = Object.fromEntries(errorTextsOf(document.abi))
  return {
    codecs,
    pack: (action) => packAction(codecs.actions, action),
    events: (source, options) => decodeEvents(owner, codecs, source, options),
    row: (contractRow, options) => decodeRow(owner, codecs.tables, contractRow, options),
    client: (options) =>
      withErrorTexts(errorTexts, createClient<LoadedCodecs>(owner, codecs, options, settings)),
  }
}

function codecsOf({ actions, tables, results, types }: Layout): LoadedCodecs {
  const readerOf = createReaders(types, LEAF_READERS)
  const writerOf = createWriters(types, LEAF_WRITERS)
  const group = (entries: [string, Definition][]): LoadedCodecs['types'] => {
    const codecs = Object.create(null)
    for (const [name, type] of entries) codecs[name] = createCodec(name, writerOf(type), readerOf(type))
    return codecs
  }
  return {
    actions: group(Object.entries(actions)),
    tables: group(Object.entries(tables)),
    results: group(Object.entries(results)),
    types: group(namedTypes(types)),
  }
}
