// What `N_client` returns. Programs make values of `Client`, `Table`, `Index` and their declared forms, as mocks, and
// read their parameters. So those take no new member and no wider key: both go here, and these types fit those.
// The compiler sees that only while each conditional type here has the shape of its twin in declared-types.ts.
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

/** The values of WharfKit and `@proton/link` that each type of index, and each declared kind, takes as a key. */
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

export type KeyOf<T extends IndexType> = IndexKeys[T] | LibraryKeys[T]

type KeyOfKind<K extends keyof DeclaredKeys> = DeclaredKeys[K] | LibraryKeys[K]

export interface FullQuery<T extends IndexType>
  extends Omit<IndexQuery<KeyOf<T>>, keyof IndexOptions>,
    IndexOptions<T> {}

export interface PageOptions {
  /** The rows in a page, from 1 up. */
  limit: number
  /** The `next` of the page before, from the same table, index and direction. Without it, the first page. */
  cursor?: string | null | undefined
}

export interface Page<Row> {
  /** As many as `limit`, unless this is the last page. */
  rows: Row[]
  /** The following call's `cursor`, or `undefined` after the last row. It is safe in a URL. */
  next: string | undefined
}

/** One table in one scope. */
export interface FullTable<Row> {
  /** The row with this key, or `undefined`. */
  get<T extends IndexType = 'i64'>(key: KeyOf<T>, options?: IndexOptions<T>): Promise<Row | undefined>
  /** The first row, such as a singleton's only one, or `undefined`. */
  first<T extends IndexType = 'i64'>(query?: FullQuery<T>): Promise<Row | undefined>
  all<T extends IndexType = 'i64'>(query?: FullQuery<T>): Promise<Row[]>
  /** Fetches each page when the loop reaches it. */
  rows<T extends IndexType = 'i64'>(query?: FullQuery<T>): AsyncGenerator<Row, void, undefined>
  /** The next `limit` rows, with a cursor that another request or process can go on from. */
  page<T extends IndexType = 'i64'>(query: FullQuery<T> & PageOptions): Promise<Page<Row>>
}

/** A table's rows in the order of one index. */
export interface FullIndex<Row, K> {
  /** The first row with this key, or `undefined`. */
  get(key: K, options?: CallOptions & { index?: undefined }): Promise<Row | undefined>
  first(query?: IndexQuery<K>): Promise<Row | undefined>
  all(query?: IndexQuery<K>): Promise<Row[]>
  /** Fetches each page when the loop reaches it. */
  rows(query?: IndexQuery<K>): AsyncGenerator<Row, void, undefined>
  /** The next `limit` rows, with a cursor that another request or process can go on from. */
  page(query: IndexQuery<K> & PageOptions): Promise<Page<Row>>
}

/** The calls of `FullTable` that give an index by its position. */
interface FullByPosition<Row> {
  get<T extends IndexType>(key: KeyOf<T>, options: Positioned<T>): Promise<Row | undefined>
  first<T extends IndexType>(query: FullQuery<T> & Positioned<T>): Promise<Row | undefined>
  all<T extends IndexType>(query: FullQuery<T> & Positioned<T>): Promise<Row[]>
  rows<T extends IndexType>(query: FullQuery<T> & Positioned<T>): AsyncGenerator<Row, void, undefined>
  page<T extends IndexType>(query: FullQuery<T> & Positioned<T> & PageOptions): Promise<Page<Row>>
}

type KeyOfIndex<I> = I extends { type: infer T extends IndexType }
  ? T extends 'name'
    ? KeyOfKind<'name'>
    : KeyOf<T>
  : never

interface FullByName<Row, Indexes> {
  /** A secondary index that the config declares. */
  by<I extends keyof Indexes & string>(index: I): FullIndex<Row, KeyOfIndex<Indexes[I]>>
}

export type FullDeclaredTable<Row, D> = (D extends { key: infer K extends keyof DeclaredKeys }
  ? FullByPosition<Row> & FullIndex<Row, KeyOfKind<K>>
  : FullTable<Row>) &
  (D extends { indexes: infer Indexes } ? FullByName<Row, Indexes> : unknown)

type ScopeKey<D> = D extends { scope: infer K extends keyof DeclaredKeys } ? KeyOfKind<K> : KeyOf<'i64'>

type ScopeArguments<D> = D extends { scope: infer K extends keyof DeclaredKeys }
  ? K extends 'name'
    ? [scope?: KeyOfKind<'name'>]
    : [scope: KeyOfKind<K>]
  : [scope?: KeyOf<'i64'>]

export interface ScopeOptions<K> extends CallOptions {
  /** The lowest scope, included. */
  from?: K | undefined
}

/** A contract's client. */
export interface FullClient<C extends ContractCodecs> extends Pick<Client<C>, 'read'> {
  /** The scope defaults to the contract's account. */
  table<T extends keyof C['tables'] & string>(
    name: T,
    scope?: KeyOf<'i64'>,
  ): FullTable<Decoded<C['tables'][T]>>
  /** Every scope in which the table has rows, spelled as a name, which `table` takes back. */
  scopes(
    table: keyof C['tables'] & string,
    options?: ScopeOptions<KeyOf<'i64'>>,
  ): AsyncGenerator<string, void, undefined>
  /** The same contract on another account, over the same connection. */
  at(account: string | LibraryName): FullClient<C>
}

/** A `FullClient` whose tables are narrowed by the declarations `D`. */
export interface FullDeclaredClient<C extends ContractCodecs, D> extends Pick<Client<C>, 'read'> {
  /** A scope that is a name defaults to the contract's account. */
  table<T extends keyof C['tables'] & string>(
    name: T,
    ...scope: ScopeArguments<DeclarationOf<D, T>>
  ): FullDeclaredTable<Decoded<C['tables'][T]>, DeclarationOf<D, T>>
  /** Every scope in which the table has rows, in its declared kind or else as a name. `table` takes it back. */
  scopes<T extends keyof C['tables'] & string>(
    table: T,
    options?: ScopeOptions<ScopeKey<DeclarationOf<D, T>>>,
  ): AsyncGenerator<ScopeOf<DeclarationOf<D, T>>, void, undefined>
  /** The same contract on another account, over the same connection. */
  at(account: string | LibraryName): FullDeclaredClient<C, D>
}

/** The whole client, for a module's `N_Client` with declared tables. It spares the module a second copy of them. */
export type Full<T> = T extends DeclaredClient<infer C, infer D> ? FullDeclaredClient<C, D> : never

/**
 * `N_client`. A call takes the first signature, and `ReturnType` the last. When a mock is held to both, the compiler
 * reads `None` as `any`. So a mock needs no more than `Mockable`, however it is typed.
 */
export interface ClientFactory<Whole, Mockable> {
  <None extends never = never>(options?: ClientOptions): Whole | None
  // The same type parameter, or a mock's `options` would get no type.
  <_None extends never = never>(options?: ClientOptions): Mockable
}
