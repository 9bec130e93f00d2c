import { expect, test } from 'vitest'
import { seeded } from '#support/abi/random.ts'
import { accountFromFileName, builderKeys, exportName, formerTypeName, typeName } from './names.ts'

test.each([
  ['eosio.token', 'eosio_token'],
  ['1dex', '_1dex'],
  ['delete', 'delete_'],
  ['my-shop', 'my_shop'],
])('account %s exports %s', (account, name) => {
  expect(exportName(account)).toBe(name)
})

test.each([
  ['key_weight', 'KeyWeightInput'],
  ['acc.trustify', 'Acc_TrustifyInput'],
  ['set_fee.2nd', 'SetFee_2ndInput'],
  ['a.', 'a$2e$_Input'],
  ['KeyWeight', 'KeyWeight_Input'],
  ['field_0', 'field_0_Input'],
  ['9 <x>', '$39$$20$$3c$x$3e$_Input'],
])('type %s is named %s', (abiName, name) => {
  expect(typeName(abiName, 'input')).toBe(name)
})

test('no two types share a name', () => {
  const random = seeded(6)
  const pieces = ['a', 'A', 'b', '_', '1', '$', '.', '2e', 'input', 'Input', 'Json']
  const abiNames = new Set(Array.from({ length: 20_000 }, () => random.text(pieces, random.int(0, 5))))
  const names = [...abiNames].flatMap((name) =>
    ['input', 'json', 'decoded'].flatMap((view) =>
      [typeName(name, view), formerTypeName(name, view) ?? []].flat(),
    ),
  )
  expect(new Set(names).size).toBe(names.length)
})

test('a dotted action keeps its dot only when its key is taken', () => {
  expect([...builderKeys(['a.b', 'a_b', 'c.d']).values()]).toEqual(['a.b', 'a_b', 'c_d'])
})

test.each([
  'abis/eosio.token.abi.json',
  'C:\\x\\eosio.token.abi',
  'eosio.token.contract.abi',
  'eosio.token.json',
])('%s is for eosio.token', (path) => expect(accountFromFileName(path)).toBe('eosio.token'))
