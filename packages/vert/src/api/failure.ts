// The two shapes in which a node reports a failure: an HTTP error, and a trace's `except`.
import type { NodeFault } from '../node/fault.ts'

/** The outer `message` of an error reply. Leap 5.0.3, http_plugin.cpp (`handle_exception`). */
const HEADINGS: Partial<Record<NodeFault['name'], string>> = {
  unknown_block_exception: 'Unknown Block',
  invalid_http_request: 'Invalid Request',
  account_query_exception: 'Account lookup',
  unsatisfied_authorization: 'UnAuthorized',
  tx_duplicate: 'Conflict',
  not_emulated: 'Not Implemented',
}

/**
 * As on a node, the cause is in `details` alone. Code that looks for it in another field fails here as it would there.
 */
export function errorReply({ status, code, name, what, message }: NodeFault): Response {
  const error = { code, name, what, details: [{ message, file: '', line_number: 0, method: '' }] }
  return Response.json(
    { code: status, message: HEADINGS[name] ?? 'Internal Service Error', error },
    { status },
  )
}

/**
 * A trace's `except`. Clients fill each `${key}` in `format` from `data`, so the text goes into `data`, where a `${` in
 * it stays text.
 */
export function exceptOf({ code, name, what, message }: NodeFault): object {
  const prefix = /^assertion failure with message: /.exec(message)?.[0] ?? ''
  const context = { level: 'error', file: '', line: 0, method: '' }
  const entry = { context, format: `${prefix}\${s}`, data: { s: message.slice(prefix.length) } }
  return { code, name, message: what, stack: [entry] }
}
