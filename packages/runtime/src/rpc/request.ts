import { printable } from '@abi2ts/text'
import { RpcError } from '../errors/index.ts'
import { throwIfAborted } from './abort.ts'
import { readBody } from './body.ts'
import { basicAuthorization, type Endpoint } from './endpoint.ts'
import { readReply } from './reply.ts'

/** The part of `fetch` that abi2ts uses. */
export type Fetch = (url: string, init: FetchInit) => Promise<Reply>

interface FetchInit {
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

const MAX_REDIRECTS = 5

/** One POST to one node. The timeout covers the whole reply, redirects and body included. */
export async function request(
  { fetch, timeout, maxReplyBytes }: Transport,
  { origin, path, query, login }: Endpoint,
  method: string,
  params: object,
  signal: AbortSignal | undefined,
): Promise<Record<string, unknown>> {
  // Gateways and `fetch` itself repeat the URL in their errors.
  const isSecret = Boolean(path || query || login)
  const controller = new AbortController()
  const abort = (): void => controller.abort()
  const timer = setTimeout(abort, Math.min(timeout, 2 ** 31 - 1))
  signal?.addEventListener('abort', abort)
  try {
    // With no header this is a simple request, which spares browsers a preflight.
    const init: FetchInit = { method: 'POST', body: JSON.stringify(params), signal: controller.signal }
    if (login) init.headers = { authorization: basicAuthorization(login) }
    for (let url = `${origin}${path}/v1/chain/${method}${query}`, redirects = 0; ; redirects++) {
      // Left to `fetch`, a 301 or 302 would turn the POST into an empty GET.
      let response: Reply & Partial<Omit<Response, 'body'>> = await fetch(url, {
        ...init,
        redirect: 'manual',
      })
      // Browsers hide where a redirect leads until they have followed it.
      if (response.status === 0) response = await fetch(url, init)
      const { status } = response
      const text = await readBody(response, maxReplyBytes)
      if (text === undefined) {
        abort()
        throw new RpcError('bad-reply', `${origin} sent a reply larger than ${maxReplyBytes / 2 ** 20} MiB`)
      }
      const location =
        status > 300 && status < 400
          ? response.headers?.get?.('location')
          : status !== 200 && response.redirected && response.url
      if (!location) return readReply(origin, status, text, isSecret)

      const next = new URL(location, url)
      if (redirects === MAX_REDIRECTS || !/^https?:$/.test(next.protocol))
        throw new RpcError('bad-reply', `${origin} redirects to no node`, { status })
      if (next.origin !== new URL(url).origin) delete init.headers
      url = next.origin + next.pathname + next.search
    }
  } catch (cause) {
    throwIfAborted(signal)
    if (cause instanceof RpcError) throw cause
    if (controller.signal.aborted)
      throw new RpcError('timeout', `${origin} did not answer within ${timeout} ms`)
    const message = `no connection to ${origin} (${rootCause(cause, isSecret)})`
    throw new RpcError('connection', message, isSecret ? {} : { cause })
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', abort)
  }
}

function rootCause(error: unknown, isSecret: boolean): string {
  const { cause, message, code, name } = Object(error)
  return cause
    ? rootCause(cause, isSecret)
    : printable(String(isSecret ? code || name : message || code || error))
}
