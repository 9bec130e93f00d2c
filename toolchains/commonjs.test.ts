import { expect, test } from 'vitest'
import { deadUrl } from '../tests/support/node/server.ts'
import { setUp, TOKEN_ABI } from './support/docs.ts'
import { installedProject, toolPath } from './support/project.ts'
import { CHECK, CHECKED, mainFor, SHOP_ABI, serveShop } from './support/shop.ts'

const GENERATE = 'abi2ts -f shop.abi.json --client > shop.ts'

// This is written in two parts, because Vitest would otherwise read it as this file's own environment.
const JSDOM = ['@jest-environment', 'jsdom'].join(' ')

const tsconfig = (options) =>
  JSON.stringify({ compilerOptions: { strict: true, target: 'es2020', types: [], ...options } })

test('Jest runs a module with a client, under Node.js and under jsdom', async () => {
  const { files, commands } = setUp('Jest')
  const { url } = await serveShop()
  const project = await installedProject(
    ['jest', 'ts-jest', 'jest-environment-jsdom', 'typescript', '@types/jest'],
    {
      ...files,
      'token.abi.json': TOKEN_ABI,
      ...SHOP_ABI,
      ...CHECK,
      'tsconfig.json': tsconfig({
        module: 'commonjs',
        esModuleInterop: true,
        types: ['jest'],
        skipLibCheck: true,
      }),
      'node.test.ts': `
      import { check } from './check'
      test('node', async () => expect(await check({ url: '${url}' })).toEqual(${JSON.stringify(CHECKED)}))`,
      'jsdom.test.ts': `/** ${JSDOM} */
      import { check } from './check'
      const body = '{"rows":["0000000000855c34000000000000f83f"],"more":false}'
      const reply = { ok: true, status: 200, headers: new Headers(), text: async () => body }
      test('jsdom', async () => {
        expect([typeof document, typeof fetch]).toEqual(['object', 'undefined'])
        const options = { url: '${url}', fetch: async () => reply as Response }
        expect(await check(options)).toEqual(${JSON.stringify(CHECKED)})
      })`,
    },
  )
  const { output } = await project.run([GENERATE, ...commands].join(' && '))
  expect(output).toMatch(/Tests: +3 passed, 3 total/)
})

test('mocha runs a module with a client through ts-node', async () => {
  const { files, commands } = setUp('Mocha')
  const { url } = await serveShop()
  const project = await installedProject(['mocha', 'ts-node', 'typescript', '@types/mocha', '@types/node'], {
    ...files,
    'token.abi.json': TOKEN_ABI,
    ...SHOP_ABI,
    ...CHECK,
    'tsconfig.json': tsconfig({ module: 'commonjs', types: ['mocha', 'node'] }),
    'test/shop.ts': `
      import { deepStrictEqual } from 'node:assert'
      import { check } from '../check'
      import { token } from '../token'
      it('builds', () => deepStrictEqual(token.unlock([], { id: 7 }).account, 'eosio.token'))
      it('reads', async () => deepStrictEqual(await check({ url: '${url}' }), ${JSON.stringify(CHECKED)})).timeout(0)`,
  })
  expect((await project.run([GENERATE, ...commands].join(' && '))).output).toContain('2 passing')
})

test.each(['typescript', 'typescript-7'])(
  '%s compiles a CommonJS package with --module node16',
  async (tool) => {
    const { url } = await serveShop()
    const project = await installedProject([], {
      ...SHOP_ABI,
      ...CHECK,
      'main.ts': mainFor(url),
      'tsconfig.json': tsconfig({ module: 'node16', outDir: 'out' }),
    })
    project.addTool('typescript', toolPath(tool))
    const { stdout } = await project.run(
      `${GENERATE} && tsc && node --no-experimental-require-module out/main.js`,
    )
    expect(JSON.parse(stdout)).toEqual(CHECKED)
  },
)

test('instanceof holds across the two builds, and tells the classes apart', async () => {
  const project = await installedProject(['typescript'], {
    'main.mjs': `
      import { createRequire } from 'node:module'
      import * as api from 'abi2ts'
      import * as esm from 'abi2ts/runtime'
      const cjs = createRequire(import.meta.url)('abi2ts/runtime')
      const classesOf = (error) =>
        [esm, cjs, api].map((build) => ['Abi2tsError', 'CodecError', 'RpcError'].filter((name) => error instanceof build[name]).join())
      const errors = []
      for (const file of ['./out/shop.mjs', './out/shop.cjs']) {
        const { shop_client, shop_codecs } = await import(file)
        try { shop_codecs.types.line.decode('00') } catch (error) { errors.push(error) }
        errors.push(await shop_client({ url: '${await deadUrl()}', retries: 0 }).table('settings').first().catch((error) => error))
      }
      console.log(JSON.stringify([esm.CodecError === cjs.CodecError, ...[...errors, new Error()].map(classesOf)]))`,
    ...SHOP_ABI,
    'tsconfig.json': tsconfig({ module: 'node16', outDir: 'out', noCheck: true }),
  })
  await project.run(`${GENERATE} && cp shop.ts shop.mts && mv shop.ts shop.cts && tsc`)
  const [codec, rpc, other] = ['Abi2tsError,CodecError', 'Abi2tsError,RpcError', ''].map((text) =>
    Array(3).fill(text),
  )
  expect(JSON.parse((await project.run('node main.mjs')).stdout)).toEqual([
    false,
    codec,
    rpc,
    codec,
    rpc,
    other,
  ])
})

test("a module runs on React Native's globals", async () => {
  const { url } = await serveShop()
  const project = await installedProject(['typescript'], {
    ...SHOP_ABI,
    ...CHECK,
    'main.ts': mainFor(url),
    'tsconfig.json': tsconfig({ module: 'node16', outDir: 'out' }),
    // Node's own `fetch` needs the globals that this script removes, so the script brings a `fetch` of its own. As in
    // React Native, its responses have no body stream.
    'react-native.cjs': `
      const { request } = require('node:http')
      const NodeUrl = URL
      globalThis.fetch = (url, { method, body }) => new Promise((resolve, reject) => {
        request(new NodeUrl(String(url)), { method }, async (reply) => {
          const text = (await reply.toArray()).join('')
          resolve({ ok: reply.statusCode === 200, status: reply.statusCode, headers: new Map(), text: async () => text })
        }).on('error', reject).end(body)
      })
      globalThis.URL = class extends NodeUrl { get pathname() { return super.pathname } }
      URL.canParse = URL.parse = undefined
      delete AbortSignal.prototype.throwIfAborted
      delete AbortSignal.any
      delete AbortSignal.timeout
      for (const name of ['TextDecoder', 'Buffer', 'structuredClone']) delete globalThis[name]`,
  })
  const { stdout } = await project.run(`${GENERATE} && tsc && node --require ./react-native.cjs out/main.js`)
  expect(JSON.parse(stdout)).toEqual(CHECKED)
})
