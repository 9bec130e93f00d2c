import { isRecord, quote } from '@abi2ts/text'
import { RpcError, type RpcErrorKind } from '../errors/index.ts'

const UNKNOWN_ACCOUNT = 3060002
const READ_ONLY_DISABLED = 3100008
/** A deadline, or the ABI serializer's time budget, ran out: the same call may pass next time. */
const OUT_OF_TIME = [2, 3015010, 3080006]

/** Returns the body of a node's successful reply, and throws for any other. */
export function readReply(node: string, status: number, text: string): Record<string, unknown> {
  const body = parseJson(text)
  if (status === 200 && isRecord(body) && !body.error) return body
  // Gateways in front of nodes have errors of their own, which lack `what`.
  if (isRecord(body) && isRecord(body.error) && 'what' in body.error)
    throw nodeError(node, status, body.error)
  const what = /^\s*</.test(text) ? 'an HTML page' : text ? quote(text) : 'an empty body'
  // A 200 that starts like JSON and does not parse was cut short on its way.
  const isCut = status === 200 && body === undefined && /^\s*({|$)/.test(text)
  const kind = isCut ? 'connection' : isOverload(status) || status >= 500 ? 'busy' : 'bad-reply'
  throw new RpcError(kind, `${node} answered HTTP ${status} with ${what}, not a chain API reply`, { status })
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
function nodeError(node: string, status: number, error: Record<string, unknown>): RpcError {
  const code = typeof error.code === 'number' ? error.code : undefined
  const first = Array.isArray(error.details) ? error.details[0] : undefined
  const cause = [first?.message, error.what].find((text) => typeof text === 'string') ?? ''
  let kind: RpcErrorKind = 'refused'
  // Before Leap 5, the ABI calls report an unknown account as a failed look-up with no code.
  if (code === UNKNOWN_ACCOUNT || (!code && cause.startsWith('unknown key'))) kind = 'unknown-account'
  else if (isOverload(status) || OUT_OF_TIME.includes(code ?? 0)) kind = 'busy'
  else if (status === 404 || code === READ_ONLY_DISABLED) kind = 'unsupported'
  return new RpcError(kind, `${node} answered HTTP ${status}: ${quote(cause, 500)}`, { status, code })
}
