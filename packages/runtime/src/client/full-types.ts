// The types of what `N_client` returns.
//
// The client has two sets of types. `Client`, `Table` and the others in types.ts and declared-types.ts were released
// first, and programs write mocks of them. A new method would break every such mock, and a wider key type would break a
// mock that reads its argument. So those types never change. `FullClient`, `FullTable` and the others in this file
// repeat them, and add what came later: `at`, `page`, and a wallet library's values as keys.
//
// A program must be able to pass a full type where the older one is expected. The compiler cannot compare two
// conditional types whose branches depend on a declared kind, but it can compare `A[K]` with `B[K]`. So both sets look
// the kind up in a table, with the same `KindOf` as the index.
import type {
  LibraryBytes,
  LibraryFloat,
  LibraryInteger,
  LibraryName,
  LibrarySymbol,
  LibrarySymbolCode,
} from '../exact/library.ts'
import type {
  DeclarationOf,
  DeclaredClient,
  DeclaredKeys,
  IndexQuery,
  Kind,
  KindOf,
  Positioned,
  ScopeOf,
  TypeOfIndex,
} from './declared-types.ts'
import type {
  CallOptions,
  Client,
  ClientOptions,
  ContractCodecs,
  Decoded,
  IndexKeys,
  IndexOptions,
  IndexType,
} from './types.ts'

/**
 * The values of WharfKit and `@proton/link` that may be a key, for each type of index and each declared kind of key.
 */
interface LibraryKeys {
  i64: LibraryInteger | LibraryName | LibrarySymbol | LibrarySymbolCode
  name: LibraryName
  i128: LibraryInteger
  i256: LibraryInteger
  float64: LibraryFloat
  float128: LibraryFloat
  sha256: LibraryBytes
  ripemd160: LibraryBytes
  uint64: LibraryInteger
  symbol: LibrarySymbol
  symbol_code: LibrarySymbolCode
}

/**
 * What an index of type `T` takes as a key: a plain value (see `IndexKeys`), or a value of WharfKit or `@proton/link`.
 */
export type KeyOf<T extends IndexType> = IndexKeys[T] | LibraryKeys[T]

/** What a scope or primary key takes if the config declares it to be of the kind `K`. */
type KeyOfKind<K extends keyof DeclaredKeys> = DeclaredKeys[K] | LibraryKeys[K]

/** Which rows to read: `from`, `to`, `reverse`, `limit`, `index` and `signal`. `T` is the type of the index. */
export interface FullQuery<T extends IndexType>
  extends Omit<IndexQuery<KeyOf<T>>, keyof IndexOptions>,
    IndexOptions<T> {}

/** What `page` takes besides a query. */
export interface PageOptions {
  /** How many rows a page has. It must be at least 1. */
  limit: number
  /**
   * The `next` of the previous page, which must be of the same table, scope, index and direction. Leave it out, or pass
   * `null` or `''`, for the first page.
   */
  cursor?: string | null | undefined
}

/** What `page` returns. */
export interface Page<Row> {
  /** The rows. There are `limit` of them, unless this is the last page. */
  rows: Row[]
  /**
   * The `cursor` for the next page, or `undefined` if this is the last. It is safe to put in a URL, but it is not
   * secret: it shows a key.
   */
  next: string | undefined
}

/** One table in one scope. */
export interface FullTable<Row> {
  /**
   * Reads the row with this key, or gives `undefined` if there is none.
   *
   * On the primary index, a key may be:
   * - a number or a bigint, such as the `id` of a row;
   * - a name, such as `'alice'`;
   * - a symbol code, such as `'XPR'`, or a symbol, such as `'4,XPR'`;
   * - a name, integer or symbol of WharfKit or `@proton/link`.
   *
   * Text that is all digits is a number if the row's first field is a `uint64` or `int64`, and else a name. With
   * `options.index`, the key is of that index's type, and you get the first row that has it.
   *
   * @example
   * const row = await token_client().table('accounts', 'alice').get('XPR')
   */
  get<T extends IndexType = 'i64'>(key: KeyOf<T>, options?: IndexOptions<T>): Promise<Row | undefined>
  /**
   * Reads the first row that the query matches, or gives `undefined`. Without a query, this reads a singleton.
   *
   * @example
   * const stats = await token_client().table('stat', 'XPR').first()
   */
  first<T extends IndexType = 'i64'>(query?: FullQuery<T>): Promise<Row | undefined>
  /**
   * Reads every row that the query matches into an array, in the order of the index. It makes as many requests as that
   * takes, so give a `limit` or use `rows` for a large table.
   *
   * @example
   * const newest = await token_client().table('locks').all({ reverse: true, limit: 10 })
   */
  all<T extends IndexType = 'i64'>(query?: FullQuery<T>): Promise<Row[]>
  /**
   * Yields the rows that the query matches, one by one. It fetches each page when the loop reaches it, and keeps none
   * that it has passed.
   *
   * @example
   * for await (const lock of token_client().table('locks').rows()) console.log(lock.id)
   */
  rows<T extends IndexType = 'i64'>(query?: FullQuery<T>): AsyncGenerator<Row, void, undefined>
  /**
   * Reads `limit` rows, and gives a cursor with which another request or process can go on.
   *
   * @example
   * const locks = token_client().table('locks')
   * const first = await locks.page({ limit: 20 })
   * if (first.next) await locks.page({ limit: 20, cursor: first.next })
   */
  page<T extends IndexType = 'i64'>(query: FullQuery<T> & PageOptions): Promise<Page<Row>>
}

