// The public types. None is imported from @proton/vert, because its declarations compile only with those of further
// packages, which users would then have to install.

/** A `Blockchain` of `@proton/vert`, or of a fork such as `@eosnetwork/vert`. */
export interface Emulator {
  /** The emulator's accounts, by name. */
  accounts: object
  /** The emulator's tables. */
  store: object
  /** Deploys the files `folder.wasm` and `folder.abi` to the account `name`. */
  createContract(name: string, folder: string): unknown
}

/**
 * Settings that differ between chains. The defaults are those of a new chain. A value that a privileged contract sets
 * overrides these, and outlasts `resetTables`.
 *
 * @example
 * connect(blockchain, { maxInlineDepth: 10, privileged: ['eosio.msig'] })
 */
export interface ChainOptions {
  /**
   * How deep inline actions may nest. This is the chain's `max_inline_action_depth`.
   * @default 4
   */
  maxInlineDepth?: number | undefined
  /**
   * How many bytes an action may return outside a read-only call. This is the chain's `max_action_return_value_size`.
   * @default 256
   */
  maxReturnBytes?: number | undefined
  /**
   * The privileged accounts besides `eosio`, such as `eosio.msig`. Their inline actions need no authority, they may
   * bill RAM to anyone, and they may call the host functions that set privileges, limits, producers and parameters.
   * @default []
   */
  privileged?: readonly string[] | undefined
}

/**
 * An account and one of its permissions, which together authorize an action.
 *
 * @example
 * { actor: 'alice', permission: 'active' }
 */
export interface PermissionLevel {
  /** The account. */
  actor: string
  /** The permission's name, usually `active`. */
  permission: string
}

/** An action for `transact`, as a builder such as `token.transfer` or `token_pack` returns it. */
export interface ChainAction {
  /** The contract's account. */
  account: string
  /** The action's name on chain. */
  name: string
  /** Who authorizes the action. No signature is checked, but each permission must exist. */
  authorization: readonly PermissionLevel[]
  /** The action's parameters as an object, or already packed as bytes or hex. */
  data: unknown
}

/** The record that one run of an action took place. */
export interface ActionReceipt {
  /** The account in which the action ran. */
  receiver: string
  /** The hash of the action and of this run's return value. */
  act_digest: string
  /** Counts all runs on the chain in the order of execution. It is 0 in a read-only call. */
  global_sequence: number
  /** Counts the runs in `receiver`. */
  recv_sequence: number
  /** For each authorizing account, a count of the runs that it has authorized. */
  auth_sequence: [actor: string, sequence: number][]
  /** How often the contract has been deployed. */
  code_sequence: number
  /** The same as `code_sequence`, since the emulator sets code and ABI together. */
  abi_sequence: number
}

/** One run of an action: in its own contract, or in an account that was notified of it. */
export interface ActionTrace {
  /** Numbers the transaction's runs from 1, in the order in which they were scheduled. */
  action_ordinal: number
  /** The ordinal of the run that sent this action or asked for this notification. It is 0 for a top-level action. */
  creator_action_ordinal: number
  /** The ordinal of the closest ancestor that is no notification, or 0. */
  closest_unnotified_ancestor_action_ordinal: number
  /** The run's sequence numbers and digest. */
  receipt: ActionReceipt
  /** The account whose code ran. In a notification it differs from `act.account`. */
  receiver: string
  /** The action, which is the same in each of its notifications. */
  act: {
    /** The contract that the action belongs to. */
    account: string
    /** The action's name. */
    name: string
    /** Who authorized it. */
    authorization: PermissionLevel[]
    /** The data as a node writes it in JSON, or hex where the ABI does not describe it. */
    data: unknown
    /** The packed data, as hex. */
    hex_data: string
  }
  /** Always `false`, since the emulator runs no context-free actions. */
  context_free: boolean
  /** What this run printed. */
  console: string
  /** The transaction's id. */
  trx_id: string
  /** The emulator's block number. */
  block_num: number
  /** The emulator's time in UTC, such as `1970-01-01T00:00:00.000`. */
  block_time: string
  /** Always `null`, as in a node's reply to a sender, because the transaction is in no block yet. */
  producer_block_id?: null
  /** The bytes of RAM that this run billed or refunded. */
  account_ram_deltas?: { account: string; delta: number }[]
  /** Always `null`, because `transact` rejects if an action fails. */
  except: null
  /** Always `null`, like `except`. */
  error_code: null
  /** What this run returned, as hex. It is empty if the run returned nothing. */
  return_value_hex_data: string
  /** The return value as a node writes it in JSON, if the ABI declares a result that fits it. */
  return_value_data?: unknown
}

/** A node's reply to `send_transaction`, without the figures for CPU and network. */
export interface TransactResult {
  /** The transaction's id. Each call of `transact` has a new one. */
  transaction_id: string
  /** The transaction's trace. */
  processed: {
    /** The same as `transaction_id`. */
    id: string
    /** The emulator's block number. */
    block_num: number
    /** The emulator's time in UTC, such as `1970-01-01T00:00:00.000`. */
    block_time: string
    /** Always `null`, as in a node's reply to a sender, because the transaction is in no block yet. */
    producer_block_id?: null
    /** The status is always `executed`, because `transact` rejects otherwise. */
    receipt: { status: 'executed' }
    /** Always `false`, since no transaction is deferred. */
    scheduled: boolean
    /** Every run, sorted by ordinal. For the order of execution, sort by `receipt.global_sequence`. */
    action_traces: ActionTrace[]
    /** Always `null`, because `transact` rejects if an action fails. */
    except: null
    /** Always `null`, like `except`. */
    error_code: null
  }
}

/** What `connect` returns. Calls run one after another, and wait for contracts that are still loading. */
export interface Chain {
  /**
   * Runs the actions as one transaction, as if each authority had signed it. If the transaction fails, nothing stays
   * written. The promise then rejects with a `CodecError` for data that does not fit the ABI, and otherwise with an
   * `RpcError` that has the node's error code. `contractError` finds a contract's own message in it.
   *
   * @example
   * const auth = [{ actor: 'alice', permission: 'active' }]
   * const reply = await transact([token.transfer(auth, { from: 'alice', to: 'bob', quantity: '1.0000 XPR', memo: '' })])
   * token_events(reply)[0]?.name // 'transfer'
   */
  transact: (actions: readonly ChainAction[]) => Promise<TransactResult>
  /**
   * A `fetch` that answers as a node does, whatever the host in the URL. It serves tables, ABIs, read-only calls, and
   * the calls with which a wallet sends a transaction. It checks no signature. Any other call gets HTTP 501.
   *
   * @example
   * await token_client({ fetch }).table('accounts', 'bob').get('XPR') // { balance: '1.0000 XPR' }
   */
  fetch: (input: string | URL | Request, init?: RequestInit) => Promise<Response>
}
