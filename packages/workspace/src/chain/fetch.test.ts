import { inspect } from 'node:util'
import * as undici from 'undici'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { corpusDir, corpusFiles, replyBody } from '#support/abi/corpus.ts'
import { deadUrl, FAULTS, nodeError, serve, serveAbis } from '#support/node/server.ts'
import { fixture } from '#support/project/paths.ts'
import { fetchAbi } from './fetch.ts'

const shop = fixture('shop')
const fetchShop = (url, options) => fetchAbi('shop', { url, env: {}, ...options })

test.each(['', '/', '/v1/chain', '/v1/chain/get_abi'])(
  'asks get_abi of a URL ending in "%s"',
  async (path) => {
    const node = await serveAbis({ shop })
    expect(await fetchShop(node.url + path)).toMatchObject(shop)
    expect(node.calls).toMatchObject([{ path: '/v1/chain/get_abi', params: { account_name: 'shop' } }])
  },
)

test.each(
  [
    [
      'unknown-account',
      nodeError(400, 3060002, 'x (unknown key)'),
      'account "shop" does not exist on http://127.0.0.1',
    ],
    ['unknown-account', nodeError(500, 0, 'unknown key (eosio::chain::name): shop'), 'does not exist'],
    ['no-contract', { account_name: 'shop' }, 'has no contract'],
    ['refused', nodeError(500, 3015013, 'bad \u001b[2J'), 'answered HTTP 500: "bad \\u001b[2J"'],
    ['bad-reply', [403, '<html>Blocked</html>'], 'answered HTTP 403 with an HTML page'],
    ['bad-reply', [403, { error: { code: 403, message: 'no key' } }], 'not a chain API reply'],
    ['bad-reply', { status: 'ok' }, 'not a get_abi reply'],
    ['bad-reply', [200, ' '.repeat(17 * 2 ** 20)], 'larger than 16 MiB'],
  ].map(([kind, reply, message]) => ({ kind, reply, message })),
)('$kind is not retried: $message', async ({ kind, reply, message }) => {
  const node = await serve(() => reply)
  await expect(fetchShop(node.url)).rejects.toMatchObject({ kind, message: expect.stringContaining(message) })
  expect(node.calls.filter(({ method }) => method === 'get_abi')).toHaveLength(1)
})

test.each(Object.entries(FAULTS))('%s is retried', async (_name, fault) => {
  const node = await serve((call) => (call.count === 1 ? fault(call) : { account_name: 'shop', abi: shop }))
  expect(await fetchShop(node.url)).toMatchObject(shop)
  expect(node.calls).toHaveLength(2)
})

test('a reply that nests too deep is refused', async () => {
  const node = await serve(() => [200, `{"abi":{"structs":[],"x":${'['.repeat(9000)}${']'.repeat(9000)}}}`])
  await expect(fetchShop(node.url)).rejects.toThrow('nests deeper than the limit')
})

test('retries are bounded', async () => {
  const node = await serve(FAULTS[503])
  await expect(fetchShop(node.url)).rejects.toMatchObject({ kind: 'busy', status: 503 })
  expect(node.calls).toHaveLength(3)
})

test.each([
  ['before the headers', () => {}],
  ['in the body', ({ response }) => void response.write('{')],
])('a node that hangs %s times out', async (_when, hang) => {
  const node = await serve(hang)
  await expect(fetchShop(node.url, { timeout: 100, retries: 0 })).rejects.toThrow(
    'did not answer within 100 ms',
  )
})

test('falls over to the next endpoint, and reports each when all fail', async () => {
  const [html, good] = [await serve(() => [502, '<html>']), await serveAbis({ shop })]
  const dead = await deadUrl()
  expect(await fetchShop([dead, html.url, good.url])).toMatchObject(shop)
  await expect(fetchShop([dead, html.url], { retries: 0 })).rejects.toThrow(
    /no connection to .*ECONNREFUSED.*\n.*HTML/,
  )
})