/** A table's rows in the order of one index, whose keys have the type `K`. */
export interface FullIndex<Row, K> {
  /**
   * Reads the first row with this key, or gives `undefined`. The key is of the kind that the config declares: a string
   * for a name, symbol or hash, a number for a float, and a bigint, a safe integer or decimal text for an integer.
   */
  get(key: K, options?: CallOptions & { index?: undefined }): Promise<Row | undefined>
  /** Reads the first row that the query matches, or gives `undefined`. Without a query, this reads a singleton. */
  first(query?: IndexQuery<K>): Promise<Row | undefined>
  /**
   * Reads every row that the query matches into an array, in the order of the index. It makes as many requests as that
   * takes, so give a `limit` or use `rows` for a large table.
   */
  all(query?: IndexQuery<K>): Promise<Row[]>
  /**
   * Yields the rows that the query matches, one by one. It fetches each page when the loop reaches it, and keeps none
   * that it has passed.
   */
  rows(query?: IndexQuery<K>): AsyncGenerator<Row, void, undefined>
  /** Reads `limit` rows, and gives a cursor with which another request or process can go on. */
  page(query: IndexQuery<K> & PageOptions): Promise<Page<Row>>
}

/** On a table with a declared primary key, the calls that name a secondary index by its position. */
interface FullByPosition<Row> {
  /**
   * Reads the first row with this key on the index that `options` names, or gives `undefined`. The key is of that
   * index's type.
   */
  get<T extends IndexType>(key: KeyOf<T>, options: Positioned<T>): Promise<Row | undefined>
  /** Reads the first row that the query matches on the index that it names, or gives `undefined`. */
  first<T extends IndexType>(query: FullQuery<T> & Positioned<T>): Promise<Row | undefined>
  /** Reads every row that the query matches on the index that it names. */
  all<T extends IndexType>(query: FullQuery<T> & Positioned<T>): Promise<Row[]>
  /**
   * Yields the rows that the query matches, one by one. It fetches each page when the loop reaches it, and keeps none
   * that it has passed.
   */
  rows<T extends IndexType>(query: FullQuery<T> & Positioned<T>): AsyncGenerator<Row, void, undefined>
  /** Reads `limit` rows, and gives a cursor with which another request or process can go on. */
  page<T extends IndexType>(query: FullQuery<T> & Positioned<T> & PageOptions): Promise<Page<Row>>
}

/** What a declared index takes as a key, by its type. A declared `name` index takes names only. */
type FullKeysOfIndex = { [T in IndexType]: T extends 'name' ? KeyOfKind<'name'> : KeyOf<T> }

interface FullByName<Row, Indexes> {
  /** Opens a secondary index that the config declares under `tables`. */
  by<I extends keyof Indexes & string>(index: I): FullIndex<Row, FullKeysOfIndex[TypeOfIndex<Indexes[I]>]>
}

/** A table, by the declared kind of its primary key. */
type FullTables<Row> = {
  [K in Kind]: K extends keyof DeclaredKeys
    ? FullByPosition<Row> & FullIndex<Row, KeyOfKind<K>>
    : FullTable<Row>
}

/**
 * One table in one scope, as narrowed by its entry `D` in the config's `tables`. A declared `key` narrows the keys of
 * the primary index, and declared `indexes` add the method `by`.
 */
export type FullDeclaredTable<Row, D> = FullTables<Row>[KindOf<D, 'key'>] &
  (D extends { indexes: infer Indexes } ? FullByName<Row, Indexes> : unknown)

