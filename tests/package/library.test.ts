import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { generate } from '../support/abi/modules.ts'
import { nameValue, serveChain } from '../support/node/chain.ts'
import { runNode } from '../support/project/cli.ts'
import { installedProject } from '../support/project/installed.ts'
import { npm } from '../support/project/npm.ts'
import { fixtureText, root, scratchDir, writeFiles } from '../support/project/paths.ts'
import { runTsc, tsconfig } from '../support/project/tsc.ts'

// A library that ships a module. It keeps abi2ts among its devDependencies, and tsdown bundles the runtime.

const TSDOWN_ARGS = 'src/index.ts --dts --format esm,cjs --platform neutral'.split(' ')
const options = { account: 'shop', exact: true, client: true, schemas: true, tokens: { XPR: 4 } }
const tables = { orders: { key: 'uint64', indexes: { buyer: { position: 2, type: 'name' } } } }

const LIBRARY = {
  'package.json': JSON.stringify({
    name: 'shop-sdk',
    version: '1.0.0',
    type: 'module',
    files: ['dist'],
    exports: { import: './dist/index.js', require: './dist/index.cjs' },
    devDependencies: { abi2ts: '*' },
  }),
  'tsconfig.json': tsconfig(),
  'src/shop.ts': generate(fixtureText('shop'), { ...options, tables }).code,
  'src/index.ts': `export * from './shop'
    export { CodecError, contractError, RpcError } from 'abi2ts/runtime'
    export { toJson } from 'abi2ts/values'`,
}

const PROGRAM = `
import { CodecError, shop, shop_client, shop_codecs, shop_pack, toJson } from 'shop-sdk'

declare const process: { argv: string[] }
const auth = [{ actor: 'alice', permission: 'active' }]

async function main() {
  const client = shop_client({ url: process.argv[2] })
  const { rows } = toJson(await client.table('settings').page({ limit: 5 }))
  const owner: string | undefined = rows[0]?.owner
  const id: bigint = shop_codecs.actions.price.decode(shop_pack(shop.price(auth, { id: 7 })).data).id
  const isRefused = await client.table('orders').by('buyer').get('Bob').catch((error) => error instanceof CodecError)
  console.log(owner, id, isRefused)
}
main()

export function wrong() {
  // @ts-expect-error
  shop.price(auth, { id: -1 })
  // @ts-expect-error
  shop_client().table('nothing')
}
`

const app = scratchDir({ 'package.json': '{"name":"app"}', 'esm.mts': PROGRAM, 'cjs.cts': PROGRAM })

beforeAll(async () => {
  const library = installedProject(LIBRARY)
  const build = await runNode([join(root, 'node_modules/tsdown/dist/run.mjs'), ...TSDOWN_ARGS], library)
  expect(build).toMatchObject({ code: 0 })
  npm(app, 'install', '--offline', '--no-audit', join(library, npm(library, 'pack')))
})

// The scratch folders lie inside this repository, where an import that was left over would still resolve.
test('it installs and imports nothing else', () => {
  const { packages } = JSON.parse(readFileSync(join(app, 'package-lock.json'), 'utf8'))
  expect(Object.keys(packages)).toEqual(['', 'node_modules/shop-sdk'])
  for (const file of ['index.js', 'index.cjs', 'index.d.ts', 'index.d.cts']) {
    const code = readFileSync(join(app, 'node_modules/shop-sdk/dist', file), 'utf8').replace(
      /\/\*.*?\*\//gs,
      '',
    )
    expect(code, file).not.toMatch(/^import\b|\b(?:from |require\(|import\()["']|<reference/m)
  }
})

test.each(['5.0', '7'])("its users' code compiles on TypeScript %s, and runs", async (version) => {
  const emit = { module: 'node16', moduleResolution: 'node16', verbatimModuleSyntax: false, noEmit: false }
  writeFiles(app, { 'tsconfig.json': tsconfig(emit, version) })
  expect(await runTsc(app, version)).toEqual([])
  const hex = '0000000000855c34000000000000e03f'
  const { url } = await serveChain([{ table: 'settings', scope: nameValue('shop'), primary: 1n, hex }])
  for (const file of ['esm.mjs', 'cjs.cjs'])
    expect(await runNode([file, url], app)).toMatchObject({ stdout: 'alice 7n true\n', stderr: '' })
})
