// The types of what `N_client` returns.
//
// Every type here has a narrower twin in types.ts or declared-types.ts: `FullClient` has `Client`, `FullTable` has
// `Table`, and so on. The twins were released first, and programs write mocks of them. A new method would break each
// such mock, and a wider key would break a mock that reads its argument. So the twins never change, and whatever the
// client has gained since (`at`, `page`, a wallet library's values as keys) is declared here.
//
// Each type here must stay assignable to its twin. The compiler relates two conditional types only if they test the
// same thing, so each one here keeps the shape of its twin in declared-types.ts.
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
  Positioned,
  ScopeOf,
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

/** What the declared index `I` takes as a key. A declared `name` index takes names only. */
type KeyOfIndex<I> = I extends { type: IndexType }
  ? I['type'] extends 'name'
    ? KeyOfKind<'name'>
    : KeyOf<I['type']>
  : never

interface FullByName<Row, Indexes> {
  /** Opens a secondary index that the config declares under `tables`. */
  by<I extends keyof Indexes & string>(index: I): FullIndex<Row, KeyOfIndex<Indexes[I]>>
}

/**
 * One table in one scope, as narrowed by its entry `D` in the config's `tables`. A declared `key` narrows the keys of
 * the primary index, and declared `indexes` add the method `by`.
 */
export type FullDeclaredTable<Row, D> = (D extends { key: keyof DeclaredKeys }
  ? FullByPosition<Row> & FullIndex<Row, KeyOfKind<D['key']>>
  : FullTable<Row>) &
  (D extends { indexes: infer Indexes } ? FullByName<Row, Indexes> : unknown)

/** What a table with the declaration `D` takes as a scope. */
type ScopeKey<D> = D extends { scope: keyof DeclaredKeys } ? KeyOfKind<D['scope']> : KeyOf<'i64'>

/** The same as an argument list. The default scope is the contract's account, so only a name may be left out. */
type ScopeArguments<D> = D extends { scope: keyof DeclaredKeys }
  ? D['scope'] extends 'name'
    ? [scope?: KeyOfKind<'name'>]
    : [scope: KeyOfKind<D['scope']>]
  : [scope?: KeyOf<'i64'>]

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
    ...scope: ScopeArguments<DeclarationOf<D, T>>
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
 * It has two signatures, so that a call gives the `Whole` client while a mock needs only the `Mockable` part. The
 * compiler resolves a call with the first signature, and `ReturnType<typeof N_client>` with the last. A mock of
 * `N_client` itself must fit both. In that comparison the compiler replaces type parameters by `any`, so `Whole | None`
 * accepts anything. In a real call, `None` is `never` and disappears.
 */
export interface ClientFactory<Whole, Mockable> {
  <None extends never = never>(options?: ClientOptions): Whole | None
  // Both signatures need a type parameter. If they differed, the `options` of a mock would get no inferred type.
  <_None extends never = never>(options?: ClientOptions): Mockable
}
