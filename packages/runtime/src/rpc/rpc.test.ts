// biome-ignore-all lint/suspicious/noTemplateCurlyInString: nodes write their formats so
import { inspect } from 'node:util'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { nodeFetch } from '#support/node/node-fetch.ts'
import { deadUrl, failedCheck, failedTrace, serve, serveNode } from '#support/node/server.ts'
import { createRpc, isNodeUrl } from './index.ts'

const LIMIT = 2 ** 20
const ask = async (url, { signal, ...options } = {}) =>
  createRpc({ url, retries: 0, ...options }, LIMIT)('ask', { a: 1 }, (reply) => reply, signal)
const failure = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  )
const withLogin = (url, login = 'demo:s3cret') => url.replace('//', `//${login}@`)
const basic = (login) => `Basic ${Buffer.from(login).toString('base64')}`
const echo = ({ request, params }) => ({ verb: request.method, params, login: request.headers.authorization })
const redirect =
  (status, location) =>
  ({ response }) =>
    void response.writeHead(status, { location }).end('moved')
const echoNode = () => serveNode({ ask: echo })

afterEach(() => vi.unstubAllGlobals())

test("a contract's message comes whole and inert, and ends the call", async () => {
  const text = `say "no" \${s} $& ${'x'.repeat(900)}`
  const [node, next] = [await serveNode({ ask: () => failedCheck(`${text}\u001b`) }), await echoNode()]
  expect(await failure(ask([node.url, next.url]))).toMatchObject({
    kind: 'refused',
    code: 3050003,
    message: `assertion failure with message: ${text}\\u001b`,
  })
  expect(next.calls).toEqual([])
})

test("an action that runs past one node's time goes to the next", async () => {
  const slow = await serveNode({ ask: () => failedTrace(3080004, 'ran for ${time}us', { time: 9 }) })
  expect(await ask([slow.url, (await echoNode()).url])).toMatchObject({ verb: 'POST' })
  await expect(ask(slow.url)).rejects.toMatchObject({ kind: 'busy', detail: 'ran for 9us' })
})

test('a failed Host check is named with its way out, and the next endpoint is asked', async () => {
  const node = await echoNode()
  const alias = node.url.replace('127.0.0.1', 'localhost')
  await expect(ask(alias, { retries: 2 })).rejects.toThrow(/HOST header.*127\.0\.0\.1.*http-alias/)
  expect(node.calls).toHaveLength(1)
  expect(await ask([alias, node.url])).toMatchObject({ verb: 'POST' })
})

describe.each([
  ['the global fetch', undefined],
  ['node-fetch', nodeFetch],
])('with %s', (_name, fetch) => {
  test('a reply is read across chunks, up to the limit', async () => {
    const text = '€'.repeat(100_000)
    expect(await ask((await serve(() => ({ text }))).url, { fetch })).toEqual({ text })
    const endless = await serve(({ response }) => void response.write(' '.repeat(LIMIT + 1)))
    await expect(ask(endless.url, { fetch })).rejects.toThrow('larger than 1 MiB')
  })

  test.each([
    ['demo:s3cret', 'demo:s3cret'],
    ['demo:a%40b%2F%C3%A9', 'demo:a@b/é'],
    ['demo:a@é:100%', 'demo:a@é:100%'],
    ['token', 'token:'],
  ])('the login %s is sent as Basic authentication', async (written, sent) => {
    expect((await ask(withLogin((await echoNode()).url, written), { fetch })).login).toBe(basic(sent))
  })

  test('no error holds the password, the path or the query', async () => {
    const nodes = [
      { url: await deadUrl() },
      await serve(({ path }) => [404, `Cannot POST ${path}`]),
      await serve(({ request }) => void request.socket.destroy()),
      await serve((call) => redirect(301, call.path)(call)),
      await serve((call) => redirect(301, `http://[${call.path}`)(call)),
      await serve(() => [200, '[]']),
    ]
    for (const secret of [withLogin, (url) => `${url}/s3cret`, (url) => `${url}?key=s3cret`]) {
      const urls = nodes.map(({ url }) => secret(url))
      for (const url of [...urls, urls]) {
        const error = await failure(ask(url, { fetch }))
        expect(error.message).toContain('http://127.0.0.1:')
        expect(inspect(error, { depth: 9, showHidden: true })).not.toContain('s3cret')
      }
    }
  })

  test.each([301, 302, 303, 307, 308])(
    'a %i gets the same POST, and its own origin alone the login',
    async (status) => {
      const other = await echoNode()
      const away = await serve(redirect(status, `${other.url}/v1/chain/ask`))
      const home = await serve((call) => (call.path === '/new' ? echo(call) : redirect(status, '/new')(call)))
      const post = { verb: 'POST', params: { a: 1 } }
      expect(await ask(withLogin(away.url), { fetch })).toEqual(post)
      expect(await ask(withLogin(home.url), { fetch })).toEqual({ ...post, login: basic('demo:s3cret') })
      expect(other.calls).toHaveLength(1)
    },
  )

  test.each(['/again', 'data:,{}'])('a redirect to %s is named', async (location) => {
    const { url } = await serve(redirect(301, location))
    await expect(ask(url, { fetch })).rejects.toMatchObject({
      kind: 'bad-reply',
      message: expect.stringContaining('redirect'),
    })
  })
})

