import { isRecord, quote } from '@abi2ts/text'
import { messageOf, NodeFault } from '../node/fault.ts'
import type { Node } from '../node/node.ts'
import { getBlock, getBlockInfo, getInfo } from './blocks.ts'
import { errorReply } from './failure.ts'
import { getAbi, getRawAbi } from './get-abi.ts'
import { getRequiredKeys } from './get-required-keys.ts'
import { getTableByScope } from './get-table-by-scope.ts'
import { getTableRows } from './get-table-rows.ts'
import type { Params } from './params.ts'
import {
  pushTransaction,
  sendReadOnlyTransaction,
  sendTransaction,
  sendTransaction2,
} from './send-transaction.ts'

/** The calls that are served, each with the HTTP status of its success. */
const CALLS = new Map<string, [call: (node: Node, params: Params) => object, status: number]>([
  ['get_table_rows', [getTableRows, 200]],
  ['get_table_by_scope', [getTableByScope, 200]],
  ['get_abi', [getAbi, 200]],
  ['get_raw_abi', [getRawAbi, 200]],
  ['get_info', [getInfo, 200]],
  ['get_block', [getBlock, 200]],
  ['get_block_info', [getBlockInfo, 200]],
  ['get_required_keys', [getRequiredKeys, 200]],
  ['send_read_only_transaction', [sendReadOnlyTransaction, 200]],
  ['push_transaction', [pushTransaction, 202]],
  ['send_transaction', [sendTransaction, 202]],
  ['send_transaction2', [sendTransaction2, 202]],
])

/**
 * Answers one request. The promise rejects only on an abort, and every other failure is an HTTP error, because clients
 * take a rejection for a lost connection and try again.
 */
export async function serve(
  node: Node,
  input: string | URL | Request,
  init: RequestInit = {},
): Promise<Response> {
  const request = typeof input === 'object' && 'url' in input ? input : undefined
  const { body = request?.body, signal = request?.signal } = init
  const text = typeof body === 'string' ? body : await new Response(body).text()
  // If the request was aborted before it was sent, its transaction must not run.
  signal?.throwIfAborted()
  const response = await node.inTurn(() => answer(node, request?.url ?? String(input), text))
  signal?.throwIfAborted()
  return response
}

function answer(node: Node, url: string, body: string): Response {
  try {
    const path = url.replace(/[?#].*/s, '').replace(/^.*?(?=\/v\d+\/)/s, '')
    const [call, status = 200] = CALLS.get(path.replace('/v1/chain/', '')) ?? []
    if (!call) {
      const served = [...CALLS.keys()].join(', ')
      throw new NodeFault('not_emulated', `abi2ts/vert does not serve ${path}. It serves ${served}.`)
    }
    return Response.json(call(node, call === getInfo ? {} : paramsOf(body)), { status })
  } catch (error) {
    return errorReply(error instanceof NodeFault ? error : new NodeFault('not_emulated', messageOf(error)))
  }
}

function paramsOf(body: string): Params {
  let params: unknown
  try {
    params = JSON.parse(body)
  } catch {
    // Text that is no JSON is reported below, in the same way as JSON that is no object.
  }
  if (isRecord(params)) return params
  throw new NodeFault(
    'invalid_http_request',
    `expected a JSON object as the request's body, got ${quote(body)}`,
  )
}
