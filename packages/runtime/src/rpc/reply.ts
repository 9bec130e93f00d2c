import { isRecord, printable, quote } from '@abi2ts/text'
import { exceptionText } from '../errors/exception.ts'
import { RpcError, type RpcErrorKind } from '../errors/index.ts'

const ASSERTION = 3050003
const NUMBERED_ASSERTION = 3050004
const UNKNOWN_ACCOUNT = 3060002
const READ_ONLY_DISABLED = 3100008
/** A deadline, or a node's time for an ABI or an action, ran out: the call may pass on another try. */
const OUT_OF_TIME = [2, 3015010, 3080004, 3080006]

/** Returns the body of a node's successful reply, and throws for any other. With `isSecret`, only a node is quoted. */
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

/** Throws the failure that a node's reply reports, if any. Without `status`, the reply's own word for it counts. */
export function throwIfRefused(
  node: string,
  body: unknown,
  status: number = Number(Object(body).code) || 200,
): void {
  const { error, message, processed } = Object(body)
  // A read-only action that fails is still HTTP 200.
  const except = processed?.except
  if (except) throw nodeError(node, status, except.code, exceptionText(except))
  // Gateways in front of nodes have errors of their own, which lack `what`.
  if (typeof error?.what === 'string') {
    const texts = [error.details?.[0]?.message, error.what, message]
    throw nodeError(node, status, error.code, texts.find((text) => text && typeof text === 'string') ?? '')
  }
}

/** What a reply was read as. `undefined` stands for one of the wrong shape. */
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
function nodeError(node: string, status: number, errorCode: unknown, detail: string): RpcError {
  const code = typeof errorCode === 'number' ? errorCode : undefined
  let kind: RpcErrorKind = 'refused'
  let message = `${node} answered HTTP ${status}: ${quote(detail, 500)}`
  if (code === ASSERTION || code === NUMBERED_ASSERTION) message = printable(detail)
  // Before Leap 5, the ABI calls report an unknown account as a failed look-up with no code.
  else if (code === UNKNOWN_ACCOUNT || (!code && detail.startsWith('unknown key'))) kind = 'unknown-account'
  else if (isOverload(status) || OUT_OF_TIME.includes(code ?? 0)) kind = 'busy'
  else if (status === 404 || code === READ_ONLY_DISABLED) kind = 'unsupported'
  else if (!code && detail.includes('HOST header')) {
    kind = 'unsupported'
    message += ". Use the node's own address, such as 127.0.0.1, or set its http-alias."
  }
  return new RpcError(kind, message, { status, code, detail })
}
