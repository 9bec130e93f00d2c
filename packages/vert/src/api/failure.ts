// The two shapes in which a node reports a failure.
import type { NodeFault } from '../node/fault.ts'

const HEADINGS: Partial<Record<NodeFault['name'], string>> = {
  unknown_block_exception: 'Unknown Block',
  invalid_http_request: 'Invalid Request',
  account_query_exception: 'Account lookup',
  unsatisfied_authorization: 'UnAuthorized',
  tx_duplicate: 'Conflict',
  not_emulated: 'Not Implemented',
}

/** The cause is in `details` alone, so code that reads another field learns no more here than on a node. */
export function errorReply({ status, code, name, what, message }: NodeFault): Response {
  const error = { code, name, what, details: [{ message, file: '', line_number: 0, method: '' }] }
  return Response.json(
    { code: status, message: HEADINGS[name] ?? 'Internal Service Error', error },
    { status },
  )
}

/** A trace's `except`. The text is data, or a `${` in it would be taken for a blank. */
export function exceptOf({ code, name, what, message }: NodeFault): object {
  const prefix = /^assertion failure with message: /.exec(message)?.[0] ?? ''
  const context = { level: 'error', file: '', line: 0, method: '' }
  const entry = { context, format: `${prefix}\${s}`, data: { s: message.slice(prefix.length) } }
  return { code, name, message: what, stack: [entry] }
}