/** What a table with the declaration `D` takes as a scope. */
type ScopeKey<D> = D extends { scope: keyof DeclaredKeys } ? KeyOfKind<D['scope']> : KeyOf<'i64'>

/** The scope argument of `table`, by its declared kind. The default is an account, so only a name may be left out. */
interface ScopeArguments {
  name: [scope?: KeyOfKind<'name'>]
  uint64: [scope: KeyOfKind<'uint64'>]
  symbol: [scope: KeyOfKind<'symbol'>]
  symbol_code: [scope: KeyOfKind<'symbol_code'>]
  undeclared: [scope?: KeyOf<'i64'>]
}

/** The options of `scopes`. */
export interface ScopeOptions<K> extends CallOptions {
  /** The scope to start at. It is included if it has rows. */
  from?: K | undefined
}

/**
 * A contract's client, as `N_client` returns it. `C` is the module's `N_Codecs`.
 *
 * @example
 * const client = token_client({ network: 'xpr', account: 'eosio.token' })
 * const row = await client.table('accounts', 'alice').get('XPR')
 */
export interface FullClient<C extends ContractCodecs> extends Pick<Client<C>, 'read'> {
  /**
   * Opens one table in one scope. The scope defaults to the contract's account. A string is read as a name, a symbol
   * code or a symbol, so pass a number or a bigint for a numeric scope.
   *
   * @example
   * const balances = await token_client().table('accounts', 'alice').all()
   */
  table<T extends keyof C['tables'] & string>(
    name: T,
    scope?: KeyOf<'i64'>,
  ): FullTable<Decoded<C['tables'][T]>>
  /**
   * Yields every scope in which the table has rows. Each is spelled as a name, even if it stands for a number or a
   * symbol, and you can pass it to `table` as it is.
   *
   * @example
   * for await (const owner of token_client().scopes('accounts')) console.log(owner)
   */
  scopes(
    table: keyof C['tables'] & string,
    options?: ScopeOptions<KeyOf<'i64'>>,
  ): AsyncGenerator<string, void, undefined>
  /**
   * Gives a client for the same contract on another account. The two share one connection.
   *
   * @example
   * const row = await token_client().at('xtokens').table('accounts', 'alice').get('XUSDC')
   */
  at(account: string | LibraryName): FullClient<C>
}

/** A contract's client whose tables are narrowed by `D`, the config's `tables`. */
export interface FullDeclaredClient<C extends ContractCodecs, D> extends Pick<Client<C>, 'read'> {
  /**
   * Opens one table in one scope. The scope must be of the kind that the config declares. If that is a name, or none is
   * declared, it defaults to the contract's account.
   */
  table<T extends keyof C['tables'] & string>(
    name: T,
    ...scope: ScopeArguments[KindOf<DeclarationOf<D, T>, 'scope'>]
  ): FullDeclaredTable<Decoded<C['tables'][T]>, DeclarationOf<D, T>>
  /**
   * Yields every scope in which the table has rows, in the kind that the config declares, or else spelled as a name.
   * You can pass each to `table` as it is.
   */
  scopes<T extends keyof C['tables'] & string>(
    table: T,
    options?: ScopeOptions<ScopeKey<DeclarationOf<D, T>>>,
  ): AsyncGenerator<ScopeOf<DeclarationOf<D, T>>, void, undefined>
  /** Gives a client for the same contract on another account. The two share one connection. */
  at(account: string | LibraryName): FullDeclaredClient<C, D>
}

/**
 * Only generated code uses this. It turns a module's `N_Client` with declared tables into the type of the whole client,
 * so that the module need not spell the declarations twice.
 */
export type Full<T> = T extends DeclaredClient<infer C, infer D> ? FullDeclaredClient<C, D> : never

/**
 * Only generated code uses this: it is the type of `N_client`.
 *
 * A call must give the `Whole` client, while a mock should need only the `Mockable` part. That takes two signatures:
 * the compiler uses the first for a call, and the last for `ReturnType<typeof N_client>`.
 *
 * A mock of `N_client` itself is checked against both signatures, and `None` lets it pass the first. In that check the
 * compiler replaces each type parameter by `any`, so `Whole | None` accepts any result. In a real call `None` is
 * `never`, which leaves just `Whole`.
 */
export interface ClientFactory<Whole, Mockable> {
  <None extends never = never>(options?: ClientOptions): Whole | None
  // The type parameter is unused. Without it, the `options` parameter of a mock would get no inferred type.
  <_None extends never = never>(options?: ClientOptions): Mockable
}
