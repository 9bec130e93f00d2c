// The public types. None comes from @proton/vert, whose declarations need further packages' to compile.

/** A `Blockchain` of `@proton/vert`, or of a fork such as `@eosnetwork/vert`. */
export interface Emulator {
  accounts: object
  store: object
  createContract(name: string, folder: string): unknown
}

/** Settings that differ between chains. The defaults are a new chain's. */
export interface ChainOptions {
  /**
   * How deep inline actions may nest: the chain's `max_inline_action_depth`.
   * @default 4
   */
  maxInlineDepth?: number | undefined
  /**
   * How much an action may return outside a read-only call: the chain's `max_action_return_value_size`.
   * @default 256
   */
  maxReturnBytes?: number | undefined
  /**
   * The privileged accounts besides `eosio`, such as `eosio.msig`. Their inline actions need no authority, they may
   * bill RAM to anyone, and they may call the host functions that set privileges, limits, producers and parameters.
   */
  privileged?: readonly string[] | undefined
}

export interface PermissionLevel {
  actor: string
  permission: string
}

/** What a builder or `N_pack` returns. */
export interface ChainAction {
  account: string
  name: string
  authorization: readonly PermissionLevel[]
  /** The action's parameters, or their bytes or hex. */
  data: unknown
}

export interface ActionReceipt {
  receiver: string
  act_digest: string
  /** Rises in the order of execution, across transactions. */
  global_sequence: number
  recv_sequence: number
  auth_sequence: [actor: string, sequence: number][]
  code_sequence: number
  abi_sequence: number
}

/** One run of an action: in its own contract, or in an account that was notified of it. */
export interface ActionTrace {
  action_ordinal: number
  creator_action_ordinal: number
  closest_unnotified_ancestor_action_ordinal: number
  receipt: ActionReceipt
  receiver: string
  act: {
    account: string
    name: string
    authorization: PermissionLevel[]
    /** The JSON view, or hex where the ABI does not describe the data. */
    data: unknown
    hex_data: string
  }
  context_free: boolean
  /** What this run printed. */
  console: string
  trx_id: string
  block_num: number
  block_time: string
  /** As in any reply to a sender: the transaction is in no block yet. */
  producer_block_id?: null
  /** The bytes of RAM that this run billed or refunded. */
  account_ram_deltas?: { account: string; delta: number }[]
  except: null
  error_code: null
  return_value_hex_data: string
  /** The JSON view, where the ABI declares a result. */
  return_value_data?: unknown
}

/** A node's reply to `send_transaction`, without the figures for CPU and network. */
export interface TransactResult {
  transaction_id: string
  processed: {
    id: string
    block_num: number
    block_time: string
    /** As in any reply to a sender: the transaction is in no block yet. */
    producer_block_id?: null
    receipt: { status: 'executed' }
    scheduled: boolean
    /** By ordinal, which is not the order of execution. */
    action_traces: ActionTrace[]
    except: null
    error_code: null
  }
}

export interface Chain {
  /**
   * Runs the actions as one transaction, as if each authority had signed. If it fails, nothing stays written, and
   * the promise rejects with an error that `contractError` reads.
   */
  transact: (actions: readonly ChainAction[]) => Promise<TransactResult>
  /** Answers as a node, whatever the host in the URL: reads, and what a wallet needs to send. It checks no signature. */
  fetch: (input: string | URL | Request, init?: RequestInit) => Promise<Response>
}
