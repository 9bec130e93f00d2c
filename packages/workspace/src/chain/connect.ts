import { Abi2tsError } from '@abi2ts/runtime/errors'
import type { Fetch } from '@abi2ts/runtime/rpc'
import type { Environment } from '../io/environment.ts'
import { reasonOf } from '../io/errors.ts'

export interface Connection {
  fetch: Fetch
  close(): Promise<void>
}

interface Proxies {
  httpProxy: string
  httpsProxy: string
  noProxy: string
}

/** A `fetch` that honours the proxy variables of `env`. */
export async function connect(env: Environment): Promise<Connection> {
  // As with curl, a proxy's URL may leave out the scheme.
  const proxy = (url = ''): string => (url === '' || url.includes('://') ? url : `http://${url}`)
  const proxies = {
    httpProxy: proxy(env.http_proxy ?? env.HTTP_PROXY),
    httpsProxy: proxy(env.https_proxy ?? env.HTTPS_PROXY),
    noProxy: env.no_proxy ?? env.NO_PROXY ?? '',
  }
  return process.versions.bun ? connectOnBun(proxies) : connectWithUndici(proxies)
}

async function connectWithUndici(proxies: Proxies): Promise<Connection> {
  const { EnvHttpProxyAgent, fetch } = await import('undici')
  try {
    // Many proxies allow CONNECT only to port 443, so a request over plain HTTP is forwarded and not tunnelled.
    const dispatcher = new EnvHttpProxyAgent({ ...proxies, proxyTunnel: false })
    return { fetch: (url, init) => fetch(url, { ...init, dispatcher }), close: () => dispatcher.destroy() }
  } catch (error) {
    // The original error is not attached as the `cause`, because it holds the proxy's URL with its password.
    throw new Abi2tsError(`HTTP_PROXY or HTTPS_PROXY is not a usable proxy URL: ${reasonOf(error)}.`)
  }
}

/** Bun replaces undici with a shim whose agents do nothing. Its own `fetch` takes the proxy as an option. */
function connectOnBun(proxies: Proxies): Connection {
  return {
    fetch(url, init) {
      const proxy = proxyFor(new URL(url), proxies)
      return fetch(url, { ...init, ...(proxy && { proxy }) })
    },
    close: async () => {},
  }
}

/** The proxy for a URL, or `''` for none. It is chosen as undici 7's `EnvHttpProxyAgent` chooses it. */
function proxyFor({ protocol, hostname, port }: URL, { httpProxy, httpsProxy, noProxy }: Proxies): string {
  const isSecure = protocol === 'https:'
  const hosts = [hostname, `${hostname}:${port || (isSecure ? 443 : 80)}`]
  const isExempt = noProxy
    .toLowerCase()
    .split(/[,\s]+/)
    .map((entry) => entry.replace(/^\*?\./, ''))
    .some((entry) => entry === '*' || (entry && hosts.some((host) => `.${host}`.endsWith(`.${entry}`))))
  return isExempt ? '' : (isSecure && httpsProxy) || httpProxy
}
