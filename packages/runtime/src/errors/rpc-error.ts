import { Abi2tsError } from './base.ts'

export type RpcErrorKind =
  /** No connection, or one that broke before the reply ended. */
  | 'connection'
  | 'timeout'
  /** The node is overloaded or failed for a passing reason. */
  | 'busy'
  /** The reply is not a node's: an HTML page, broken JSON, a wrong shape, too large. */
  | 'bad-reply'
  /** The node does not serve this call, or not under this host name. */
  | 'unsupported'
  | 'unknown-account'
  | 'no-contract'
  /** The node understood the request and turned it down, as with a contract's assertion. */
  | 'refused'
  /** The node cannot page past some rows. */
  | 'incomplete'

export interface RpcErrorDetails {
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
  readonly kind: RpcErrorKind
  /** The HTTP status, if there was a reply. */
  readonly status: number | undefined
  /** The node's own `error.code`, such as 3050003 for an assertion. */
  readonly code: number | undefined
  /** The node's own words, whole and not escaped. */
  readonly detail: string | undefined

  constructor(kind: RpcErrorKind, message: string, details: RpcErrorDetails = {}) {
    super(message, details)
    this.kind = kind
    this.status = details.status
    this.code = details.code
    this.detail = details.detail
  }
}
