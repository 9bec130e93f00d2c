import { createRequire } from 'node:module'
import * as wharfkit from '@wharfkit/antelope'
import { describe, expect, test } from 'vitest'
import { abiOf } from '../support/abi/abis.ts'
import { generate, load } from '../support/abi/modules.ts'
import { seeded } from '../support/abi/random.ts'
import { sample } from '../support/abi/values.ts'
import { served } from '../support/clients/clients.ts'
import { protonRequest, SIGNER, wharfkitSession } from '../support/clients/wallets.ts'
import { fixture } from '../support/project/paths.ts'
import { typeErrors } from '../support/project/tsc.ts'

// `@proton/link` loads only in a bundler. These are the classes that it exports.
const proton = createRequire(createRequire(import.meta.url).resolve('@proton/link'))('@greymass/eosio')

const EXACT = { exact: true, tokens: { XPR: 4 } }

const USE = `
import type * as proton from '@proton/link'
import type { LinkSession } from '@proton/web-sdk'
import type * as wharfkit from '@wharfkit/antelope'
import type { Session } from '@wharfkit/session'
import { builtins } from './builtins'
import { recursive, type PlantInput } from './recursive'
import { shop, type PlaceOrderInput } from './shop'
import { token, token_at, type Authorization, type TransferInput, type XPRAction } from './token'
declare const session: Session, link: LinkSession, flag: boolean
declare const auth: Authorization[], transfer: TransferInput, order: PlaceOrderInput, plant: PlantInput

const action: XPRAction<'transfer'> = token.transfer([session.permissionLevel], { ...transfer, from: session.actor })
session.transact({ action })
link.transact({ actions: [token.transfer([link.auth], { ...transfer, from: link.auth.actor })] })
token.transfer([{ actor: session.actor, permission: 'active' }], transfer)
token.transfer(flag ? auth : [link.auth], flag ? transfer : { ...transfer, to: session.actor })
token[flag ? 'open' : 'close']([link.auth], { owner: session.actor, symbol: '4,XPR', ram_payer: 'a' })
export const elsewhere: string = token_at(session.actor).transfer(auth, transfer).account
export const generic = <N extends string>(to: N) => token.transfer([link.auth], { ...transfer, from: session.actor, to })
export const held = <N extends wharfkit.Name>(to: N) => token.transfer(auth, { ...transfer, to })
// @ts-expect-error
token.transfer([session.permissionLevel], { ...transfer, from: session.actor, to: 'BOB' })
// @ts-expect-error
token.transfer([link.auth, { actor: 'BOB', permission: 'active' }], transfer)
// @ts-expect-error
token.transfer([{ actor: flag ? session.actor : '', permission: 'active' }], transfer)
// @ts-expect-error
token.transfer(auth, { ...transfer, from: session.actor, memmo: '' })
// @ts-expect-error
token.transfer(auth, { from: session.actor, to: 'bob', memo: '' })
`

