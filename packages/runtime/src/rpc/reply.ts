import { isRecord, printable, quote } from '@abi2ts/text'
import { exceptionText } from '../errors/exception.ts'
import { RpcError, type RpcErrorKind } from '../errors/index.ts'

// The codes are those of Leap 5.0.3, exceptions.hpp.
const ASSERTION = 3050003
const NUMBERED_ASSERTION = 3050004
const UNKNOWN_ACCOUNT = 3060002
const READ_ONLY_DISABLED = 3100008
/** The node ran out of time for the request, the ABI or the action, so another try may succeed. */
const OUT_OF_TIME = [2, 3015010, 3080004, 3080006]
/**
 * The node cannot load the contract's ABI: it has an unknown type, a duplicate, a cycle, too long a chain or another
 * version. Leap 5.0.3, chain_plugin.hpp: `get_table_rows` loads the ABI even when it is asked for packed rows.
 */
const BAD_ABI = /^30150(?:0[4-9]|1[125-7])$/

/**
 * Returns the body of a node's successful reply, and throws for any other. `isSecret` says that the URL may hold a
 * key. A body that does not come from a node is then not quoted, since a gateway's error may repeat the URL.
 */
export function readReply(
  node: string,
  status: number,
  text: string,
  isSecret: boolean,
): Record<string, unknown> {
  const body = parseJson(text)
  throwIfRefused(node, body, status)
  if (status === 200 && isRecord(body) && !body.error) return body
  const what = /^\s*</.test(text) ? 'an HTML page' : !text ? 'an empty body' : isSecret ? 'text' : quote(text)
  // A 200 that starts like JSON and does not parse was cut short on its way.
  const isCut = status === 200 && body === undefined && /^\s*({|$)/.test(text)
  const kind = isCut ? 'connection' : isOverload(status) || status >= 500 ? 'busy' : 'bad-reply'
  throw new RpcError(kind, `${node} answered HTTP ${status} with ${what}, not a chain API reply`, { status })
}

/** Throws the failure that a node's reply reports, if any. `status` defaults to the one that the body repeats. */
export function throwIfRefused(
  node: string,
  body: unknown,
  status: number = Number(Object(body).code) || 200,
): void {
  const { error, message, processed } = Object(body)
  // A node answers HTTP 200 for a read-only action that fails, and puts the failure into the trace.
  const except = processed?.except
  if (except) throw nodeError(node, status, except.code, exceptionText(except), except.message)
  // Gateways in front of nodes have errors of their own, which lack `what`.
  if (typeof error?.what === 'string') {
    const texts = [error.details?.[0]?.message, error.what, message]
    const detail = texts.find((text) => text && typeof text === 'string') ?? ''
    throw nodeError(node, status, error.code, detail, error.what)
  }
}

/** Returns `result`, or throws if it is `undefined`, which stands for a reply of the wrong shape. */
export function resultOf<T>(node: string, method: string, result: T | undefined): T {
  if (result !== undefined) return result
  throw new RpcError('bad-reply', `${node} sent JSON that is not a ${method} reply`)
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

function isOverload(status: number): boolean {
  return status === 408 || status === 429 || status > 501
}

// Nodes answer 500 for the caller's mistakes too, so only the body tells what is worth a retry.
function nodeError(
  node: string,
  status: number,
  errorCode: unknown,
  detail: string,
  what: unknown,
): RpcError {
  const code = typeof errorCode === 'number' ? errorCode : undefined
  let kind: RpcErrorKind = 'refused'
  let message = `${node} answered HTTP ${status}: ${quote(detail, 500)}`
  // The detail may be no more than the name of a type. `what` then says what is wrong with it.
  if (code && what && typeof what === 'string' && !detail.includes(what)) message += ` (${quote(what, 500)})`
  if (BAD_ABI.test(`${code}`)) message += `. The node refuses the contract's ABI. Run "abi2ts lint" on it.`
  else if (code === ASSERTION || code === NUMBERED_ASSERTION) message = printable(detail)
  // Leap 4.0.6, chain_plugin.cpp: `get_abi` reports an unknown account with the database's own error, which has no code.
  else if (code === UNKNOWN_ACCOUNT || (!code && detail.startsWith('unknown key'))) kind = 'unknown-account'
  else if (isOverload(status) || OUT_OF_TIME.includes(code ?? 0)) kind = 'busy'
  else if (status === 404 || code === READ_ONLY_DISABLED) kind = 'unsupported'
  // Leap 5.0.3, beast_http_session.hpp: a node refuses a Host header that is not its address or one of its aliases.
  else if (!code && detail.includes('HOST header')) {
    kind = 'unsupported'
    message += ". Use the node's own address, such as 127.0.0.1, or set its http-alias."
  }
  return new RpcError(kind, message, { status, code, detail })
}
