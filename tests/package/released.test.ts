import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { evaluate, generate } from '../support/abi/modules.ts'
import { seeded } from '../support/abi/random.ts'
import { sample } from '../support/abi/values.ts'
import { nameValue, serveChain } from '../support/node/chain.ts'
import { runBuilt, runNode } from '../support/project/cli.ts'
import { installedProject } from '../support/project/installed.ts'
import { fixture, root } from '../support/project/paths.ts'
import { runTsc, tsconfig } from '../support/project/tsc.ts'

const folder = join(root, 'tests/released')
const words = (text) => text.split(' ').filter(Boolean)
const exportsOf = (code) =>
  [...code.matchAll(/^export (?:type|const|function) ([\w$]+)/gm)].map(([, name]) => name)

const EXACT = { client: true, exact: true, tokens: { XPR: 4 } }
const ORDERS = { key: 'uint64', indexes: { buyer: { position: 2, type: 'name' } } }

/** The options with which each release wrote its modules. */
const OPTIONS = {
  '1.0.0': { 'shop.ts': { client: true }, 'compat.ts': { compat: true } },
  '1.1.0': {
    'shop.ts': { ...EXACT, schemas: true, tables: { orders: ORDERS } },
    'token.ts': { ...EXACT, account: 'eosio.token' },
  },
}
OPTIONS['1.2.0'] = {
  ...OPTIONS['1.1.0'],
  'testnet.ts': { account: 'bell', client: true, network: 'xpr-testnet' },
}

describe.each(readdirSync(folder).filter((name) => /^\d/.test(name)))('release %s', (release) => {
  const read = (path) => readFileSync(join(folder, release, path), 'utf8')
  const entries = Object.entries(JSON.parse(read('exports.json')))
  const modules = readdirSync(join(folder, release)).filter((file) => file.endsWith('.ts'))
  const abi = JSON.parse(read('shop.abi.json'))
  const today = generate(abi, { account: 'shop', client: true, exact: true, schemas: true }).code

  test('each entry still has its values', async () => {
    const script = `for (const entry of ${JSON.stringify(entries.map(([entry]) => entry))})
      console.log(Object.keys(await import(entry)).join(' '))`
    const { stdout } = await runNode(['--input-type=module', '-e', script], installedProject())
    const found = stdout.split('\n').map(words)
    for (const [index, [entry, { values }]] of entries.entries())
      expect(found[index], entry).toEqual(expect.arrayContaining(words(values)))
  })

  /** Its programs, once beside the modules that it wrote and once beside today's. */
  function programs() {
    const abis = { 'token.ts': fixture('eosio.token'), 'testnet.ts': read('project/src/bell.abi.json') }
    const regenerated = (file) =>
      generate(abis[file] ?? abi, { account: 'shop', ...OPTIONS[release][file] }).code
    const files = Object.entries({ stored: read, today: regenerated }).flatMap(([kind, moduleOf]) => [
      ...modules.map((file) => [`${kind}/${file}`, moduleOf(file)]),
      ...readdirSync(join(folder, release, 'programs')).map((file) => [
        `${kind}/programs/${file}`,
        read(`programs/${file}`),
      ]),
    ])
    return Object.fromEntries(files)
  }

  test.each(['stored', 'today'])('its program runs on the %s modules', async (kind) => {
    const dir = installedProject(programs())
    const entryPoints = [join(dir, kind, 'programs/builders.ts')]
    buildSync({ entryPoints, bundle: true, format: 'esm', packages: 'external', outdir: dir })
    expect(await runNode(['builders.js'], dir)).toMatchObject({ code: 0, stderr: '' })
  })

  test.each(['5.0', '5.9', '7'])(
    'its types, modules and programs compile on TypeScript %s',
    async (version) => {
      const files = entries.map(([entry, { types }], index) => [
        `entry${index}.ts`,
        `export type { ${words(types)} } from '${entry}'`,
      ])
      const dir = installedProject({
        ...Object.fromEntries(files),
        ...programs(),
        'tsconfig.json': tsconfig({}, version),
      })
      expect(await runTsc(dir, version)).toEqual([])
    },
  )

  test("its module's names are still generated", () => {
    expect(exportsOf(today)).toEqual(expect.arrayContaining(exportsOf(read('shop.ts'))))
  })

  test("its codecs run on today's runtime, and agree with today's", () => {
    const old = evaluate(read('shop.ts')).shop_codecs.actions
    const now = evaluate(today).shop_codecs.actions
    const random = seeded(11)
    const rare = {
      flags: '101',
      digest: [1, 2, 3, 4],
      a: 1n,
      b: -1n,
      c: 2n,
      d: -2n,
      e: 'ab'.repeat(32),
      lost: null,
    }
    expect(old.rare.decode(old.rare.encode(rare))).toEqual(rare)
    for (let i = 0; i < 100; i++) {
      const { name, type } = random.pick(abi.actions.filter((action) => action.name !== 'rare'))
      const value = sample(abi, type, random, { omit: true })
      const bytes = old[name].encode(value)
      expect(bytes).toEqual(now[name].encode(value))
      expect(old[name].decode(bytes)).toEqual(now[name].decode(bytes))
    }
    expect(() => old['order.place'].encode({ buyer: 'a', lines: [null] })).toThrow(
      'order.place.lines[0]: expected an object, got null',
    )
    expect(() => old['order.place'].encode({ buyer: 'a', lines: [], delivery: ['drone', 1] })).toThrow(
      'order.place.delivery: expected a variant tag',
    )
  })

  test('its builders and its client run', async () => {
    const { shop, shop_pack, shop_client, shop_codecs } = evaluate(read('shop.ts'))
    expect(shop_pack(shop.price([], { id: 7n })).data).toBe('0700000000000000')
    const row = { owner: 'alice', fee: 0.5 }
    const hex = Buffer.from(shop_codecs.tables.settings.encode(row)).toString('hex')
    const { url } = await serveChain([{ table: 'settings', scope: nameValue('shop'), primary: 1n, hex }])
    expect(await shop_client({ url }).table('settings').get(1)).toEqual(row)
  })

  test('its config, snapshot and sidecar open whole', async () => {
    const dir = installedProject()
    cpSync(join(folder, release, 'project'), dir, { recursive: true })
    const text = (path) => readFileSync(join(dir, path), 'utf8')
    expect(await runBuilt('generate', dir)).toMatchObject({ code: 0 })
    expect(await runBuilt('typegen', dir)).toMatchObject({ code: 0 })
    expect(exportsOf(text('src/contracts/token.ts'))).toEqual(
      expect.arrayContaining(['token', 'token_client']),
    )
    expect(text('abis/token.abi.json')).toBe(read('project/abis/token.abi.json'))
    const sidecar = text('src/bell.abi.d.json.ts')
    expect(sidecar.split('\n')[1]).toBe(read('project/src/bell.abi.d.json.ts').split('\n')[1])
    expect(sidecar).toContain('export declare const bells_codecs')
  })
})

test("the exact builders of 1.1.0 refuse what today's do", () => {
  const { shop, shop_at } = evaluate(readFileSync(join(folder, '1.1.0/shop.ts'), 'utf8'))
  expect(() => shop.price([{ actor: '', permission: 'active' }], { id: 1 })).toThrow('authorization[0].actor')
  expect(() => shop_at('').price([], { id: 1 })).toThrow('account: expected a name that is not empty')
  expect(() => shop.price([], { id: JSON.parse('9123456789012001') })).toThrow('price.id')
})
