import { printable } from '@abi2ts/text'
import { RpcError } from '../errors/index.ts'
import { readReply } from './reply.ts'

/** The part of `fetch` that abi2ts uses. */
export type Fetch = (
  url: string,
  init: { method: string; body: string; signal: AbortSignal },
) => Promise<Reply>

type Reply = Pick<Response, 'status' | 'text'> & Partial<Pick<Response, 'body'>>

export interface Transport {
  fetch: Fetch
  timeout: number
  maxReplyBytes: number
}

/** One POST to one node. The timeout covers the whole reply, body included. */
export async function request(
  { fetch, timeout, maxReplyBytes }: Transport,
  endpoint: string,
  method: string,
  params: object,
  signal: AbortSignal | undefined,
): Promise<Record<string, unknown>> {
  const url = new URL(endpoint)
  url.pathname = `${url.pathname.replace(/(\/v1(\/chain(\/\w+)?)?)?\/*$/, '')}/v1/chain/${method}`
  // Paths and queries can hold API keys, so messages name the origin alone.
  const node = url.origin
  const controller = new AbortController()
  const abort = (): void => controller.abort()
  const timer = setTimeout(abort, Math.min(timeout, 2 ** 31 - 1))
  signal?.addEventListener('abort', abort)
  try {
    // With no Content-Type header this is a simple request, which spares browsers a preflight.
    const init = { method: 'POST', body: JSON.stringify(params), signal: controller.signal }
    const response = await fetch(url.href, init)
    return readReply(node, response.status, await readText(node, response, maxReplyBytes))
  } catch (cause) {
    signal?.throwIfAborted()
    if (cause instanceof RpcError) throw cause
    if (controller.signal.aborted)
      throw new RpcError('timeout', `${node} did not answer within ${timeout} ms`)
    throw new RpcError('connection', `no connection to ${node} (${rootCause(cause)})`, { cause })
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', abort)
  }
}

async function readText(node: string, response: Reply, limit: number): Promise<string> {
  // Some platforms' fetch, such as React Native's, has no streams.
  if (!response.body) return response.text()
  const reader = response.body.getReader()
  const decoder = new TextDecoder()
  let text = ''
  let size = 0
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length
    if (size > limit) {
      await reader.cancel()
      throw new RpcError('bad-reply', `${node} sent a reply larger than ${limit / 2 ** 20} MiB`)
    }
    text += decoder.decode(chunk.value, { stream: true })
  }
  return text + decoder.decode()
}

function rootCause(error: unknown): string {
  const { cause, message, code } = Object(error)
  return cause ? rootCause(cause) : printable(String(message || code || error))
}
