import { describe, expect, test } from 'vitest'
import { abiOf } from '#support/abi/abis.ts'
import { evaluate, load } from '#support/abi/modules.ts'
import { fixture } from '#support/project/paths.ts'
import { generateImport } from '../generate.ts'

const auth = [{ actor: 'alice', permission: 'active' }]
const order = { buyer: 'alice', lines: [{ item: 1n, count: 2 }], delivery: ['pickup', { store: 'north' }] }

const asImport = (abi, options) => evaluate(generateImport(abi, { account: 'c', ...options }).js, 'js')

describe.each([
  ['a plain module', load, {}],
  ['a compat module', load, { compat: true }],
  ['an exact module', load, { exact: true }],
  ['a plain import', asImport, {}],
  ['an exact import', asImport, { exact: true }],
])('N_build of %s', (_kind, open, options) => {
  const { c, c_at, c_build } = open(fixture('shop'), options)

  test("gives what the action's builder gives, on any account", () => {
    expect(c_build('order.place', auth, order)).toEqual(c.order_place(auth, order))
    expect(c_build('price', auth, { id: 1n }, 'shop.test')).toEqual(c_at('shop.test').price(auth, { id: 1n }))
    expect(c_build('price', auth, { id: 1n }, undefined).account).toBe('c')
    expect(() => c_build('price', auth, { id: 2 ** 53 + 2 })).toThrow(/price.*id/)
  })

  test.each(['refund', 'order_place', 'constructor', '__proto__', '', undefined])('throws for %j', (name) => {
    expect(() => c_build(name, auth, order)).toThrow(`the ABI has no action ${JSON.stringify(name)}`)
  })

  test("tells apart actions whose keys clash, and those named like an object's members", () => {
    const names = ['a.b', 'a_b', 'x.y_z', 'x_y.z', 'build', 'constructor', '__proto__', '12345']
    const actions = names.map((name) => ({ name, type: 'string', ricardian_contract: '' }))
    const module = open({ ...abiOf({}), actions }, options)
    expect(names.map((name) => module.c_build(name, auth, '').name)).toEqual(names)
  })

  test.each(['name', 'data', 'account', 'builder', 'builderNamed', 'JSON'])(
    'works in a module named %s',
    (name) => {
      const [, build] = Object.entries(open(fixture('shop'), { ...options, name })).find(([key]) =>
        key.endsWith('_build'),
      )
      expect(build('price', auth, { id: 1 }).name).toBe('price')
      expect(() => build('refund', auth, {})).toThrow('no action')
    },
  )
})

test('with exact, it checks the account too', () => {
  const { c_build } = load(fixture('shop'), { exact: true })
  for (const account of ['', 'Shop', null])
    expect(() => c_build('price', auth, { id: 1 }, account)).toThrow(/^account: expected/)
})
