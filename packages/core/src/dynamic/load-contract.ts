import { createClient, withErrorTexts } from '@abi2ts/runtime/client'
import { type Codec, createCodec, isName, packAction, type Read, type Write } from '@abi2ts/runtime/codec'
import { Abi2tsError } from '@abi2ts/runtime/errors'
import { decodeEvents, decodeRow } from '@abi2ts/runtime/events'
import {
  createReaders,
  createWriters,
  type Definition,
  type Definitions,
  definedType,
  LEAF_READERS,
  LEAF_WRITERS,
} from '@abi2ts/runtime/layout'
import { describeValue } from '@abi2ts/text'
import { errorTextsOf, hasNumericKey } from '../resolve/client-facts.ts'
import { contractOf } from '../resolve/contract.ts'
import { byName, layoutOf } from '../resolve/layout.ts'
import type { Contract } from '../resolve/model.ts'
import { readSource } from './packing.ts'
import type { LoadedCodecs, LoadedContract } from './types.ts'

/**
 * Gives what a generated module would, for an ABI that is known only at run time. Throws an `AbiError` for an ABI
 * that cannot be read. A broken type fails only the values that reach it.
 *
 * @param abi A parsed ABI, a `get_abi` or `get_raw_abi` reply, or a packed ABI as bytes or hex.
 * @param account The account that the contract is deployed on. It defaults to the `account_name` of a reply.
 * @example
 * const token = loadContract(abi, 'eosio.token')
 * token.codecs.tables.accounts?.decode('10270000000000000458505200000000') // { balance: '1.0000 XPR' }
 */
export function loadContract(abi: object | string, account?: string): LoadedContract {
  const document = readSource(abi)
  const owner = account ?? document.account
  if (!isName(owner)) throw new Abi2tsError(`account: expected an account name, got ${describeValue(owner)}`)
  const contract = contractOf(document)
  const codecs = codecsOf(contract)
  const settings = byName(contract.tables, (table) => ({ hasNumericKey: hasNumericKey(table) }))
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

function codecsOf(contract: Contract): LoadedCodecs {
  const { types, ...entries } = layoutOf(contract)
  const codecOf = codecMaker(types)
  const group = (kind: keyof typeof entries): LoadedCodecs['types'] =>
    byName(contract[kind], ({ name }) =>
      codecOf(name, entries[kind][name]!, kind === 'tables' ? 'row' : undefined),
    )
  return {
    actions: group('actions'),
    tables: group('tables'),
    results: group('results'),
    types: byName(contract.types, ({ name }) => codecOf(name, definedType(types, name))),
  }
}

/** Each codec makes its reader and writer on first use, since most codecs of a large ABI are never called. */
function codecMaker(
  types: Definitions,
): (name: string, type: Definition, kind?: 'row') => Codec<unknown, unknown> {
  const readerOf = createReaders(types, LEAF_READERS)
  const writerOf = createWriters(types, LEAF_WRITERS)
  return (name, type, kind) => {
    let write: Write<unknown> | undefined
    let read: Read<unknown> | undefined
    return createCodec(
      name,
      (writer, value, key) => {
        write ??= writerOf(type)
        write(writer, value, key)
      },
      (reader, key) => {
        read ??= readerOf(type)
        return read(reader, key)
      },
      kind,
    )
  }
}
