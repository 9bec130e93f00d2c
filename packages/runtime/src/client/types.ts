import type { Codecs } from '../codec/index.ts'
import type { ConnectionOptions } from '../rpc/index.ts'

/** The options of `N_client`: which nodes to ask, and for which account. */
export interface ClientOptions extends ConnectionOptions {
  /**
   * The account that the contract is deployed on.
   * @default the account that the module was generated for
   */
  account?: string | undefined
}

/**
 * A scope or a 64-bit key. A number or bigint is itself, `'XPR'` is a symbol code, and `'4,XPR'` is a symbol. Any other
 * string is a name, even if it is all digits. The exception is the primary key of a table whose first field is a 64-bit
 * integer: there, all-digit text is that number.
 *
 * A negative number stands for its two's complement, as it does in a contract.
 */
export type Key64 = number | bigint | string

/** What each type of index takes as a key. */
export interface IndexKeys {
  /** A number, a bigint, a name, a symbol code or a symbol. */
  i64: Key64
  /** The same as `i64`. */
  name: Key64
  /** A bigint, a safe integer or decimal text. */
  i128: number | bigint | string
  /** A bigint, a safe integer or decimal text. For a `U256` of proton-tsc, use `sha256` with `u256Key`. */
  i256: number | bigint | string
  /** Any number but `NaN`. */
  float64: number
  /** Any number but `NaN`. */
  float128: number
  /** 64 hex digits. */
  sha256: string
  /** 40 hex digits. */
  ripemd160: string
}

/** The type of a secondary index's key, as nodes name it. */
export type IndexType = keyof IndexKeys

/** The options that every call of a client takes. */
export interface CallOptions {
  /** Cancels the call, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined
}

/** The options of `get`. `T` is the type of the index. */
export interface IndexOptions<T extends IndexType = 'i64'> extends CallOptions {
  /**
   * The secondary index to read. Positions start at 2, in the order of the contract's source. An ABI does not list the
   * indexes, and a node answers a wrong position or type with no rows.
   * @default the primary index
   * @example { position: 2, type: 'name' }
   */
  index?: { position: number; type: T } | undefined
}

/** Which rows to read. `T` is the type of the index. */
export interface Query<T extends IndexType = 'i64'> extends IndexOptions<T> {
  /** The lowest key to read, whichever way the rows are read. It is included. */
  from?: IndexKeys[T] | undefined
  /**
   * The highest key to read. It is included. Negative integers sort after all others, so if `from` or `to` is negative,
   * both must be.
   */
  to?: IndexKeys[T] | undefined
  /** Whether to read from the highest key down. */
  reverse?: boolean | undefined
  /** The most rows to return, over all requests. By default there is no limit. */
  limit?: number | undefined
}

/** One table in one scope: the part that a mock needs. A real client gives a `FullTable`. */
export interface Table<Row> {
  /**
   * Reads the row with this key, or gives `undefined` if there is none.
   *
   * On the primary index, a key may be:
   * - a number or a bigint, such as the `id` of a row;
   * - a name, such as `'alice'`;
   * - a symbol code, such as `'XPR'`, or a symbol, such as `'4,XPR'`.
   *
   * Text that is all digits is a number if the row's first field is a `uint64` or `int64`, and else a name. With
   * `options.index`, the key is of that index's type, and you get the first row that has it.
   *
   * @example
   * const row = await token_client().table('accounts', 'alice').get('XPR')
   */
  get<T extends IndexType = 'i64'>(key: IndexKeys[T], options?: IndexOptions<T>): Promise<Row | undefined>
  /**
   * Reads the first row that the query matches, or gives `undefined`. Without a query, this reads a singleton.
   *
   * @example
   * const stats = await token_client().table('stat', 'XPR').first()
   */
  first<T extends IndexType = 'i64'>(query?: Query<T>): Promise<Row | undefined>
  /**
   * Reads every row that the query matches into an array, in the order of the index. It makes as many requests as that
   * takes, so give a `limit` or use `rows` for a large table.
   *
   * @example
   * const newest = await token_client().table('locks').all({ reverse: true, limit: 10 })
   */
  all<T extends IndexType = 'i64'>(query?: Query<T>): Promise<Row[]>
  /**
   * Yields the rows that the query matches, one by one. It fetches each page when the loop reaches it, and keeps none
   * that it has passed.
   *
   * @example
   * for await (const lock of token_client().table('locks').rows()) console.log(lock.id)
   */
  rows<T extends IndexType = 'i64'>(query?: Query<T>): AsyncGenerator<Row, void, undefined>
}

/** What a module knows about a table, beyond its codec. */
export interface TableSettings {
  /** Whether the row's first field is a 64-bit integer. All-digit text is then a number on the primary index. */
  hasNumericKey?: boolean
}

/** The groups of a module's `N_Codecs` that a client uses. */
export interface ContractCodecs {
  actions: Codecs
  tables: Codecs
  results: Codecs
}

/** The type of what a codec decodes. */
export type Decoded<C extends Codecs[string]> = ReturnType<C['decode']>

/** A contract's client: the part that a mock needs. `N_client` gives a `FullClient`, which also has `at` and `page`. */
export interface Client<C extends ContractCodecs> {
  /**
   * Opens one table in one scope. The scope defaults to the contract's account. A string is read as a name, a symbol
   * code or a symbol, so pass a number or a bigint for a numeric scope.
   *
   * @example
   * const balances = await token_client().table('accounts', 'alice').all()
   */
  table<T extends keyof C['tables'] & string>(name: T, scope?: Key64): Table<Decoded<C['tables'][T]>>
  /**
   * Yields every scope in which the table has rows. Each is spelled as a name, even if it stands for a number or a
   * symbol, and you can pass it to `table` as it is.
   *
   * @example
   * for await (const owner of token_client().scopes('accounts')) console.log(owner)
   */
  scopes(table: keyof C['tables'] & string, options?: CallOptions): AsyncGenerator<string, void, undefined>
  /**
   * Runs a read-only action without a signature, and decodes what it returns. The node must be Leap 4 or later, with
   * read-only calls switched on.
   *
   * @example
   * const balance = await token_client().read('balance', { owner: 'alice', symbol: '4,XPR' })
   */
  read<A extends keyof C['results'] & keyof C['actions'] & string>(
    action: A,
    data: Parameters<C['actions'][A]['encode']>[0],
    options?: CallOptions,
  ): Promise<Decoded<C['results'][A]>>
}
