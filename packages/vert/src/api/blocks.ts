// The emulator has a clock and a block number, but no blocks. This file makes up as much of a block as a wallet needs
// to build a transaction.
import { toHex } from '@abi2ts/runtime/codec'
import { quote } from '@abi2ts/text'
import { sha256 } from '@noble/hashes/sha2.js'
import { utf8ToBytes } from '@noble/hashes/utils.js'
import { NodeFault } from '../node/fault.ts'
import type { Node } from '../node/node.ts'
import { parametersOf } from '../node/parameters.ts'
import { headOf, timeText } from '../node/traces.ts'
import type { Transaction } from '../node/transaction.ts'
import { type Params, textParam } from './params.ts'

/** This is no real chain's id, so a transaction that a test signs for it cannot be replayed on a real chain. */
const CHAIN_ID = toHex(sha256(utf8ToBytes('abi2ts/vert')))
const NO_HASH = '0'.repeat(64)
const NO_SIGNATURE = `SIG_K1_${'1'.repeat(65)}6uk5ne`
const BLOCK_MS = 500

/**
 * The part of a block's id that a transaction refers to, as it is before any transaction was sent. It depends only on
 * the low 16 bits of the block number, because a transaction holds no more than those.
 */
function firstPrefixOf(number: number): number {
  return new DataView(sha256(Uint8Array.of(number, number >> 8)).buffer).getUint32(0)
}

/**
 * The prefix changes with each transaction. Time stands still in the emulator, so a wallet that sent the same actions
 * twice would otherwise build the same transaction, and be refused for a duplicate.
 */
function prefixOf({ ledger }: Node, number: number): number {
  return (firstPrefixOf(number) + ledger.transactions) >>> 0
}

/** Accepts any prefix that the block has had so far, since a wallet may have asked for it before other transactions. */
export function refersToBlock({ ledger }: Node, { refBlockNum, refBlockPrefix }: Transaction): boolean {
  return (refBlockPrefix - firstPrefixOf(refBlockNum)) >>> 0 <= ledger.transactions
}

export function blockIdOf(node: Node, number: number): string {
  const id = new DataView(new ArrayBuffer(32))
  id.setUint32(0, number)
  id.setUint32(8, prefixOf(node, number), true)
  return toHex(new Uint8Array(id.buffer))
}

/** The head block is always reported as irreversible, since the emulator has no forks. */
export function getInfo(node: Node): object {
  const { block_num: number, block_time: time } = headOf(node.blockchain)
  const id = blockIdOf(node, number)
  const { max_block_cpu_usage: cpu, max_block_net_usage: net } = parametersOf(node)
  return {
    server_version: '00000000',
    chain_id: CHAIN_ID,
    head_block_num: number,
    last_irreversible_block_num: number,
    last_irreversible_block_id: id,
    head_block_id: id,
    head_block_time: time,
    head_block_producer: 'eosio',
    virtual_block_cpu_limit: cpu,
    virtual_block_net_limit: net,
    block_cpu_limit: cpu,
    block_net_limit: net,
    server_version_string: 'abi2ts/vert',
    fork_db_head_block_num: number,
    fork_db_head_block_id: id,
    server_full_version_string: 'abi2ts/vert',
    total_cpu_weight: 0,
    total_net_weight: 0,
    earliest_available_block_num: 0,
    last_irreversible_block_time: time,
  }
}

export function getBlockInfo(node: Node, params: Params): object {
  const text = textParam(params, 'block_num')
  if (!/^-?\d+$/.test(text))
    throw new NodeFault('invalid_http_request', `block_num: expected a whole number, got ${quote(text)}`)
  const block = blockAt(node, Number(text), text)
  return { ...block, ref_block_num: block.block_num & 0xffff }
}

export function getBlock(node: Node, params: Params): object {
  const text = textParam(params, 'block_num_or_id')
  const isId = /^[\da-f]{64}$/i.test(text)
  if (!isId && !/^-?\d+$/.test(text))
    throw new NodeFault('block_id_type_exception', `Invalid block ID: ${quote(text)}`)
  const number = Number(isId ? `0x${text.slice(0, 8)}` : text)
  return { ...blockAt(node, number, text), new_producers: null, transactions: [] }
}

function blockAt(node: Node, wanted: number, asked: string): Params & { block_num: number } {
  const head = headOf(node.blockchain).block_num
  if (wanted > head) throw new NodeFault('unknown_block_exception', `Could not find block: ${asked}`)
  // The emulator starts at block 0, and wallets ask for one a few behind the head.
  const number = Math.max(wanted, 0)
  return {
    block_num: number,
    id: blockIdOf(node, number),
    timestamp: timeText(Math.max(node.blockchain.timestamp.toMilliseconds() - (head - number) * BLOCK_MS, 0)),
    producer: 'eosio',
    confirmed: 0,
    previous: number > 0 ? blockIdOf(node, number - 1) : NO_HASH,
    transaction_mroot: NO_HASH,
    action_mroot: NO_HASH,
    schedule_version: 0,
    producer_signature: NO_SIGNATURE,
    ref_block_prefix: prefixOf(node, number),
  }
}
