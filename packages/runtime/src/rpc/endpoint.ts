import { describeValue } from '@abi2ts/text'

/** A node's URL, taken apart. Every part but `origin` may hold a secret, and must not appear in any message. */
export interface Endpoint {
  origin: string
  /** What stands before `/v1/chain`. */
  path: string
  query: string
  /** `user:password`, as the URL spells it. */
  login: string
}

// `URL` is not used, because React Native's accepts any text, and its getters throw or give wrong answers.
const NODE_URL =
  /^(https?:)\/*(?:([^/?#]*)@)?((?:\[[\da-f:.]+\]|[^\s/?#@:\\[]+)(?::\d{0,5})?)(\/[^?#]*)?(\?[^#]*)?(?:#|$)/i

export function parseEndpoint(url: unknown): Endpoint | undefined {
  const [, scheme, login = '', host, path = '', query = ''] =
    (typeof url === 'string' && NODE_URL.exec(url.trim())) || []
  return scheme
    ? { origin: `${scheme}//${host}`, path: path.replace(/(\/v1(\/chain(\/\w+)?)?)?\/*$/, ''), query, login }
    : undefined
}

export function isNodeUrl(url: unknown): url is string {
  return parseEndpoint(url) !== undefined
}

/**
 * Describes a value that may be a URL, for a message. Text that could hold a password, a path or a query is not shown.
 */
export function describeUrl(value: unknown): string {
  return typeof value === 'string' && /[@/?]/.test(value) ? 'the given URL' : describeValue(value)
}

export function basicAuthorization(login: string): string {
  // `btoa` wants one character for each byte. So the login is first percent-encoded as UTF-8, keeping the escapes that
  // it already has, and `unescape` then turns each escape into one character.
  const bytes = unescape(encodeURI(login).replace(/%25(?=[\da-f]{2})/gi, '%'))
  return `Basic ${btoa(login.includes(':') ? bytes : `${bytes}:`)}`
}
