import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'vitest'
import { BY_NAME, BY_NAME_EXACT } from '../support/abi/by-name.ts'
import { generate } from '../support/abi/modules.ts'
import { WRAPPERS } from '../support/abi/wrappers.ts'
import { runNode } from '../support/project/cli.ts'
import { installedProject } from '../support/project/installed.ts'
import { fixture, fixtureNames, root } from '../support/project/paths.ts'
import { runTsc, tsconfig } from '../support/project/tsc.ts'

const moduleOf = (name, options) =>
  generate(fixture(name), { account: name.replace('-', ''), ...options }).code

const fixturesWith = (modes) =>
  Object.fromEntries(
    Object.entries(modes).flatMap(([mode, options]) =>
      fixtureNames.map((name) => [`${mode}/${name}.ts`, moduleOf(name, options)]),
    ),
  )

const LOOSE = { strict: false, exactOptionalPropertyTypes: false, noUncheckedIndexedAccess: false }

/** The settings that programs on these compilers have. All but the last use `moduleResolution: node`. */
const SETTINGS = {
  'a CommonJS server': { module: 'commonjs', target: 'es2017', declaration: true },
  'a Next.js app': {
    ...LOOSE,
    target: 'es5',
    lib: ['dom', 'esnext'],
    isolatedModules: true,
    skipLibCheck: true,
  },
  'a node16 package': { module: 'node16', moduleResolution: 'node16', declaration: true },
}

test.concurrent.for([
  ['4.6', 'a CommonJS server'],
  ['4.6', 'a Next.js app'],
  ['4.7', 'a CommonJS server'],
])('modules that import nothing compile on TypeScript %s in %s', async ([version, kind], { expect }) => {
  const dir = installedProject({
    ...fixturesWith({ plain: {}, compat: { compat: true } }),
    'plain/use.ts': BY_NAME,
    'tsconfig.json': tsconfig(SETTINGS[kind], version),
  })
  expect(await runTsc(dir, version)).toEqual([])
})

const PROGRAM = `
import { loadContract, stateHistory, unpackAbi } from 'abi2ts/dynamic'
import { CodecError, contractError } from 'abi2ts/runtime'
import { asset, toJson } from 'abi2ts/values'
import { connect } from 'abi2ts/vert'
import { shop, shop_client, shop_codecs, shop_events, shop_pack, shop_schemas } from './exact/shop'

const auth = [{ actor: 'alice', permission: 'active' }]
const lines = [{ item: '7', count: '2' }]
export const action = shop.order_place(auth, { buyer: 'alice', lines, delivery: ['pickup', { store: 'north' }] })
export const decoded = shop_codecs.actions['order.place'].decode(shop_pack(action).data)
export const item: string | undefined = toJson(decoded).lines[0]?.item
export const client = shop_client({ url: 'http://127.0.0.1:1' })
export const owner = async (): Promise<string | undefined> => (await client.table('settings').page({ limit: 1 })).rows[0]?.owner
export const buyers = (reply: object): string[] => shop_events(reply).map((event) => (event.name === 'price' ? '' : event.data.buyer))
export const schema = shop_schemas.actions.price['~standard']
export const loaded = (abi: object) => loadContract(abi).client()
export const loadedEvents = (abi: object) => loadContract(abi).events({})
export const loadedCodec = (abi: object) => loadContract(abi).codecs.actions.transfer
export const structs = (hex: string) => unpackAbi(hex).structs
export const block = (abi: string, message: Uint8Array) => stateHistory(abi).read(message)
export const others = [connect, contractError, asset]

export function wrong() {
  // @ts-expect-error
  shop.price(auth, { id: true })
  // @ts-expect-error
  client.table('nothing')
}

try {
  shop.price(auth, { id: -1 })
} catch (error) {
  console.log(action.data.lines[0]?.count, item, error instanceof CodecError && error.path)
}
`

const ENTRIES = ['', '/vite', '/webpack', '/next']
  .map((entry, i) => `export type E${i} = typeof import('abi2ts${entry}')`)
  .join('\n')

test.concurrent.for([
  ['4.6', 'a CommonJS server'],
  ['4.6', 'a Next.js app'],
  ['4.7', 'a CommonJS server'],
  ['4.7', 'a Next.js app'],
  ['4.7', 'a node16 package'],
  ['4.9', 'a node16 package'],
])('every entry and switch works on TypeScript %s in %s', async ([version, kind], { expect }) => {
  const isServer = kind === 'a CommonJS server'
  const dir = installedProject({
    ...fixturesWith({ exact: { exact: true, client: true, schemas: true } }),
    'package.json': '{"name":"app"}',
    'exact/use.ts': BY_NAME + BY_NAME_EXACT,
    'exact/token.ts': moduleOf('eosio.token', { exact: true }),
    'exact/wrappers.ts': WRAPPERS,
    'stored.ts': readFileSync(join(root, 'tests/released/1.2.0/token.ts'), 'utf8'),
    'main.ts': PROGRAM,
    ...(kind === 'a node16 package'
      ? { 'entries.mts': ENTRIES, 'main-esm.mts': PROGRAM.replace('exact/shop', '$&.js') }
      : { 'entries.ts': ENTRIES }),
    'tsconfig.json': tsconfig({ ...SETTINGS[kind], noEmit: !isServer }, version),
  })
  expect(await runTsc(dir, version)).toEqual([])
  if (isServer)
    expect(await runNode(['main.js'], dir)).toEqual({ code: 0, stdout: '2 7 price.id\n', stderr: '' })
})
