import { printable } from '@abi2ts/text'
import { RpcError } from '../errors/index.ts'
import { throwIfAborted, untilAborted } from './abort.ts'
import { readBody } from './body.ts'
import { basicAuthorization, type Endpoint } from './endpoint.ts'
import { readReply } from './reply.ts'

/** The part of `fetch` that abi2ts uses. */
export type Fetch = (url: string, init: FetchInit) => Promise<Reply>

// A type alias, so that a program with `declaration: true` can write it out without importing it.
type FetchInit = {
  method: string
  body: string
  signal: AbortSignal
  headers?: Record<string, string>
  redirect?: 'manual' | 'follow'
}

type Reply = Pick<Response, 'status' | 'text'> & { body?: unknown }

export interface Transport {
  fetch: Fetch
  timeout: number
  maxReplyBytes: number
}

/** What a failed request tells its caller, besides the error. */
export interface Advice {
  /** The milliseconds that the reply's `Retry-After` header asks for. */
  retryAfter?: number
}

const MAX_REDIRECTS = 5

/** Sends one POST to one node. The timeout covers the whole reply, with its redirects and its body. */
export async function request(
  { fetch, timeout, maxReplyBytes }: Transport,
  { origin, path, query, login }: Endpoint,
  method: string,
  params: object,
  signal: AbortSignal | undefined,
  advice: Advice,
): Promise<Record<string, unknown>> {
  // These parts of a URL may hold an API key. Gateways and `fetch` repeat the URL in their errors, so those are not shown.
  const isSecret = Boolean(path || query || login)
  const controller = new AbortController()
  const abort = (): void => controller.abort()

  async function exchange(): Promise<Record<string, unknown>> {
    // A request without headers is a "simple" one for CORS, so a browser sends no preflight.
    const init: FetchInit = { method: 'POST', body: JSON.stringify(params), signal: controller.signal }
    if (login) init.headers = { authorization: basicAuthorization(login) }
    for (let url = `${origin}${path}/v1/chain/${method}${query}`, redirects = 0; ; redirects++) {
      // If `fetch` followed a 301 or 302 itself, it would turn the POST into a GET without a body.
      let response: Reply & Partial<Omit<Response, 'body'>> = await fetch(url, {
        ...init,
        redirect: 'manual',
      })
      // A browser gives status 0 for a redirect, and tells where it leads only after following it.
      if (response.status === 0) response = await fetch(url, init)
      const { status, headers } = response
      const text = await readBody(response, maxReplyBytes)
      if (text === undefined)
        throw new RpcError('bad-reply', `${origin} sent a reply larger than ${maxReplyBytes / 2 ** 20} MiB`)
      const location =
        status > 300 && status < 400
          ? headers?.get?.('location')
          : status !== 200 && response.redirected && response.url
      if (!location) {
        advice.retryAfter = parseRetryAfter(headers?.get?.('retry-after') ?? '')
        return readReply(origin, status, text, isSecret)
      }

      const next = new URL(location, url)
      if (redirects === MAX_REDIRECTS || !/^https?:$/.test(next.protocol))
        throw new RpcError('bad-reply', `${origin} redirects to no node`, { status })
      if (next.origin !== new URL(url).origin) delete init.headers
      url = next.origin + next.pathname + next.search
    }
  }

  // A timer of 2^31 ms or more would fire at once.
  const timer = setTimeout(abort, Math.min(timeout, 2 ** 31 - 1))
  signal?.addEventListener('abort', abort)
  try {
    // A program's own `fetch` may ignore the signal, and the wait must end all the same.
    return await untilAborted(exchange(), controller.signal)
  } catch (cause) {
    const isLate = controller.signal.aborted
    // This closes the connection of a reply that was too large to read to its end.
    abort()
    throwIfAborted(signal)
    if (cause instanceof RpcError) throw cause
    if (isLate) throw new RpcError('timeout', `${origin} did not answer within ${timeout} ms`)
    const message = `no connection to ${origin} (${rootCause(cause, isSecret)})`
    throw new RpcError('connection', message, isSecret ? {} : { cause })
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', abort)
  }
}

/**
 * The wait in milliseconds, or 0 for a header that is missing or unreadable. It holds seconds or a date.
 * A browser shows it to a page of another origin only if the server lists it in `Access-Control-Expose-Headers`.
 */
function parseRetryAfter(header: string): number {
  return (Number.isNaN(+header) ? Date.parse(header) - Date.now() : +header * 1000) || 0
}

function rootCause(error: unknown, isSecret: boolean): string {
  const { cause, message, code, name } = Object(error)
  return cause
    ? rootCause(cause, isSecret)
    : printable(String(isSecret ? code || name : message || code || error))
}
