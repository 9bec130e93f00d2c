import { inflateSync } from 'node:zlib'
import { toBytes } from '@abi2ts/runtime/codec'
import { describeValue } from '@abi2ts/text'
import { messageOf, NodeFault } from '../node/fault.ts'
import { type Transaction, unpackTransaction } from '../node/transaction.ts'

/** Leap 5.0.3, transaction.cpp: a node inflates a compressed transaction to 1 MiB at most. */
const MAX_INFLATED = 2 ** 20

function invalid(why: string): NodeFault {
  return new NodeFault('packed_transaction_type_exception', `Invalid packed transaction: ${why}`)
}

/** Reads a transaction as clients send it. Its signatures are not checked. */
export function transactionOf(given: unknown): Transaction {
  const { signatures, compression, packed_trx: hex } = Object(given)
  const packed = toBytes(hex)
  if (!Array.isArray(signatures) || compression === undefined || !packed)
    throw invalid('expected signatures, compression, and packed_trx as hex')
  const isCompressed = [1, '1', 'zlib'].includes(compression)
  if (!isCompressed && ![0, '0', 'none'].includes(compression))
    throw invalid(`expected "none" or "zlib" as the compression, got ${describeValue(compression)}`)
  try {
    return unpackTransaction(
      isCompressed ? new Uint8Array(inflateSync(packed, { maxOutputLength: MAX_INFLATED })) : packed,
    )
  } catch (error) {
    throw invalid(messageOf(error))
  }
}
