import { toBytes } from '@abi2ts/runtime/codec'
import { execute } from '../node/execute.ts'
import { messageOf, NodeFault } from '../node/fault.ts'
import type { Node } from '../node/node.ts'
import { headerOf } from '../node/traces.ts'
import { type Transaction, unpackTransaction } from '../node/transaction.ts'
import type { Params } from './params.ts'

export function sendReadOnlyTransaction(node: Node, params: Params): object {
  const transaction = transactionOf(Object(params.transaction))
  try {
    // Its first write fails it, so one that succeeds has nothing to undo.
    return execute(node, transaction, true)
  } catch (error) {
    if (!(error instanceof NodeFault)) throw error
    // Nodes answer a failed action with HTTP 200. The text is data, or a `${` in it would be taken for a blank.
    const { code, name, message } = error
    const prefix = /^assertion failure with message: /.exec(message)?.[0] ?? ''
    const entry = { context: {}, format: `${prefix}\${s}`, data: { s: message.slice(prefix.length) } }
    const except = { code, name, message, stack: [entry] }
    const header = headerOf(node.blockchain, transaction)
    return { transaction_id: header.id, processed: { ...header, receipt: null, action_traces: [], except } }
  }
}

function transactionOf({ signatures, compression, packed_trx: hex }: Params): Transaction {
  const invalid = (why: string): NodeFault =>
    new NodeFault('packed_transaction_type_exception', `Invalid packed transaction: ${why}`)
  const packed = toBytes(hex)
  if (!Array.isArray(signatures) || compression === undefined || !packed)
    throw invalid('expected signatures, compression, and packed_trx as hex')
  if (!['none', '0'].includes(String(compression)))
    throw new NodeFault('not_emulated', 'abi2ts/vert does not take compressed transactions')
  try {
    return unpackTransaction(packed)
  } catch (error) {
    throw invalid(messageOf(error))
  }
}
