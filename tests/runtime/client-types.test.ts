import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { generate } from '../support/abi/modules.ts'
import { installedProject } from '../support/project/installed.ts'
import { root } from '../support/project/paths.ts'
import { runTsc, tsconfig, typeErrors } from '../support/project/tsc.ts'

const released = (path) => readFileSync(join(root, 'tests/released', path), 'utf8')
const abi = released('1.1.0/shop.abi.json')
const indexes = { buyer: { position: 2, type: 'name' }, hash: { position: 3, type: 'sha256' } }
const tables = { orders: { key: 'uint64', indexes }, settings: { scope: 'symbol_code' } }

/** Code that compiled on 1.1.0. Its mocks take their parameters' types from the released ones. */
const mocks = (module) => `
import type { Client, ClientOptions, DeclaredClient, Index, IndexKeys, Key64, Query, Table } from 'abi2ts/runtime'
import { type shop_Client, type shop_Codecs, shop_client } from './${module}'

const plain = (key: number | bigint | string | undefined) => BigInt(key ?? 0)
async function* none() {}
export const table: Table<never> = {
  get: async (key) => void plain(key),
  first: async (query) => void plain(query?.from),
  all: async () => [],
  rows: none,
}
export const index: Index<never, string> = { get: async (key) => void key.length, first: async () => undefined, all: async () => [], rows: none }
export class Mock implements Client<shop_Codecs> {
  table = (_name: string, _scope?: number | bigint | string) => table
  scopes = none
  read = () => Promise.reject()
}
export const client: Client<shop_Codecs> = { table: (_name, scope) => (plain(scope), table), scopes: none, read: () => Promise.reject() }
export const declared: DeclaredClient<shop_Codecs, unknown> = { table: () => table as never, scopes: none, read: client.read }
export const clients: shop_Client[] = [
  { table: () => table as never, scopes: none, read: client.read },
  shop_client({ network: 'xpr' } satisfies ClientOptions),
]
export const returned: ReturnType<typeof shop_client> = clients[0]!
export const opener: typeof shop_client = (options) => (options?.account?.length, returned)
// @ts-expect-error no client
export const wrong: typeof shop_client = () => 5
export const given: Parameters<typeof shop_client> = [{ network: 'xpr' }]
export const reads = (a: Key64, b: IndexKeys['sha256'], c: Query) => [plain(a), b.length, plain(c.to)]
export const real: Table<unknown> = shop_client().table('orders')
`

const USE = `
import { JsonRpc } from '@proton/js'
import * as proton from '@proton/link'
import { APIClient, Asset, Checksum256, Float64, Name, TimePoint, UInt64 } from '@wharfkit/antelope'
import type { DeclaredClient, FullDeclaredClient, FullTable, Index, Page, RpcFunction } from 'abi2ts/runtime'
import { type shop_Client, shop_client as declared } from './declared'
import { type shop_Codecs, shop_client, shop_verify } from './plain'

type Order = ReturnType<shop_Codecs['tables']['orders']['decode']>
const [rpc, api] = [new JsonRpc([]), new APIClient({ url: '' })]
const own: RpcFunction = (method, params) => rpc.fetch(\`/v1/chain/\${method}\`, params)
shop_verify({ rpc: own })
const shop = shop_client({ rpc: (method, params) => api.call({ path: \`/v1/chain/\${method}\`, params }) })
const other = declared().at('a').at(Name.from('b'))
const orders = other.table('orders')
const cursor = new URLSearchParams().get('cursor')

export const table: FullTable<Order> = shop.at(proton.Name.from('a')).table('orders', Name.from('a'))
type Declared = { orders: { key: 'uint64'; indexes: { buyer: { position: 2; type: 'name' } } }; settings: { scope: 'name' } }
export const narrow = (full: FullDeclaredClient<shop_Codecs, Declared>): DeclaredClient<shop_Codecs, Declared> => full
export const released: shop_Client[] = [declared(), other]
export const index: Index<Order, string> = orders.by('buyer')
export const pages: Promise<Page<Order>>[] = [
  table.page({ limit: 20, cursor }),
  table.page({ limit: 1, from: 1.5, index: { position: 2, type: 'float64' } }),
  orders.page({ limit: 20, from: UInt64.from(1), reverse: true }),
  orders.page({ limit: 1, from: 'ab', index: { position: 3, type: 'sha256' } }),
  orders.by('buyer').page({ from: Name.from('bob'), to: 'bob', limit: 20, cursor: undefined }),
]
export const rows: Promise<Order | undefined>[] = [
  ...[Name.from('a'), UInt64.from(1), Asset.Symbol.from(''), Asset.SymbolCode.from('')].map((key) => table.get(key)),
  ...[proton.Name.from('a'), proton.UInt64.from(1), proton.Asset.from('').symbol.code].map((key) => table.get(key)),
  table.get(Float64.from(1), { index: { position: 2, type: 'float64' } }),
  orders.get(proton.UInt64.from(1)),
  orders.by('hash').get(Checksum256.from('')),
  orders.by('hash').first({ from: proton.Checksum256.from('') }),
]
other.table('settings', Asset.SymbolCode.from('XPR'))
other.scopes('settings', { from: 'XPR' })
shop.scopes('orders', { from: Name.from('bob') })
${[
  'table.page({ cursor })',
  "table.page({ limit: 1, from: 'a', index: { position: 2, type: 'float64' } })",
  "table.get(Asset.from(''))",
  'table.get(TimePoint.from(0))',
  "table.get(Checksum256.from(''))",
  "orders.get(Name.from('a'))",
  "other.table('settings')",
  "other.table('settings', Name.from('a'))",
  "other.scopes('settings', { from: 5 })",
  'shop.at(UInt64.from(1))',
  "orders.by('buyer').page({ limit: 1, from: UInt64.from(1) })",
  'shop_client({ rpc })',
]
  .map((line) => `// @ts-expect-error\n${line}`)
  .join('\n')}
