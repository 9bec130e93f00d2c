import { describeValue } from '@abi2ts/text'
import {
  decode,
  encode,
  type Read,
  readName,
  readSymbol,
  readSymbolCode,
  readUint64,
  toBigInt,
  type Write,
  writeName,
  writeSymbol,
  writeSymbolCode,
  writeUint64,
} from '../codec/index.ts'
import { Abi2tsError } from '../errors/index.ts'
import { libraryType, plainValue } from '../exact/library.ts'
import { createClient } from './client.ts'
import type { DeclaredClient, DeclaredKeys, TableDeclaration, TableDeclarations } from './declared-types.ts'
import type {
  FullClient,
  FullDeclaredClient,
  FullQuery,
  FullTable,
  KeyOf,
  ScopeOptions,
} from './full-types.ts'
import { parseId } from './index-keys.ts'
import type { ClientOptions, ContractCodecs, IndexOptions, IndexType, Key64 } from './types.ts'

type KeyKind = keyof DeclaredKeys

/** Checks a key against its declared kind, and returns it as a number. `name` stands for the key in errors. */
type Settle = (key: unknown, name: string) => Key64

const KINDS: Readonly<Record<KeyKind, readonly [Write<never>, Read<Key64>]>> = {
  name: [writeName, readName],
  uint64: [writeUint64, readUint64],
  symbol: [writeSymbol, readSymbol],
  symbol_code: [writeSymbolCode, readSymbolCode],
}

function settlerOf(kind: KeyKind): Settle {
  return (key, name) => {
    // As text, a library's name that is all digits would pass for a number.
    const plain = kind === 'uint64' && libraryType(key) === 'name' ? key : plainValue(key)
    // `uint64` is also the kind for a key from an `int64` field. The plain table checks a negative one.
    const number = kind === 'uint64' && toBigInt(plain)
    if (number && number < 0n) return number
    return decode(name, readUint64, encode(name, KINDS[kind][0], plain as never))
  }
}

function indexSettler(type: IndexType): Settle {
  if (type === 'name') return settlerOf(type)
  return type === 'i64' ? parseId : (key) => key as Key64
}

/**
 * Wraps `table` so that its keys pass through `settle`, and its calls read `index`, or else the primary index.
 * A call that names an index by its position is passed on as it is.
 */
function withKeys(
  table: FullTable<unknown>,
  settle: Settle,
  index?: FullQuery<IndexType>['index'],
): FullTable<unknown> {
  const isOther = (options: IndexOptions<IndexType> | undefined): boolean =>
    (options?.index?.position ?? 1) !== 1
  function settled(query: FullQuery<IndexType> = {}): FullQuery<IndexType> {
    if (isOther(query)) return query
    const bound = (name: 'from' | 'to'): Key64 | undefined =>
      query[name] === undefined ? undefined : settle(query[name], name)
    return { ...query, index, from: bound('from'), to: bound('to') }
  }
  return {
    get: async (key, options) =>
      isOther(options) ? table.get(key, options) : table.get(settle(key, 'key'), { ...options, index }),
    first: async (query) => table.first(settled(query)),
    all: async (query) => table.all(settled(query)),
    rows: (query) => table.rows(settled(query)),
    page: async (query) => table.page({ ...settled(query), limit: query?.limit }),
  }
}

function declareTable(table: FullTable<unknown>, name: string, { key, indexes }: TableDeclaration): object {
  const primary = key ? withKeys(table, settlerOf(key)) : table
  if (!indexes) return primary
  return {
    ...primary,
    by(indexName: string): FullTable<unknown> {
      const index = Object.hasOwn(indexes, indexName) && indexes[indexName]
      if (index) return withKeys(table, indexSettler(index.type), index)
      throw new Abi2tsError(
        `the config declares no index ${describeValue(indexName)} for the table ${describeValue(name)}`,
      )
    },
  }
}

function declareClient(client: FullClient<ContractCodecs>, settings: TableDeclarations): object {
  return {
    ...client,
    at: (account: string) => declareClient(client.at(account), settings),
    table(name: string, scope?: KeyOf<'i64'>): object {
      const declaration = settings[name] ?? {}
      const kind = declaration.scope
      const isPlain = !kind || (kind === 'name' && scope === undefined)
      return declareTable(
        client.table(name, isPlain ? scope : settlerOf(kind)(scope, 'scope')),
        name,
        declaration,
      )
    },
    async *scopes(name: string, options: ScopeOptions<KeyOf<'i64'>> = {}): AsyncGenerator<Key64> {
      const kind = settings[name]?.scope
      const from = kind && options.from !== undefined ? settlerOf(kind)(options.from, 'from') : options.from
      const [, read] = KINDS[kind ?? 'name']
      for await (const scope of client.scopes(name, { ...options, from }))
        yield decode('scope', read, encode('scope', writeName, scope))
    },
  }
}

/**
 * Only generated code calls this: it is `createClient` for a module with declared tables. It is a separate function
 * so that bundlers can leave it out for every other module.
 */
export function createDeclaredClient<C extends ContractCodecs, D>(
  account: string,
  codecs: Parameters<typeof createClient>[1],
  options: ClientOptions | undefined,
  settings: TableDeclarations,
): FullDeclaredClient<C, D> & DeclaredClient<C, D> {
  return declareClient(createClient(account, codecs, options, settings), settings) as never
}
