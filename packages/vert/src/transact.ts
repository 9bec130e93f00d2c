import { encode, isName, toBytes } from '@abi2ts/runtime/codec'
import { Abi2tsError, CodecError, RpcError } from '@abi2ts/runtime/errors'
import { describeValue, isRecord, printable } from '@abi2ts/text'
import { writerOf } from './abi/pack.ts'
import { actionTypeOf } from './node/admit.ts'
import { execute } from './node/execute.ts'
import { NodeFault } from './node/fault.ts'
import type { Node } from './node/node.ts'
import { type Action, newTransaction } from './node/transaction.ts'
import type { TransactResult } from './types.ts'

/** Packs the actions that builders made, and runs them as one transaction. A node's refusal becomes an `RpcError`. */
export function transact(node: Node, actions: unknown): TransactResult {
  if (!Array.isArray(actions))
    throw new Abi2tsError(`transact: expected an array of actions, got ${describeValue(actions)}`)
  try {
    const packed = actions.map((action, i) => packedAction(node, action, `actions[${i}]`))
    return execute(node, newTransaction(packed, ++node.ledger.transactions), false)
  } catch (error) {
    if (!(error instanceof NodeFault)) throw error
    const { place, message, status, code, cause } = error
    const text = printable(place ? `${place}: ${message}` : message)
    throw new RpcError('refused', text, { status, code, detail: message, ...(cause ? { cause } : {}) })
  }
}

function mismatch(path: string, expected: string, value: unknown): CodecError {
  return new CodecError(path, `expected ${expected}, got ${describeValue(value)}`)
}

function nameAt(path: string, value: unknown): string {
  if (isName(value)) return value
  throw mismatch(path, 'a name', value)
}

function packedAction(node: Node, action: unknown, path: string): Action {
  if (!isRecord(action)) throw mismatch(path, 'an action', action)
  const account = nameAt(`${path}.account`, action.account)
  const name = nameAt(`${path}.name`, action.name)
  if (!Array.isArray(action.authorization))
    throw mismatch(`${path}.authorization`, 'an array', action.authorization)
  const authorization = action.authorization.map((level, i) => ({
    actor: nameAt(`${path}.authorization[${i}].actor`, level?.actor),
    permission: nameAt(`${path}.authorization[${i}].permission`, level?.permission),
  }))

  const { types, type } = actionTypeOf(node.blockchain, account, name)
  // An action's type is a struct, so `data` that is text or bytes can only be packed already.
  const data = toBytes(action.data) ?? encode(name, writerOf(types, type), action.data)
  return { account, name, authorization, data }
}
