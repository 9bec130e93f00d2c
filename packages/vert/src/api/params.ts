// Reads the fields of a request as loosely as a node does, which takes a number for text and text for a boolean.
import { isName } from '@abi2ts/runtime/codec'
import { describeValue } from '@abi2ts/text'
import type { Account, Blockchain } from '@proton/vert'
import { accountOf } from '../emulator/deployments.ts'
import { NodeFault } from '../node/fault.ts'

export type Params = Record<string, unknown>

/** Leap 5.0.3, chain_plugin.hpp: `max_return_items`. */
const MAX_PAGE = 1000

function invalid(key: string, expected: string, value: unknown): NodeFault {
  return new NodeFault('invalid_http_request', `${key}: expected ${expected}, got ${describeValue(value)}`)
}

export function textParam(params: Params, key: string): string {
  const value = params[key] ?? ''
  if (typeof value === 'object') throw invalid(key, 'text', value)
  return String(value)
}

export function nameParam(params: Params, key: string): string {
  const value = textParam(params, key)
  if (isName(value)) return value
  throw invalid(key, 'a name', value)
}

export function flagParam(params: Params, key: string, byDefault = false): boolean {
  const value = params[key] ?? byDefault
  if (value === 'true' || value === 'false') return value === 'true'
  if (typeof value === 'boolean' || typeof value === 'number') return Boolean(value)
  throw invalid(key, 'a boolean', value)
}

export function listParam(params: Params, key: string): unknown[] {
  const value = params[key] ?? []
  if (Array.isArray(value)) return value
  throw invalid(key, 'an array', value)
}

/** A node keeps the low 32 bits of the limit, so -1 asks for as many rows as it gives. */
export function limitParam(params: Params): number {
  const text = textParam(params, 'limit') || '10'
  if (!/^-?\d+$/.test(text)) throw invalid('limit', 'a whole number', params.limit)
  return Math.min(Number(BigInt.asUintN(32, BigInt(text))), MAX_PAGE)
}

export function accountParam(blockchain: Blockchain, params: Params, key: string): Account {
  const name = nameParam(params, key)
  const account = accountOf(blockchain, name)
  if (account) return account
  throw new NodeFault('account_query_exception', `account '${name}' does not exist`)
}
