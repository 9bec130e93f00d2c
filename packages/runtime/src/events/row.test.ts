import { describe, expect, test } from 'vitest'
import { load } from '#support/abi/modules.ts'
import { asClasses } from '#support/node/traces.ts'
import { fixture } from '#support/project/paths.ts'

const { shop_row, shop_codecs } = load(fixture('shop'), { account: 'shop', codecs: true })

describe('rows of state history', () => {
  const row = { owner: 'alice', fee: 0.5 }
  const value = shop_codecs.tables.settings.encode(row)
  const delta = {
    code: 'shop',
    scope: 'shop',
    table: 'settings',
    primary_key: '18446744073709551615',
    payer: 'bob',
    value,
  }

  test.each([
    ['bytes', delta],
    [
      'a pair with hex',
      ['contract_row_v0', { ...delta, value: Buffer.from(value).toString('hex').toUpperCase() }],
    ],
    ['classes', asClasses(delta)],
  ])('as %s', (_name, source) => {
    expect(shop_row(source)).toStrictEqual({
      table: 'settings',
      scope: 'shop',
      primaryKey: 2n ** 64n - 1n,
      payer: 'bob',
      row,
    })
  })

  test("another contract's row is undefined", () => {
    expect(shop_row({ ...delta, code: 'other' })).toBeUndefined()
    expect(shop_row({ ...delta, code: 'other' }, { account: 'other' }).row).toEqual(row)
  })

  test.each([
    [{ ...delta, table: 'newer' }, 'the ABI has no table "newer"'],
    [{ ...delta, value: '00' }, 'settings.owner: data ends early'],
    [{ ...delta, primary_key: 2 ** 60 }, 'primary_key: expected an exact integer'],
    [{ present: true, data: '00' }, 'expected a contract_row'],
  ])('a row that does not fit throws: %#', (source, message) => {
    expect(() => shop_row(source)).toThrow(message)
  })
})
