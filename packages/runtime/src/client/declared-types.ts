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
  /** A bigint, a safe integer or decimal text. */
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

/** Which rows to read from a declared index, whose keys have the type `K`. */
export interface IndexQuery<K> extends Pick<Query, 'reverse' | 'limit' | 'signal'> {
  /** The lowest key to read, whichever way the rows are read. It is included. */
  from?: K | undefined
  /** The highest key to read. It is included. */
  to?: K | undefined
  /** The index is already chosen, so a query cannot name another. */
  index?: undefined
}

/** A table's rows in the order of one index: the part that a mock needs. A real client gives a `FullIndex`. */
export interface Index<Row, K> {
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
}

/** Options that name a secondary index by its position. */
export interface Positioned<T extends IndexType> extends CallOptions {
  index: { position: number; type: T }
}

/** On a table with a declared primary key, the calls that name a secondary index by its position. */
interface ByPosition<Row> {
  /**
   * Reads the first row with this key on the index that `options` names, or gives `undefined`. The key is of that
   * index's type.
   */
  get<T extends IndexType>(key: IndexKeys[T], options: Positioned<T>): Promise<Row | undefined>
  /** Reads the first row that the query matches on the index that it names, or gives `undefined`. */
  first<T extends IndexType>(query: Query<T> & Positioned<T>): Promise<Row | undefined>
  /** Reads every row that the query matches on the index that it names. */
  all<T extends IndexType>(query: Query<T> & Positioned<T>): Promise<Row[]>
  /**
   * Yields the rows that the query matches, one by one. It fetches each page when the loop reaches it, and keeps none
   * that it has passed.
   */
  rows<T extends IndexType>(query: Query<T> & Positioned<T>): AsyncGenerator<Row, void, undefined>
}

/** The kind of a scope or primary key. */
export type Kind = keyof DeclaredKeys | 'undeclared'

/** The kind that the declaration `D` gives to a table's scope or key. */
export type KindOf<D, Part extends 'scope' | 'key'> =
  D extends Record<Part, keyof DeclaredKeys> ? D[Part] : 'undeclared'

/** The type of the declared index `I`. */
export type TypeOfIndex<I> = I extends { type: IndexType } ? I['type'] : never

/** What a declared index takes as a key, by its type. A declared `name` index takes names only. */
type KeysOfIndex = { [T in IndexType]: T extends 'name' ? string : IndexKeys[T] }

interface ByName<Row, Indexes> {
  /** Opens a secondary index that the config declares under `tables`. */
  by<I extends keyof Indexes & string>(index: I): Index<Row, KeysOfIndex[TypeOfIndex<Indexes[I]>]>
}

/** A table, by the declared kind of its primary key. */
type Tables<Row> = {
  [K in Kind]: K extends keyof DeclaredKeys ? ByPosition<Row> & Index<Row, DeclaredKeys[K]> : Table<Row>
}

/** One table as narrowed by its entry `D` in the config's `tables`: the part that a mock needs. */
export type DeclaredTable<Row, D> = Tables<Row>[KindOf<D, 'key'>] &
  (D extends { indexes: infer Indexes } ? ByName<Row, Indexes> : unknown)

/** The scope argument of `table`, by its declared kind. The default is an account, so only a name may be left out. */
interface ScopeParameters {
  name: [scope?: string]
  uint64: [scope: DeclaredKeys['uint64']]
  symbol: [scope: DeclaredKeys['symbol']]
  symbol_code: [scope: DeclaredKeys['symbol_code']]
  undeclared: [scope?: Key64]
}

/** The declaration of the table `T`, or `unknown` if it has none. */
export type DeclarationOf<D, T> = T extends keyof D ? D[T] : unknown

/** What `scopes` yields for a table with the declaration `D`. */
export type ScopeOf<D> = D extends { scope: 'uint64' } ? bigint : string

/** A client whose tables are narrowed by `D`, the config's `tables`: the part that a mock needs. */
export interface DeclaredClient<C extends ContractCodecs, D> extends Pick<Client<C>, 'read'> {
  /**
   * Opens one table in one scope. The scope must be of the kind that the config declares. If that is a name, or none is
   * declared, it defaults to the contract's account.
   */
  table<T extends keyof C['tables'] & string>(
    name: T,
    ...scope: ScopeParameters[KindOf<DeclarationOf<D, T>, 'scope'>]
  ): DeclaredTable<Decoded<C['tables'][T]>, DeclarationOf<D, T>>
  /**
   * Yields every scope in which the table has rows, in the kind that the config declares, or else spelled as a name.
   * You can pass each to `table` as it is.
   */
  scopes<T extends keyof C['tables'] & string>(
    table: T,
    options?: CallOptions,
  ): AsyncGenerator<ScopeOf<DeclarationOf<D, T>>, void, undefined>
}
