import type { Write } from '../codec/index.ts'
import { encode, toHex, writeName } from '../codec/index.ts'
import type { Rpc } from '../rpc/index.ts'

interface Action {
  account: string
  name: string
  data: Uint8Array
}

// Leap 5.0.3, transaction_context.cpp: a node checks neither the expiration nor the reference block of a read-only
// transaction. So the header, which is 13 bytes, can be all zeros, and no `get_info` is needed first.
const writeTransaction: Write<Action> = (writer, { account, name, data }, key) => {
  writer.append(new Uint8Array(13))
  writer.varuint(0) // context-free actions
  writer.varuint(1) // actions
  writeName(writer, account, key)
  writeName(writer, name, key)
  writer.varuint(0) // authorizations
  writer.varuint(data.length)
  writer.append(data)
  writer.varuint(0) // extensions
}

/** Runs one action without a signature, and resolves to its return value as hex. */
export function sendReadOnly(rpc: Rpc, action: Action, signal: AbortSignal | undefined): Promise<string> {
  const packed = toHex(encode(action.name, writeTransaction, action))
  const transaction = {
    signatures: [],
    compression: 'none',
    packed_context_free_data: '',
    packed_trx: packed,
  }
  return rpc('send_read_only_transaction', { transaction }, readReturnValue, signal)
}

function readReturnValue({ processed }: Record<string, unknown>): string | undefined {
  const hex = Object(processed).action_traces?.[0]?.return_value_hex_data
  return typeof hex === 'string' ? hex : undefined
}
