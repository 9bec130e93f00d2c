import { isRecord, quote } from '@abi2ts/text'
import { messageOf, NodeFault } from '../node/fault.ts'
import type { Node } from '../node/node.ts'
import { getAbi } from './get-abi.ts'
import { getTableByScope } from './get-table-by-scope.ts'
import { getTableRows } from './get-table-rows.ts'
import type { Params } from './params.ts'
import { sendReadOnlyTransaction } from './send-read-only-transaction.ts'

const CALLS = new Map<string, (node: Node, params: Params) => object>([
  ['get_table_rows', getTableRows],
  ['get_table_by_scope', getTableByScope],
  ['get_abi', getAbi],
  ['send_read_only_transaction', sendReadOnlyTransaction],
])

/** Only an abort rejects. Clients take any other rejection for a lost connection, and try again. */
export async function serve(
  node: Node,
  input: string | URL | Request,
  init: RequestInit = {},
): Promise<Response> {
  const request = typeof input === 'object' && 'url' in input ? input : undefined
  const { body = request?.body, signal = request?.signal } = init
  const text = typeof body === 'string' ? body : await new Response(body).text()
  const response = await node.inTurn(() => answer(node, request?.url ?? String(input), text))
  signal?.throwIfAborted()
  return response
}

function answer(node: Node, url: string, body: string): Response {
  try {
    const path = url.replace(/[?#].*/s, '').replace(/^.*?(?=\/v\d+\/)/s, '')
    const call = CALLS.get(path.replace('/v1/chain/', ''))
    if (!call) {
      const served = [...CALLS.keys()].join(', ')
      throw new NodeFault('not_emulated', `abi2ts/vert does not serve ${path}. It serves ${served}.`)
    }
    return Response.json(call(node, paramsOf(body)))
  } catch (error) {
    const fault = error instanceof NodeFault ? error : new NodeFault('not_emulated', messageOf(error))
    const { status, code, name, message } = fault
    const details = [{ message, file: '', line_number: 0, method: '' }]
    return Response.json({ code: status, message, error: { code, name, what: message, details } }, { status })
  }
}

function paramsOf(body: string): Params {
  let params: unknown
  try {
    params = JSON.parse(body)
  } catch {
    // Reported below, like JSON of another shape.
  }
  if (isRecord(params)) return params
  throw new NodeFault(
    'invalid_http_request',
    `expected a JSON object as the request's body, got ${quote(body)}`,
  )
}