test.each([
  [undefined, 'https://api.rockerone.io'],
  ['xpr-testnet', 'https://testnet.rockerone.io'],
])('network %s is first tried at %s', async (network, origin) => {
  const urls = []
  const fetch = async (url) => {
    urls.push(url)
    return urls.length === 1 ? new Response('', { status: 503 }) : Response.json({ abi: shop })
  }
  await fetchAbi('shop', { network, fetch })
  expect(urls[0]).toBe(`${origin}/v1/chain/get_abi`)
  expect(urls[1]).not.toBe(urls[0])
})

describe.each(['Node.js', 'Bun'])('proxies on %s', (runtime) => {
  /** Bun's `fetch` takes the proxy as an option. This one does too, by way of undici. */
  function setUp() {
    if (runtime !== 'Bun') return
    process.versions.bun = '1'
    vi.stubGlobal('fetch', (url, { proxy, ...init }) =>
      undici.fetch(url, {
        ...init,
        dispatcher: proxy && new undici.ProxyAgent({ uri: proxy, proxyTunnel: false }),
      }),
    )
    onTestFinished(() => {
      delete process.versions.bun
      vi.unstubAllGlobals()
    })
  }

  async function strictProxy() {
    const proxy = await serve(() => ({ account_name: 'shop', abi: shop }))
    const tunnels = []
    proxy.server.on('connect', (request, client) => {
      tunnels.push(request.url)
      client.on('error', () => {}).end('HTTP/1.1 403 Forbidden\r\n\r\n')
    })
    return { ...proxy, tunnels }
  }

  test('plain HTTP is forwarded, HTTPS is tunnelled, and NO_PROXY is honoured', async () => {
    setUp()
    const [node, proxy] = [await serveAbis({ shop }), await strictProxy()]
    const { host } = new URL(node.url)
    const env = { HTTP_PROXY: proxy.url }
    await fetchShop(node.url, { env: { ...env, NO_PROXY: '127.0.0.1:1' } })
    for (const NO_PROXY of ['a.test, 127.0.0.1', host, '*'])
      await fetchShop(node.url, { env: { ...env, NO_PROXY } })
    await expect(fetchShop(`https://${host}`, { env, retries: 0 })).rejects.toThrow('403')
    expect(proxy.calls).toMatchObject([{ path: `${node.url}/v1/chain/get_abi` }])
    expect([node.calls.length, proxy.tunnels]).toEqual([3, [host]])
  })
})

test("a bad proxy URL's password is not shown", async () => {
  const env = { HTTP_PROXY: 'http://me:s3cret@127.0.0.1:x' }
  const error = await fetchShop(await deadUrl(), { env }).catch((error) => error)
  expect(error.message).toContain('not a usable proxy URL')
  expect(inspect(error, { depth: 9 })).not.toContain('s3cret')
})

test('a stored ABI that does not unpack is told from an unknown account', async () => {
  const bytes = Buffer.from('not an ABI')
  const beforeLeap5 = ({ method }) =>
    method === 'get_abi'
      ? nodeError(500, 8, 'read datastream of length 10 over by 101')
      : { account_name: 'old', abi: `${bytes.toString('base64')}=` }
  const { url } = await serveAbis({ shop: bytes, old: beforeLeap5 })
  const attempt = (account) => expect(fetchAbi(account, { url, env: {} })).rejects
  await attempt('shop').toThrow(`account "shop" exists on ${url}, but its ABI is damaged`)
  await attempt('old').toThrow('its ABI is damaged')
  await attempt('nobody').toThrow('does not exist')
})

test.each(['', 'Alice', 'a_b', 'toolongaccountname', 'dot.'])(
  '%j is refused before any request',
  async (account) => {
    const node = await serveAbis({})
    await expect(fetchAbi(account, { url: node.url })).rejects.toThrow('is not an account name')
    expect(node.calls).toEqual([])
  },
)

describe.skipIf(!corpusDir)('corpus', () => {
  test('recorded errors are read as permanent', async () => {
    for (const { file, bytes } of corpusFiles('responses/errors')) {
      const body = replyBody(bytes)
      const node = await serve(() => [body.code, body])
      const kind = /account_query_exception|\.exception\./.test(file) ? 'unknown-account' : 'refused'
      await expect(fetchShop(node.url), file).rejects.toMatchObject({ kind })
    }
  })
})