`

const paths = {
  'abi2ts/runtime': [join(root, 'dist/runtime.d.ts')],
  ...Object.fromEntries(
    ['@proton/js', '@proton/link', '@wharfkit/antelope'].map((name) => [
      name,
      [join(root, 'tests/node_modules', name)],
    ]),
  ),
}
const modules = {
  'plain.ts': generate(abi, { account: 'shop', client: true }).code,
  'declared.ts': generate(abi, { account: 'shop', client: true, tables }).code,
}

test.each(['5.0', '7'])('mocks of the released types compile on TypeScript %s', async (version) => {
  const files = { ...modules, 'first.ts': released('1.0.0/shop.ts'), 'second.ts': released('1.1.0/shop.ts') }
  const users = Object.keys(files).map((file) => [`mock-${file}`, mocks(file.slice(0, -3))])
  expect(await typeErrors({ ...files, ...Object.fromEntries(users) }, { version })).toEqual([])
})

test.each(['5.0', '5.9', '7'])(
  "rpc, at, page and the libraries' keys are typed on TypeScript %s",
  async (version) => {
    expect(await typeErrors({ ...modules, 'use.ts': USE }, { version, paths, skipLibCheck: true })).toEqual(
      [],
    )
  },
)

const EXPORTS = `
import { toJson } from 'abi2ts/values'
import { shop_client as declared } from './declared'
import { shop_client } from './plain'

export const [plain, other] = [shop_client().at('a'), declared().at('a')]
export const [table, orders] = [plain.table('orders'), other.table('orders')]
export const [buyer, hash] = [orders.by('buyer'), orders.by('hash')]
export const open = shop_client
export const spread = [{ ...plain }, { ...table }, { ...buyer }] as const
export const route = async () => [await buyer.page({ limit: 1 }), toJson(await table.page({ limit: 1 }))] as const
`

test.each(['5.0', '7'])(
  'a program can emit declarations of what it gets, on TypeScript %s',
  async (version) => {
    const options = {
      declaration: true,
      noEmit: false,
      emitDeclarationOnly: true,
      outDir: 'out',
      skipLibCheck: true,
    }
    const dir = installedProject({
      ...modules,
      'use.ts': EXPORTS,
      'tsconfig.json': tsconfig(options, version),
    })
    expect(await runTsc(dir, version)).toEqual([])
  },
)

// `abi2ts/runtime` declares its types by itself, apart from the other entries.
const ACROSS = `
import type * as main from 'abi2ts'
import { loadContract } from 'abi2ts/dynamic'
import type * as rt from 'abi2ts/runtime'

type Codecs = Record<'actions' | 'tables' | 'results', Record<string, rt.Codec<unknown, unknown>>>
const contract = loadContract({}, 'a')
declare const options: rt.ClientOptions
// @ts-expect-error A config file holds no connection.
export const config: main.Config = { rpc: async () => ({}) }
export const codecs: Codecs = contract.codecs
export const clients: [rt.FullClient<Codecs>, rt.Client<Codecs>] = [contract.client(options), contract.client()]
export const errors = (a: main.Abi2tsError, b: rt.Abi2tsError, c: main.RpcError, d: rt.RpcError): [typeof b, typeof a, typeof d, typeof c] => [a, b, c, d]
`

test("the other entries' values fit the runtime's types", async () => {
  const dir = installedProject({ 'use.ts': ACROSS, 'tsconfig.json': tsconfig({ skipLibCheck: true }) })
  expect(await runTsc(dir)).toEqual([])
})
