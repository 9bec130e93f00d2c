// The messages of a node's state history, packed by eosjs so that no code of abi2ts has a part in making them.
import { createHash } from 'node:crypto'
import { abiOf } from '../abi/abis.ts'
import { eosjs, keyText } from '../clients/clients.ts'

const ACTION_TRACE = {
  action_ordinal: 'varuint32',
  creator_action_ordinal: 'varuint32',
  receipt: 'action_receipt?',
  receiver: 'name',
  act: 'action',
  context_free: 'bool',
  elapsed: 'int64',
  console: 'string',
  account_ram_deltas: 'account_delta[]',
  except: 'string?',
  error_code: 'uint64?',
}
const POSITIONS = { head: 'block_position', last_irreversible: 'block_position' }

/** The part of the protocol that a reader of traces and rows needs, in the shorthand of `abiOf`. */
export const PROTOCOL = {
  structs: {
    block_position: { block_num: 'uint32', block_id: 'checksum256' },
    get_status_request_v0: {},
    get_blocks_request_v0: {
      start_block_num: 'uint32',
      end_block_num: 'uint32',
      max_messages_in_flight: 'uint32',
      have_positions: 'block_position[]',
      irreversible_only: 'bool',
      fetch_block: 'bool',
      fetch_traces: 'bool',
      fetch_deltas: 'bool',
    },
    get_blocks_ack_request_v0: { num_messages: 'uint32' },
    get_status_result_v0: {
      ...POSITIONS,
      trace_begin_block: 'uint32',
      trace_end_block: 'uint32',
      chain_state_begin_block: 'uint32',
      chain_state_end_block: 'uint32',
      chain_id: 'checksum256$',
    },
    get_blocks_result_v0: {
      ...POSITIONS,
      this_block: 'block_position?',
      prev_block: 'block_position?',
      block: 'bytes?',
      traces: 'bytes?',
      deltas: 'bytes?',
    },
    signed_block: { timestamp: 'block_timestamp_type', producer: 'name' },
    permission_level: { actor: 'name', permission: 'name' },
    action: { account: 'name', name: 'name', authorization: 'permission_level[]', data: 'bytes' },
    account_auth_sequence: { account: 'name', sequence: 'uint64' },
    account_delta: { account: 'name', delta: 'int64' },
    extension: { type: 'uint16', data: 'bytes' },
    action_receipt_v0: {
      receiver: 'name',
      act_digest: 'checksum256',
      global_sequence: 'uint64',
      recv_sequence: 'uint64',
      auth_sequence: 'account_auth_sequence[]',
      code_sequence: 'varuint32',
      abi_sequence: 'varuint32',
    },
    action_trace_v0: ACTION_TRACE,
    action_trace_v1: { ...ACTION_TRACE, return_value: 'bytes' },
    partial_transaction_v0: {
      expiration: 'time_point_sec',
      ref_block_num: 'uint16',
      ref_block_prefix: 'uint32',
      max_net_usage_words: 'varuint32',
      max_cpu_usage_ms: 'uint8',
      delay_sec: 'varuint32',
      transaction_extensions: 'extension[]',
      signatures: 'signature[]',
      context_free_data: 'bytes[]',
    },
    transaction_trace_v0: {
      id: 'checksum256',
      status: 'uint8',
      cpu_usage_us: 'uint32',
      net_usage_words: 'varuint32',
      elapsed: 'int64',
      net_usage: 'uint64',
      scheduled: 'bool',
      action_traces: 'action_trace[]',
      account_ram_delta: 'account_delta?',
      except: 'string?',
      error_code: 'uint64?',
      failed_dtrx_trace: 'transaction_trace?',
      partial: 'partial_transaction?',
    },
    row: { present: 'bool', data: 'bytes' },
    table_delta_v0: { name: 'string', rows: 'row[]' },
    contract_row_v0: {
      code: 'name',
      scope: 'name',
      table: 'name',
      primary_key: 'uint64',
      payer: 'name',
      value: 'bytes',
    },
  },
  variants: {
    request: ['get_status_request_v0', 'get_blocks_request_v0', 'get_blocks_ack_request_v0'],
    result: ['get_status_result_v0', 'get_blocks_result_v0'],
    action_receipt: ['action_receipt_v0'],
    action_trace: ['action_trace_v0', 'action_trace_v1'],
    partial_transaction: ['partial_transaction_v0'],
    transaction_trace: ['transaction_trace_v0'],
    table_delta: ['table_delta_v0'],
    contract_row: ['contract_row_v0'],
  },
}

const sha256 = (text) => createHash('sha256').update(text).digest('hex')

