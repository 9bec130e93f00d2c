import { Abi2tsError } from './base.ts'

/**
 * Why a call to a node failed. After `connection`, `timeout` and `busy`, the client tries the other endpoints and then
 * this one again. After `bad-reply` and `unsupported`, it tries only the others. Any other kind is thrown at once.
 */
export type RpcErrorKind =
  /** No connection, or one that broke before the reply ended. */
  | 'connection'
  /** The reply did not end within `timeout`. */
  | 'timeout'
  /** The node is overloaded, limits its rate, or failed for another temporary reason. */
  | 'busy'
  /** The reply is not a node's: an HTML page, broken JSON, a wrong shape, too large. */
  | 'bad-reply'
  /** The node does not serve this call, or not under this host name. */
  | 'unsupported'
  /** The chain has no such account. */
  | 'unknown-account'
  /** The account exists, but has no ABI. */
  | 'no-contract'
  /** The node understood the request and turned it down, as with a contract's assertion. */
  | 'refused'
  /** The table cannot be read in full, because the node cannot page past some of its rows. */
  | 'incomplete'

// A type alias, so that a program with `declaration: true` can write it out without importing it.
export type RpcErrorDetails = {
  status?: number | undefined
  code?: number | undefined
  detail?: string | undefined
  cause?: unknown
}

/** A call to a node that failed. */
export class RpcError extends Abi2tsError {
  protected static override get brand(): string {
    return 'abi2ts/RpcError'
  }

  override name = 'RpcError'
  /** Why the call failed. */
  readonly kind: RpcErrorKind
  /** The HTTP status, if there was a reply. */
  readonly status: number | undefined
  /** The node's own `error.code`, such as 3050003 for an assertion. */
  readonly code: number | undefined
  /** The node's own message, in full. It is not escaped, so treat it as untrusted. */
  readonly detail: string | undefined

  constructor(kind: RpcErrorKind, message: string, details: RpcErrorDetails = {}) {
    super(message, details)
    this.kind = kind
    this.status = details.status
    this.code = details.code
    this.detail = details.detail
  }
}
