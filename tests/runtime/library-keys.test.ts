import { createRequire } from 'node:module'
import * as wharfkit from '@wharfkit/antelope'
import { describe, expect, test } from 'vitest'
import { u256Key, u256KeyOfHash } from '../../src/runtime.ts'
import { abiOf } from '../support/abi/abis.ts'
import { load } from '../support/abi/modules.ts'
import { chainRpc, nameValue } from '../support/node/chain.ts'

// The classes that `@proton/link` uses, and so those of a `@proton/web-sdk` session.
const proton = createRequire(createRequire(import.meta.url).resolve('@proton/link'))('@greymass/eosio')

const abi = abiOf({ structs: { row: { id: 'uint64' } }, tables: { rows: 'row' } })
const XPR = 5394520n
const DIGITS = nameValue('12345')
const row = (more) => ({
  table: 'rows',
  scope: nameValue('c'),
  primary: 1n,
  hex: '07'.padEnd(16, '0'),
  ...more,
})
const FOUND = { id: 7n }
const open = (rows, tables, options) =>
  load(abi, { client: true, tables }).c_client({ rpc: chainRpc(rows, options).rpc })

describe.each([
  ['WharfKit', wharfkit],
  ['@proton/link', proton],
])('the values of %s', (_name, { Asset, Checksum160, Checksum256, Float32, Float64, Name, ...more }) => {
  const { Int64, TypeAlias, UInt8, UInt64, UInt128 } = more
  class Account extends Name {}
  TypeAlias('account_name')(Account)

  // The row's first field is a uint64, so as text the digits of a name would be that number.
  test.each([
    ['name', Name.from('12345'), DIGITS],
    ['name', new Account(Name.from('12345').value), DIGITS],
    ['name', Name.from(''), 0n],
    ['uint64', UInt64.from(12345), 12345n],
    ['uint64', UInt64.from('18446744073709551615'), 2n ** 64n - 1n],
    ['uint64', UInt8.from(10), 10n],
    ['symbol', Asset.Symbol.from('4,XPR'), (XPR << 8n) + 4n],
    ['symbol_code', Asset.from('1.0000 XPR').symbol.code, XPR],
  ])('are a scope and key of %s, declared or not (%#)', async (kind, key, value) => {
    const rows = [row({ scope: value, primary: value, secondary: value })]
    for (const tables of [undefined, { rows: { scope: kind, key: kind } }]) {
      const client = open(rows, tables)
      const table = client.table('rows', key)
      expect(await table.get(key)).toEqual(FOUND)
      expect(await table.all({ from: key, to: key, index: { position: 2, type: 'i64' } })).toEqual([FOUND])
      expect((await table.page({ from: key, to: key, limit: 5 })).rows).toEqual([FOUND])
      const { value: scope } = await client.scopes('rows', { from: key }).next()
      expect(await client.table('rows', scope).first()).toEqual(FOUND)
    }
  })

  test.each([
    ['name', Name.from('12345'), DIGITS],
    ['i64', Name.from('12345'), DIGITS],
    ['i64', UInt64.from(12345), 12345n],
    ['i64', Int64.from(-1), 2n ** 64n - 1n],
    ['i128', UInt128.from(String(2n ** 100n)), 2n ** 100n],
    ['i256', UInt64.from(5), 5n],
    ['sha256', Checksum256.from('ab'.repeat(32)), BigInt(`0x${'ab'.repeat(32)}`)],
    ['sha256', more.Bytes.from('ab'.repeat(32)), BigInt(`0x${'ab'.repeat(32)}`)],
    ['ripemd160', Checksum160.from('cd'.repeat(20)), BigInt(`0x${'cd'.repeat(20)}`)],
    ['float64', Float64.from(-0.1), -0.1],
    ['float64', Float32.from(2 ** -30), 2 ** -30],
  ])('are a key on an index of %s (%#)', async (type, key, secondary) => {
    const index = { position: 2, type }
    const client = open([row({ secondary })], { rows: { indexes: { mine: index } } }, { indexType: type })
    const table = client.table('rows')
    expect([await table.get(key, { index }), await table.by('mine').get(key)]).toEqual([FOUND, FOUND])
  })

  test('are refused where they do not fit', async () => {
    const table = open([]).table('rows')
    for (const key of [Asset.from('5 A'), UInt128.from(String(2n ** 64n)), Float64.from(1.5)])
      await expect(table.get(key)).rejects.toThrow('key: expected a uint64')
    const sha256 = { index: { position: 2, type: 'sha256' } }
    await expect(table.get(Checksum160.from('cd'.repeat(20)), sha256)).rejects.toThrow('64 hex digits')
    for (const [kind, key] of [
      ['uint64', Name.from('12345')],
      ['name', UInt64.from(12345)],
      ['symbol', Asset.SymbolCode.from('XPR')],
      ['symbol_code', Name.from('xpr')],
    ])
      expect(() => open([], { rows: { scope: kind } }).table('rows', key)).toThrow('scope: expected a')
  })

  test('make U256 keys', () => {
    const hash = `01${'ab'.repeat(31)}`
    expect([u256Key(UInt64.from(7)), u256KeyOfHash(Checksum256.from(hash))]).toEqual([
      u256Key(7n),
      u256KeyOfHash(hash),
    ])
  })
})