/** As on a chain, an id starts with the block's number. `branch` tells chains and forks apart. */
export const blockId = (number, branch = '') =>
  number.toString(16).padStart(8, '0') + sha256(`${branch} ${number}`).slice(8)

/** Blocks are half a second apart. */
export const blockTime = (number) => new Date(Date.UTC(2024, 0) + 500 * number).toISOString().slice(0, -1)

const K1_SIGNATURE = keyText('signatureToString', 0, '1f'.repeat(65))

/** Packs and unpacks the messages of a protocol. `extra` holds the values of any fields that it adds. */
export function historyMessages(protocol = PROTOCOL, { extra = {}, traceVersion = 'action_trace_v1' } = {}) {
  const abi = abiOf(protocol)
  const { pack, unpack } = eosjs(abi)

  const actionTrace = ({ receipt, act, ...trace }) => [
    traceVersion,
    {
      ...trace,
      ...extra,
      receipt: receipt && [
        'action_receipt_v0',
        {
          ...receipt,
          global_sequence: `${receipt.global_sequence}`,
          recv_sequence: 1,
          auth_sequence: act.authorization.map(({ actor }) => ({ account: actor, sequence: 1 })),
          code_sequence: 1,
          abi_sequence: 300,
        },
      ],
      act: { ...act, data: act.hex_data },
      elapsed: 0,
      console: '',
      account_ram_deltas: [{ account: trace.receiver, delta: -1 }],
      except: trace.except ? 'Y' : null,
      error_code: null,
      return_value: trace.return_value_hex_data,
    },
  ]

  /** Takes what `execute` gives, to which a test may add `status`, `failed` and `signatures`. */
  const transactionTrace = ({ id, action_traces, status = 0, failed, signatures = [K1_SIGNATURE] }) => [
    'transaction_trace_v0',
    {
      ...extra,
      id,
      status,
      cpu_usage_us: 100,
      net_usage_words: 16,
      elapsed: 0,
      net_usage: 128,
      scheduled: Boolean(failed),
      action_traces: action_traces.map(actionTrace),
      account_ram_delta: null,
      except: status === 1 || status === 2 ? 'Y' : null,
      error_code: null,
      failed_dtrx_trace: failed ? transactionTrace({ ...failed, status: 1 }) : null,
      partial: [
        'partial_transaction_v0',
        {
          expiration: '2024-01-01T00:00:00',
          ref_block_num: 1,
          ref_block_prefix: 2,
          max_net_usage_words: 0,
          max_cpu_usage_ms: 0,
          delay_sec: 0,
          transaction_extensions: [],
          signatures,
          context_free_data: [],
        },
      ],
    },
  ]

  const position = (number, branch) => ({ block_num: number, block_id: blockId(number, branch) })
  const result = (member, fields) => Buffer.from(pack('result', [member, { ...extra, ...fields }]), 'hex')

  /** The rows of contracts come between two deltas of the node's other tables. */
  function deltas(rows) {
    const other = (name) => ['table_delta_v0', { name, rows: [{ present: true, data: '00ffff' }] }]
    const packed = rows.map(({ present = true, ...row }) => ({
      present,
      data: pack('contract_row', ['contract_row_v0', { ...extra, ...row }]),
    }))
    const own = packed.length > 0 ? [['table_delta_v0', { name: 'contract_row', rows: packed }]] : []
    return pack('table_delta[]', [other('contract_table'), ...own, other('resource_usage')])
  }

  return {
    /** The first message of a connection. */
    abiText: JSON.stringify(abi),
    unpackRequest: (bytes) => unpack('request', Buffer.from(bytes).toString('hex')),
    /** `replace` overrides fields of the result, such as `traces: null`. */
    block(
      { number, transactions = [], rows = [], head = number, lastIrreversible = number, branch },
      replace = {},
    ) {
      return result('get_blocks_result_v0', {
        head: position(head, branch),
        last_irreversible: position(lastIrreversible, branch),
        this_block: position(number, branch),
        prev_block: number > 1 ? position(number - 1, branch) : null,
        block: pack('signed_block', { timestamp: blockTime(number), producer: 'eosio' }),
        traces: pack('transaction_trace[]', transactions.map(transactionTrace)),
        deltas: deltas(rows),
        ...replace,
      })
    },
    status({ head, lastIrreversible, firstTraces, chainId }) {
      return result('get_status_result_v0', {
        head: position(head),
        last_irreversible: position(lastIrreversible),
        trace_begin_block: firstTraces,
        trace_end_block: head + 1,
        chain_state_begin_block: 0,
        chain_state_end_block: 0,
        ...(chainId && { chain_id: chainId }),
      })
    },
  }
}
