import { encode, toHex, writeBytes } from '@abi2ts/runtime/codec'
import { sha256 } from '@noble/hashes/sha2.js'
import { concatBytes } from '@noble/hashes/utils.js'
import type { Account, Blockchain } from '@proton/vert'
import { typeIn } from '../abi/contract-abi.ts'
import { nodeJson } from '../abi/node-json.ts'
import { abiOf, accountOf } from '../emulator/deployments.ts'
import type { ActionReceipt, ActionTrace, TransactResult } from '../types.ts'
import { NodeFault } from './fault.ts'
import type { Node } from './node.ts'
import type { Run } from './run.ts'
import { type Action, idOf, type Transaction, writeActionHead } from './transaction.ts'

export function timeText(milliseconds: number): string {
  return new Date(milliseconds).toISOString().slice(0, -1)
}

/** The block that every transaction runs in, until a test moves the clock. */
export function headOf({ blockNum, timestamp }: Blockchain): { block_num: number; block_time: string } {
  // The emulator's `addTime` counts fractions of a block, and `subtractTime` may count below zero.
  return { block_num: Math.max(Math.floor(blockNum), 0), block_time: timeText(timestamp.toMilliseconds()) }
}

/**
 * Builds the reply to a transaction. `executed` must be in the order of execution, because the sequences are given out
 * in that order.
 */
export function resultOf(
  { blockchain, ledger }: Node,
  transaction: Transaction,
  executed: readonly Run[],
  isReadOnly: boolean,
): TransactResult {
  const [id, block] = [idOf(transaction), headOf(blockchain)]

  function next(sequence: string): number {
    if (isReadOnly) return 0
    const value = (ledger.sequences.get(sequence) ?? 0) + 1
    ledger.sequences.set(sequence, value)
    return value
  }

  const traces = executed.map(({ action, receiver, returned, ...run }): ActionTrace => {
    const { account, name, authorization, data } = action
    const contract = accountOf(blockchain, account)!
    const actors = new Map(authorization.map(({ actor }) => [actor, next(`auth ${actor}`)]))
    const receipt: ActionReceipt = {
      receiver,
      act_digest: actionDigest(action, returned),
      global_sequence: next('global'),
      recv_sequence: next(`recv ${receiver}`),
      auth_sequence: byAccount(actors),
      code_sequence: contract.codeSequence,
      abi_sequence: contract.codeSequence,
    }
    const json = jsonOf(contract, 'actions', name, data)
    const result = jsonOf(contract, 'results', name, returned)
    return {
      action_ordinal: run.ordinal,
      creator_action_ordinal: run.creator?.ordinal ?? 0,
      closest_unnotified_ancestor_action_ordinal: run.ancestor?.ordinal ?? 0,
      receipt,
      receiver,
      act: {
        account,
        name,
        authorization,
        data: json === undefined ? toHex(data) : json,
        hex_data: toHex(data),
      },
      context_free: false,
      console: run.console,
      trx_id: id,
      ...block,
      producer_block_id: null,
      account_ram_deltas: byAccount(run.ram).map(([account, delta]) => ({ account, delta })),
      except: null,
      error_code: null,
      return_value_hex_data: toHex(returned),
      ...(result === undefined ? {} : { return_value_data: result }),
    }
  })

  return {
    transaction_id: id,
    processed: {
      id,
      ...block,
      producer_block_id: null,
      receipt: { status: 'executed' },
      scheduled: false,
      action_traces: traces.sort((a, b) => a.action_ordinal - b.action_ordinal),
      except: null,
      error_code: null,
    },
  }
}

function byAccount(numbers: Map<string, number>): [string, number][] {
  return [...numbers].sort(([a], [b]) => (a < b ? -1 : 1))
}

/** Leap 5.0.3, action.hpp (`generate_action_digest`): the digest covers the action and this run's return value. */
export function actionDigest(action: Action, returned: Uint8Array): string {
  const head = encode('action', writeActionHead, action)
  const body = concatBytes(encode('data', writeBytes, action.data), encode('result', writeBytes, returned))
  return toHex(sha256(concatBytes(sha256(head), sha256(body))))
}

/**
 * How many levels of its depth limit a node has used up when it reaches a trace's action data and result.
 * Leap 5.0.3, abi_serializer.hpp: each object and array of the reply around them counts.
 */
const DEPTHS = { actions: 6, results: 5 }

/** The result is `undefined` if nodes refuse the ABI, or if it does not describe the data. */
function jsonOf(contract: Account, section: 'actions' | 'results', name: string, data: Uint8Array): unknown {
  const abi = abiOf(contract)
  const type = abi && typeIn(abi.layout[section], name)
  try {
    return type && abi.types ? nodeJson(abi.types, { type, name, data, depth: DEPTHS[section] }) : undefined
  } catch (error) {
    if (error instanceof NodeFault) return undefined
    throw error
  }
}
