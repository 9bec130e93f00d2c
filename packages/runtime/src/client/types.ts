import type { Codecs } from '../codec/index.ts'
import type { ConnectionOptions } from '../rpc/index.ts'

export interface ClientOptions extends ConnectionOptions {
  /** @default the account that the module was generated for */
  account?: string | undefined
}

/**
 * A scope or a 64-bit key. A number or bigint is itself, `XPR` is a symbol code, `4,XPR` is a symbol,
 * and any other string is a name, even if it is all digits. The exception is the primary key of a table
 * whose first field is a 64-bit integer: there, all-digit text is that number.
 */
export type Key64 = number | bigint | string

/** What each type of index takes as a key. */
export interface IndexKeys {
  i64: Key64
  name: Key64
  /** A string is decimal. */
  i128: number | bigint | string
  i256: number | bigint | string
  float64: number
  float128: number
  /** Hex. */
  sha256: string
  ripemd160: string
}

export type IndexType = keyof IndexKeys

export interface CallOptions {
  signal?: AbortSignal | undefined
}

export interface IndexOptions<T extends IndexType = 'i64'> extends CallOptions {
  /**
   * A secondary index: positions start at 2, in the order of the contract's source. An ABI does not list
   * them, and a node answers a wrong position or type with no rows.
   * @default the primary index
   */
  index?: { position: number; type: T } | undefined
}

export interface Query<T extends IndexType = 'i64'> extends IndexOptions<T> {
  /** The lowest key, included, whichever way the rows are read. */
  from?: IndexKeys[T] | undefined
  /** The highest key, included. */
  to?: IndexKeys[T] | undefined
  /** Read from the highest key down. */
  reverse?: boolean | undefined
  /** The most rows to return in all. */
  limit?: number | undefined
}

/** One table in one scope. */
export interface Table<Row> {
  /** The row with this key, or `undefined`. */
  get<T extends IndexType = 'i64'>(key: IndexKeys[T], options?: IndexOptions<T>): Promise<Row | undefined>
  /** The first row, such as a singleton's only one, or `undefined`. */
  first<T extends IndexType = 'i64'>(query?: Query<T>): Promise<Row | undefined>
  all<T extends IndexType = 'i64'>(query?: Query<T>): Promise<Row[]>
  /** Fetches each page when the loop reaches it. */
  rows<T extends IndexType = 'i64'>(query?: Query<T>): AsyncGenerator<Row, void, undefined>
}

/** What a module knows about a table, beyond its codec. */
export interface TableSettings {
  /** The row's first field is a 64-bit integer. */
  hasNumericKey?: boolean
}

export interface ContractCodecs {
  actions: Codecs
  tables: Codecs
  results: Codecs
}

export type Decoded<C extends Codecs[string]> = ReturnType<C['decode']>

export interface Client<C extends ContractCodecs> {
  /** The scope defaults to the contract's account. */
  table<T extends keyof C['tables'] & string>(name: T, scope?: Key64): Table<Decoded<C['tables'][T]>>
  /** Every scope in which the table has rows, spelled as a name, which `table` takes back. */
  scopes(table: keyof C['tables'] & string, options?: CallOptions): AsyncGenerator<string, void, undefined>
  /** Runs a read-only action and decodes what it returns. Needs a node of Leap 4 or later. */
  read<A extends keyof C['results'] & keyof C['actions'] & string>(
    action: A,
    data: Parameters<C['actions'][A]['encode']>[0],
    options?: CallOptions,
  ): Promise<Decoded<C['results'][A]>>
}
