import type {
  CallOptions,
  Client,
  ContractCodecs,
  Decoded,
  IndexKeys,
  IndexType,
  Key64,
  Query,
  Table,
  TableSettings,
} from './types.ts'

/** What each kind of declared scope or primary key takes. */
export interface DeclaredKeys {
  name: string
  /** A string is decimal. */
  uint64: number | bigint | string
  /** @example '4,XPR' */
  symbol: string
  /** @example 'XPR' */
  symbol_code: string
}

/** A table's settings, with what the config declares. */
export interface TableDeclaration extends TableSettings {
  scope?: keyof DeclaredKeys
  key?: keyof DeclaredKeys
  indexes?: Readonly<Record<string, { position: number; type: IndexType }>>
}

export type TableDeclarations = Readonly<Record<string, TableDeclaration>>

export interface IndexQuery<K> extends Pick<Query, 'reverse' | 'limit' | 'signal'> {
  /** The lowest key, included, whichever way the rows are read. */
  from?: K | undefined
  /** The highest key, included. */
  to?: K | undefined
  index?: undefined
}

/** A table's rows in the order of one index. */
export interface Index<Row, K> {
  /** The first row with this key, or `undefined`. */
  get(key: K, options?: CallOptions & { index?: undefined }): Promise<Row | undefined>
  first(query?: IndexQuery<K>): Promise<Row | undefined>
  all(query?: IndexQuery<K>): Promise<Row[]>
  /** Fetches each page when the loop reaches it. */
  rows(query?: IndexQuery<K>): AsyncGenerator<Row, void, undefined>
}

export interface Positioned<T extends IndexType> extends CallOptions {
  index: { position: number; type: T }
}

/** The calls of `Table` that give an index by its position. */
interface ByPosition<Row> {
  get<T extends IndexType>(key: IndexKeys[T], options: Positioned<T>): Promise<Row | undefined>
  first<T extends IndexType>(query: Query<T> & Positioned<T>): Promise<Row | undefined>
  all<T extends IndexType>(query: Query<T> & Positioned<T>): Promise<Row[]>
  rows<T extends IndexType>(query: Query<T> & Positioned<T>): AsyncGenerator<Row, void, undefined>
}

type IndexKey<I> = I extends { type: infer T extends IndexType }
  ? T extends 'name'
    ? string
    : IndexKeys[T]
  : never

interface ByName<Row, Indexes> {
  /** A secondary index that the config declares. */
  by<I extends keyof Indexes & string>(index: I): Index<Row, IndexKey<Indexes[I]>>
}

export type DeclaredTable<Row, D> = (D extends { key: infer K extends keyof DeclaredKeys }
  ? ByPosition<Row> & Index<Row, DeclaredKeys[K]>
  : Table<Row>) &
  (D extends { indexes: infer Indexes } ? ByName<Row, Indexes> : unknown)

/** The default scope is the contract's account, which suits a name alone. */
type ScopeParameter<D> = D extends { scope: infer K extends keyof DeclaredKeys }
  ? K extends 'name'
    ? [scope?: string]
    : [scope: DeclaredKeys[K]]
  : [scope?: Key64]

export type DeclarationOf<D, T> = T extends keyof D ? D[T] : unknown

export type ScopeOf<D> = D extends { scope: 'uint64' } ? bigint : string

/** A `Client` whose tables are narrowed by the declarations `D`. */
export interface DeclaredClient<C extends ContractCodecs, D> extends Pick<Client<C>, 'read'> {
  /** A scope that is a name defaults to the contract's account. */
  table<T extends keyof C['tables'] & string>(
    name: T,
    ...scope: ScopeParameter<DeclarationOf<D, T>>
  ): DeclaredTable<Decoded<C['tables'][T]>, DeclarationOf<D, T>>
  /** Every scope in which the table has rows, in its declared kind or else as a name. `table` takes it back. */
  scopes<T extends keyof C['tables'] & string>(
    table: T,
    options?: CallOptions,
  ): AsyncGenerator<ScopeOf<DeclarationOf<D, T>>, void, undefined>
}
