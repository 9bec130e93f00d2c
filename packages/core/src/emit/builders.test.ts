import { describe, expect, test } from 'vitest'
import { abiOf } from '#support/abi/abis.ts'
import { load } from '#support/abi/modules.ts'
import { CLIENTS } from '#support/clients/clients.ts'
import { fixture } from '#support/project/paths.ts'
import { generate } from '../generate.ts'

const auth = [{ actor: 'alice', permission: 'active' }]

function frozen(value) {
  for (const child of Object.values(value)) if (child && typeof child === 'object') frozen(child)
  return Object.freeze(value)
}

test('a builder makes an action, on its own account or another', () => {
  const { c, c_at } = load(fixture('shop'))
  const data = { id: 1 }
  expect(c.price(auth, data)).toEqual({ account: 'c', name: 'price', authorization: auth, data })
  expect(c_at('other').order_place(auth, { lines: [] })).toMatchObject({
    account: 'other',
    name: 'order.place',
  })
})

test('data that needs no change is passed on as it is', () => {
  const data = { from: 'alice', to: 'bob', quantity: '1.0000 XPR', memo: '' }
  expect(load(fixture('eosio.token')).c.transfer(auth, data).data).toBe(data)
})

test('omitted optionals become null at any depth, in a copy', () => {
  const { c } = load(fixture('recursive'))
  const data = frozen({
    tree: { label: '', children: [] },
    chain: { value: 1, next: { value: 2 } },
    term: ['int32', 1],
  })
  expect(c.plant(auth, data).data.chain).toStrictEqual({ value: 1, next: { value: 2, next: null } })
  const nesting = load(fixture('nesting')).c
  expect(nesting.either(auth, frozen(['root?', undefined])).data).toEqual(['root?', null])
  expect(nesting.nest(auth, frozen({ holes: [undefined, 'a'] })).data).toStrictEqual({
    holes: [null, 'a'],
    maybe: null,
    twice: null,
  })
})

describe('extensions', () => {
  const abi = fixture('extensions')
  const { c } = load(abi)

  test.each([
    ['grow', { id: 1, first: undefined }, { id: 1, who: null }, '0100'],
    ['grow', { id: 1, first: '', second: null }, { id: 1, who: null, first: '', second: null }, '01000000'],
    [
      'grow',
      { id: 1, first: '', second: 2, third: { id: 3, extra: undefined } },
      { id: 1, who: null, first: '', second: 2, third: { id: 3 } },
      '010000010203',
    ],
    ['atend', { inner: { id: 1 } }, { inner: { id: 1 } }, undefined],
    ['inarray', { items: [{ id: 1, extra: 2 }] }, { items: [{ id: 1, extra: 2 }] }, '010102'],
  ])('%s %j', (action, given, wanted, hex) => {
    const { data } = c[action](auth, frozen(given))
    expect(data).toStrictEqual(wanted)
    const { type } = abi.actions.find(({ name }) => name === action)
    if (hex) expect(CLIENTS.eosjs(abi).pack(type, data)).toBe(hex)
  })

  test.each([
    ['grow', { id: 1, second: 2 }, 'grow.first is missing, but a later field is given: second'],
    ['grow', { id: 1, first: '', third: { id: 1 } }, 'grow.second is missing'],
    ['inarray', { items: [{ id: 1 }] }, 'inner.extra is missing, but more data follows it'],
    ['inmiddle', { inner: { id: 1 }, after: 2 }, 'inner.extra is missing'],
    ['atend', { inner: { id: 1 }, more: 2 }, 'inner.extra is missing'],
    ['heir', { id: 1, after: 2 }, 'heir.extra is missing'],
  ])('%s %j throws', (action, given, message) => {
    expect(() => c[action](auth, given)).toThrow(message)
  })
})

test('fields named like inherited members are ordinary fields', () => {
  const { c } = load(fixture('hostile-text'))
  expect(Object.entries(c.evil(auth, {}).data)).toEqual([
    ['__proto__', null],
    ['constructor', null],
  ])
  const { data } = c.evil(auth, JSON.parse('{"__proto__":"a","constructor":"b","valueOf":1}'))
  expect(JSON.stringify(data)).toBe('{"__proto__":"a","constructor":"b","valueOf":1}')
})

test('actionParams follows the keys, or the ABI when the action is named', () => {
  const { c_actionParams } = load(fixture('extensions'))
  expect(c_actionParams({ first: 'x', id: 1 })).toEqual(['x', 1])
  expect(c_actionParams({ first: 'x', id: 1 }, 'grow')).toStrictEqual([1, null, 'x'])
  expect(load(fixture('shop')).c_actionParams({ id: 7n }, 'price')).toEqual([7n])
  expect(load(fixture('nesting')).c_actionParams('hi', 'text')).toEqual(['hi'])
})

test('the builder of an action that wallets would sign wrongly says so', () => {
  const structs = { fixed: { a: 'uint8[3]', z: 'uint8' }, sound: { z: 'uint8' } }
  const { code } = generate(abiOf({ structs, actions: { fixed: 'fixed', sound: 'sound' } }), { account: 'c' })
  expect(code).toMatch(
    /\/\*\* Wallet sessions .*"a".* \*\/\n {2}fixed: \(authorization.*\n {2}\/\*\* Builds the action `sound`\. \*\/\n {2}sound: \(authorization/,
  )
})