test('the path and query are kept', async () => {
  const node = await serve(echo)
  await ask(` ${node.url}/key/v1/chain/get_info/?a=b@c#top`)
  expect(node.calls[0].path).toBe('/key/v1/chain/ask?a=b@c')
})

test.each([
  'ftp://me:s3cret@a',
  'me:s3cret@a',
  'http://me:s3cret/x@a',
  'http://me:s3cret@',
  'a/s3cret',
  'http://a:x?s3cret',
])('%s is refused and not shown', async (url) => {
  const fetch = vi.fn()
  for (const options of [{ url }, { network: url }])
    expect((await failure(ask(undefined, { ...options, fetch }))).stack).not.toContain('s3cret')
  expect([isNodeUrl(url), fetch.mock.calls]).toEqual([false, []])
})

test.each(['http://[::1]:8888', 'HTTPS://Node.test/', 'http://node_1:8888', 'https://münchen.test'])(
  '%s is a node URL',
  (url) => expect(isNodeUrl(url)).toBe(true),
)

describe("on React Native's globals", () => {
  function setUp(text) {
    const unfinished = new Proxy(
      {},
      { get: () => expect.unreachable('URL is not implemented'), set: () => false },
    )
    vi.stubGlobal('URL', new Proxy(URL, { construct: () => unfinished }))
    vi.stubGlobal('TextDecoder', undefined)
    return vi.fn(async () => ({ status: 200, text: async () => text }))
  }
  const oldSignal = (aborted) => Object.assign(new EventTarget(), { aborted })

  test('a call works, with the size limit', async () => {
    const fetch = setUp('{"é":1}')
    expect(await ask('http://u:p@node.test/key?a', { fetch, signal: oldSignal(false) })).toEqual({ é: 1 })
    expect(fetch.mock.calls[0][0]).toBe('http://node.test/key/v1/chain/ask?a')
    await expect(ask('http://node.test', { fetch: setUp(' '.repeat(LIMIT + 1)) })).rejects.toThrow(
      'larger than',
    )
  })

  test('a signal with no reason still aborts with an error', async () => {
    const error = await failure(ask('http://node.test', { fetch: setUp('{}'), signal: oldSignal(true) }))
    expect(error.name).toBe('AbortError')
  })
})

test('with no TextDecoder, as under jsdom, a streamed reply is read', async () => {
  const fetch = async () => ({ status: 200, body: new ReadableStream(), text: async () => '{"a":1}' })
  vi.stubGlobal('TextDecoder', undefined)
  expect(await ask('http://node.test', { fetch })).toEqual({ a: 1 })
})
