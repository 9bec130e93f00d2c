import type { Bytes } from '../codec/index.ts'

/** Which blocks a node is to send, and which parts of each. */
export interface StateHistoryRequest {
  /**
   * The number of the first block. If the node no longer has that block, it may start at a later one without saying
   * so. Check the `number` of each block that you get.
   */
  from: number
  /** The number of the last block, which is sent too. Without it, the node goes on as the chain grows. */
  to?: number | undefined
  /**
   * Sends a block only once it is final. Without this, a block number that comes a second time means that a fork has
   * replaced that block and all later ones.
   * @default false
   */
  irreversible?: boolean | undefined
  /**
   * Asks for the action traces, which `N_events` and `block.traces` need.
   * @default true
   */
  traces?: boolean | undefined
  /**
   * Asks for the table deltas, which `block.rows` needs. Turn this off if you read no rows: the first block of a
   * node's history carries the whole state of the chain.
   * @default true
   */
  rows?: boolean | undefined
  /**
   * Asks for the signed block, which is the only part that holds the block's time.
   * @default true
   */
  time?: boolean | undefined
  /**
   * How many messages the node may send before it waits for an acknowledgement.
   * @default 50
   */
  inFlight?: number | undefined
}

/** One run of an action: in its own contract, or in an account that it notified. The keys are those of a node. */
export interface StateHistoryTrace {
  /** The account in which the action ran. It differs from `act.account` in a notification. */
  receiver: string
  /** The action, with its data still packed. An action and its notifications share this object. */
  act: { account: string; name: string; authorization: { actor: string; permission: string }[]; data: Bytes }
  /** The sequence counts every run on the chain, so it identifies this one. */
  receipt: { global_sequence: bigint }
  /** What this run returned, still packed. It is empty if the run returned nothing. */
  return_value: Bytes
  /** The id of the transaction. */
  trx_id: string
  /** The number of the block. */
  block_num: number
  /** The time of the block, or `undefined` if the request had `time: false`. */
  block_time: string | undefined
  /** The id of the block. */
  producer_block_id: string
}

/** A row of a contract's table that a block wrote or erased. `N_row` decodes it. */
export interface StateHistoryRow {
  /** It is `false` if the block erased the row. `value` then holds what the row last was. */
  present: boolean
  /** The account of the contract. */
  code: string
  /** The scope, spelled as a name even if the contract uses a number or a symbol code. */
  scope: string
  /** The name of the table. */
  table: string
  /** The row's primary key as an unsigned integer. */
  primary_key: bigint
  /** The account that pays for the row's RAM. */
  payer: string
  /** The packed row. */
  value: Bytes
}

/**
 * A block, as state history sent it. Pass it to `N_events`, or to `events` of a loaded contract. It reads from the
 * bytes of its message when it is asked, so a copy such as `{ ...block }` has no traces and no rows.
 */
export interface StateHistoryBlock {
  /** The number of this block. */
  readonly number: number
  /** The id of this block, in lower-case hex. */
  readonly id: string
  /** The id of the block before this one, or `undefined` if the node does not have that block. */
  readonly previousId: string | undefined
  /** The number of the newest block that was final when the node sent this one. */
  readonly lastIrreversible: number
  /** The number of the newest block that the node had when it sent this one. */
  readonly head: number
  /** The time in UTC, such as `2024-01-02T03:04:05.500`, or `undefined` if the request had `time: false`. */
  readonly time: string | undefined
  /**
   * The action traces of all accounts, in the order of execution. Transactions that failed are left out. The list is
   * built on first use, and `N_events` is faster without it. Throws if the node sent no traces.
   */
  readonly traces: readonly StateHistoryTrace[]
  /**
   * The rows of all contracts that this block changed, as they were at its end. The list is built on first use. Throws
   * if the node sent no table deltas.
   * @example for (const row of block.rows) console.log(row.present, token_row(row))
   */
  readonly rows: readonly StateHistoryRow[]
}

/** What a node says about itself. */
export interface StateHistoryStatus {
  /** The id of the chain in lower-case hex, or `undefined` if the node is too old to send it. */
  chainId: string | undefined
  /** The number of the node's newest block. */
  head: number
  /** The number of the newest block that is final. */
  lastIrreversible: number
  /** The first and the last block for which the node has traces, or `undefined` if it has none. */
  traces: { from: number; to: number } | undefined
  /** The first and the last block for which the node has table deltas, or `undefined` if it has none. */
  rows: { from: number; to: number } | undefined
}

/** Packs and reads the messages of a node's state history. It keeps no position, and you bring the socket. */
export interface StateHistory {
  /**
   * Packs the message that makes the node send blocks.
   * @example socket.send(history.request({ from: 1000, irreversible: true }))
   */
  request: (options: StateHistoryRequest) => Bytes
  /**
   * Packs the message that lets the node send `count` more blocks, or one if there is no `count`.
   * @example socket.send(history.ack())
   */
  ack: (count?: number) => Bytes
  /**
   * Reads a message that answers `request`. Throws an `Abi2tsError` if the message is cut or damaged, or if it says
   * that the node does not have the block. The bytes are not copied, so leave them unchanged while you use the block.
   * @example token_events(history.read(message), { receiver: 'exchange' })
   */
  read: (message: Uint8Array | ArrayBuffer) => StateHistoryBlock
  /**
   * Packs the message that asks which chain the node follows and which blocks it has. Send it before `request`, so
   * that the next message is its answer.
   */
  requestStatus: () => Bytes
  /**
   * Reads the message that answers `requestStatus`.
   * @example if (history.readStatus(message).chainId !== chainId) throw new Error('this is another chain')
   */
  readStatus: (message: Uint8Array | ArrayBuffer) => StateHistoryStatus
}