const useOf = (lib) => `
export function ${lib}Values(v: {
  name: ${lib}.Name, asset: ${lib}.Asset, symbol: ${lib}.Asset.Symbol, code: ${lib}.Asset.SymbolCode, small: ${lib}.UInt8,
  big: ${lib}.Int128, varint: ${lib}.VarUInt, float: ${lib}.Float64, wide: ${lib}.Float128, time: ${lib}.TimePoint,
  second: ${lib}.TimePointSec, bytes: ${lib}.Bytes, hash: ${lib}.Checksum256, key: ${lib}.PublicKey, secret: ${lib}.PrivateKey,
  signature: ${lib}.Signature, extended: ${lib}.ExtendedAsset, variant: ${lib}.Variant, anyName: ${lib}.NameType,
  anyAsset: ${lib}.AssetType, level: ${lib}.PermissionLevelType, line: ${lib}.Struct & { item: ${lib}.UInt64, count: ${lib}.UInt16 },
}, all: Parameters<typeof builtins.all>[1]) {
  builtins.all(auth, {
    ...all, name: v.name, asset: v.asset, symbol: v.symbol, symbol_code: v.code, uint8: v.small, uint64: v.small, int128: v.big,
    varuint32: v.varint, float64: v.float, float128: v.wide, time_point: v.time, time_point_sec: v.second, bytes: v.bytes,
    checksum256: v.hash, public_key: v.key, signature: v.signature, extended_asset: v.extended,
  })
  token.transfer([v.level], { from: v.anyName, to: v.name, quantity: v.anyAsset, memo: '' })
  shop.order_place(auth, { ...order, lines: [v.line, { item: v.big, count: 1 }], delivery: ['pickup', { store: v.name }], tip: v.asset })
  shop.order_place(auth, { ...order, delivery: v.variant })
  recursive.plant(auth, { ...plant, chain: { value: 1, next: { value: 2, next: { value: v.small } } } })
${'name:asset name:symbol name:time name:bytes asset:name asset:float float64:asset float64:big symbol_code:big uint64:name string:name symbol_code:name public_key:secret public_key:signature float128:key time_point:big'
  .split(' ')
  .map((pair) => `  // @ts-expect-error\n  builtins.all(auth, { ...all, ${pair.replace(':', ': v.')} })`)
  .join('\n')}
}`

test.concurrent.for(['5.0', '5.9', '7'])('they compile on TypeScript %s', async (version, { expect }) => {
  const moduleOf = (name, account = name) => generate(fixture(name), { account, ...EXACT }).code
  const files = {
    ...Object.fromEntries(['builtins', 'recursive', 'shop'].map((name) => [`${name}.ts`, moduleOf(name)])),
    'token.ts': moduleOf('eosio.token', 'token'),
    'use.ts': USE + useOf('wharfkit') + useOf('proton'),
  }
  expect(await typeErrors(files, { version, skipLibCheck: true })).toEqual([])
})

function builderOf(type) {
  const { c } = load(abiOf({ structs: { go: { v: type } }, actions: { go: 'go' } }), EXACT)
  return (v) => c.go([], { v }).data.v
}

describe.each(Object.entries({ wharfkit, proton }))('%s', (_name, lib) => {
  const { Asset, Bytes, Name, PermissionLevel, Serializer, Struct, UInt64, Variant } = lib

  test('a builder returns plain data, and wallets sign it', async () => {
    const abi = fixture('eosio.token')
    const { c_at, c_pack } = load(abi, EXACT)
    const data = { from: 'alice', to: 'bob', quantity: '1.0000 XPR', memo: '' }
    const given = Object.freeze({ ...data, from: Name.from('alice'), quantity: Asset.from('1.0000 XPR') })
    const action = c_at(Name.from('c')).transfer([PermissionLevel.from(SIGNER)], given)
    expect(action).toStrictEqual({ account: 'c', name: 'transfer', authorization: [SIGNER], data })
    for (const sign of [wharfkitSession, protonRequest])
      expect(await sign(abi, action)).toBe(c_pack(action).data)
  })

  test.each(['builtins', 'shop', 'recursive'])('what it decodes of %s builds the same bytes', (name) => {
    const abi = fixture(name)
    const { c, c_codecs, c_pack } = load(abi, { exact: true })
    const random = seeded(9)
    for (let i = 0; i < 40; i++) {
      const { name, type } = random.pick(abi.actions)
      const data = c_codecs.actions[name].encodeHex(sample(abi, type, random))
      const decoded = Serializer.decode({ abi: served(abi), type, data })
      const action = c[name.replaceAll('.', '_')]([], decoded)
      expect(c_pack(action).data).toBe(data)
      expect(structuredClone(action)).toStrictEqual(action)
    }
  })

  test('its structs, variants and aliases are taken', () => {
    class Who extends Name {}
    lib.TypeAlias('who')(Who)
    class Pickup extends Struct {
      static abiName = 'pickup'
      static abiFields = [{ name: 'store', type: Who }]
    }
    class Delivery extends Variant {}
    Variant.type('delivery', [Pickup])(Delivery)
    const delivery = new Delivery(['pickup', new Pickup({ store: new Who(Name.from('north').value) })])
    delivery.value.spare = Name.from('a')
    const { data } = load(fixture('shop'), EXACT).c.order_place([], { buyer: 'a', lines: [], delivery })
    expect(data.delivery).toStrictEqual(['pickup', { store: 'north' }])
  })

  test("a struct's absent extension and optional are absent", () => {
    class Go extends Struct {
      static abiName = 'go'
      static abiFields = [
        { name: 'who', type: Name, optional: true },
        { name: 'more', type: Name, extension: true },
      ]
    }
    const { c } = load(
      abiOf({ structs: { go: { who: 'name?', more: 'name$' } }, actions: { go: 'go' } }),
      EXACT,
    )
    expect(c.go([], Serializer.decode({ type: Go, data: '00' })).data).toStrictEqual({ who: null })
  })

  test.each([
    ['float32', lib.Float32.from(1e-9), 1e-9],
    ['time_point', lib.TimePoint.from(1_700_000_000_000_999), '2023-11-14T22:13:20.000999'],
    ['time_point', lib.TimePoint.from(-1), '1969-12-31T23:59:59.999999'],
    ['time_point_sec', lib.TimePoint.from('2024-01-02T03:04:05'), '2024-01-02T03:04:05.000'],
    ['uint64', UInt64.from('18446744073709551615'), '18446744073709551615'],
    ['uint8', UInt64.from(7), 7],
    ['int32', lib.Int32.from(-(2 ** 31)), -(2 ** 31)],
    ['name', Name.from('alice').value, 'alice'],
    ['checksum160', Bytes.from('ab'.repeat(20)), 'ab'.repeat(20)],
    ['name?[]', [null, Name.from('a')], [null, 'a']],
  ])('%s takes %s as %o', (type, given, wanted) => {
    expect(builderOf(type)(given)).toStrictEqual(wanted)
  })

  test.each([
    ['asset', Asset.from('1 XPR'), 'expected XPR with 4 decimals'],
    ['uint8', UInt64.from(256), 'expected an integer from 0 to 255'],
    ['time_point_sec', lib.TimePoint.from('2024-01-02T03:04:05.500'), 'expected a whole second'],
    ['uint64', Name.from('12345'), "expected uint64, got a library's name"],
    ['name', Bytes.from('abcd'), "expected name, got a library's bytes"],
    ['name', lib.UInt8.from(1), "expected name, got a library's uint8"],
    ['string', lib.PrivateKey.generate('K1'), 'expected a string, got an object'],
  ])('%s refuses %#', (type, given, problem) => {
    expect(() => builderOf(type)(given)).toThrow(`go.v: ${problem}`)
  })

  test('an empty actor is refused', () => {
    const level = PermissionLevel.from({ actor: '', permission: 'active' })
    expect(() => load(fixture('shop'), EXACT).c.price([level], { id: 1 })).toThrow('authorization[0].actor')
  })
})

test('plain data is passed on as it is, and spare keys are not followed', () => {
  const data = { from: 'alice', to: 'bob', quantity: '1.0000 XPR', memo: '' }
  data.self = data
  const authorization = [SIGNER]
  const action = load(fixture('eosio.token'), EXACT).c.transfer(authorization, data)
  expect(action.data).toBe(data)
  expect(action.authorization).toBe(authorization)
})

test('data that holds itself is an error', () => {
  const tree = { label: '', children: [] }
  tree.children.push(tree, tree)
  expect(() => load(fixture('recursive'), EXACT).c.plant([], { tree })).toThrow(
    'nested deeper than 256 levels',
  )
})
