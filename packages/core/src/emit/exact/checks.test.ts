import { CodecError } from '@abi2ts/runtime/errors'
import { expect, test } from 'vitest'
import { abiOf } from '#support/abi/abis.ts'
import { evaluate, load } from '#support/abi/modules.ts'
import { seeded } from '#support/abi/random.ts'
import { sample } from '#support/abi/values.ts'
import { fixture } from '#support/project/paths.ts'
import { generate, generateImport } from '../../generate.ts'

const OPTIONS = { exact: true, tokens: { XPR: 4 } }
const auth = [{ actor: 'alice', permission: 'active' }]
const order = { buyer: 'alice', lines: [{ item: 1n, count: 2 }], delivery: ['pickup', { store: 'north' }] }

const shops = {
  ts: load(fixture('shop'), OPTIONS),
  js: evaluate(generateImport(fixture('shop'), { account: 'c', ...OPTIONS }).js, 'js'),
}

function faultOf(run) {
  try {
    run()
  } catch (error) {
    expect(error).toBeInstanceOf(CodecError)
    return error.path
  }
}

test.each(Object.entries(shops))('a %s builder throws with the path of the fault', (_target, { c, c_at }) => {
  const place = (change, by = auth) => faultOf(() => c.order_place(by, { ...order, ...change }))
  expect(place({})).toBeUndefined()
  expect(place({ buyer: 'ALICE' })).toBe('order.place.buyer')
  expect(place({ lines: [order.lines[0], { item: 1, count: 70_000 }] })).toBe('order.place.lines[1].count')
  expect(place({ lines: [{ item: 2 ** 53 + 2, count: 1 }] })).toBe('order.place.lines[0].item')
  expect(place({ delivery: ['pickup', { store: 'North' }] })).toBe('order.place.delivery.store')
  expect(place({ coupon: '', tip: '1 XPR' })).toBe('order.place.tip')
  expect(place({ coupon: '', tip: '1 EOS' })).toBeUndefined()
  expect(place({}, [...auth, { actor: 'bob', permission: 'Active' }])).toBe('authorization[1].permission')
  expect(place({}, [{ permission: 'active' }])).toBe('authorization[0].actor')
  expect(place({}, ['alice@active'])).toBe('authorization[0]')
  expect(place({}, auth[0])).toBe('authorization')
  expect(place({}, [{ actor: '', permission: 'active' }])).toBe('authorization[0].actor')
  expect(place({}, [{ actor: 'bob', permission: '' }])).toBe('authorization[0].permission')
  expect(place({ buyer: '' })).toBeUndefined()
  expect(faultOf(() => c_at('').price(auth, { id: 1 }))).toBe('account')
  expect(faultOf(() => c_at('Shop').price(auth, { id: 1 }))).toBe('account')
})

test('an actor of dots alone is not told to pass the empty name', () => {
  expect(() => shops.ts.c.price([{ actor: '.', permission: 'active' }], { id: 1 })).toThrow(
    'authorization[0].actor: expected a name that is not empty, got "."',
  )
})

test('data is checked before any conversion can trip over it', () => {
  const { c } = shops.ts
  expect(faultOf(() => c.order_place(auth, undefined))).toBe('order.place')
  expect(faultOf(() => c.order_place(auth, { ...order, lines: 'none' }))).toBe('order.place.lines')
  expect(faultOf(() => c.order_place(auth, { ...order, tip: '1.0000 XPR' }))).toBe('order.place.coupon')
})

test('a round number passes, and reaches the wallet as text', () => {
  expect(shops.ts.c.price(auth, { id: 1e18 }).data).toEqual({ id: '1000000000000000000' })
})

test('decimal text becomes a number at any depth, and the given data is left as it is', () => {
  const abi = abiOf({
    aliases: { rate: 'float32?' },
    variants: { either: ['string', 'int16'] },
    structs: {
      go: {
        fee: 'float64',
        id: 'int32',
        rates: 'rate[]',
        any: 'either[]',
        big: 'uint64',
        memo: 'string',
        n: 'varuint32$',
      },
    },
    actions: { go: 'go', bare: 'uint8' },
  })
  const { c } = load(abi, OPTIONS)
  const any = [
    ['string', '5'],
    ['int16', '-5'],
  ]
  const data = { fee: '0.050000', id: '-0', rates: ['1e-7', null, 2], any, big: '12', memo: '12', n: '012' }
  const before = structuredClone(data)
  expect(c.go(auth, data).data).toEqual({
    ...data,
    fee: 0.05,
    id: 0,
    rates: [1e-7, null, 2],
    any: [any[0], ['int16', -5]],
    n: 12,
  })
  expect(data).toEqual(before)
  expect(c.bare(auth, '7').data).toBe(7)
  expect(faultOf(() => c.go(auth, { ...data, fee: '1e999' }))).toBe('go.fee')
  expect(faultOf(() => c.go(auth, { ...data, rates: ['1e39'] }))).toBe('go.rates[0]')
  expect(faultOf(() => c.go(auth, { ...data, id: '12\n' }))).toBe('go.id')
})

test('codecs do not honour tokens, even right after a builder', () => {
  const { c, c_codecs, c_pack } = shops.ts
  const action = c.order_place(auth, order)
  const data = { ...order, coupon: '', tip: '1 XPR' }
  expect(c_pack({ ...action, data }).data).toBe(c_codecs.actions['order.place'].encodeHex(data))
})

test.each(['builtins', 'shop', 'nesting', 'recursive'])(
  '%s builds the same actions as without exact',
  (name) => {
    const abi = fixture(name)
    const [exact, plain] = [load(abi, { exact: true }).c, load(abi).c]
    const random = seeded(7)
    for (let i = 0; i < 50; i++) {
      const action = random.pick(abi.actions)
      const key = action.name.replaceAll('.', '_')
      const data = sample(abi, action.type, random, { omit: true })
      expect(exact[key](auth, data)).toEqual(plain[key](auth, data))
    }
  },
)

test('a module whose own account is no name loads, and serves other accounts', () => {
  const { my_shop, my_shop_at } = load(fixture('shop'), { account: 'my-shop', exact: true })
  expect(faultOf(() => my_shop.price(auth, { id: 1 }))).toBe('account')
  expect(my_shop_at('shop').price(auth, { id: 1 }).account).toBe('shop')
})

test('tokens change nothing without exact', () => {
  const codeWith = (options) => generate(fixture('shop'), { account: 'c', codecs: true, ...options }).code
  expect(codeWith({ tokens: OPTIONS.tokens })).toBe(codeWith({}))
})

test('rules look through aliases and optionals, and stop at one that holds itself', () => {
  const abi = abiOf({
    aliases: { who: 'name?', pair: 'who[2]', same: 'pair', loop: 'loop?' },
    structs: { go: { who: 'who', pairs: 'same[]', loop: 'loop', lost: 'nowhere' } },
    actions: { go: 'go' },
  })
  expect(generate(abi, { account: 'c', exact: true }).code).toContain(`
  types: {
    go: {
      who: "name";
      pairs: ["pair"];
      loop: never;
      lost: never;
    };
    pair: ["name", 2];
  };`)
})

test('a long chain of optional aliases has one rule, and its float is kept', { tags: 'bulk' }, () => {
  const names = Array.from({ length: 3000 }, (_, i) => `a${i}`)
  const aliases = Object.fromEntries(
    names.map((name, i) => [name, names[i + 1] ? `${names[i + 1]}?` : 'float64']),
  )
  const abi = abiOf({ aliases, structs: { go: { rate: 'a0' } }, actions: { go: 'go' } })
  const { code } = generate(abi, { account: 'c', exact: true })
  expect(code).toContain('rate: "float64";')
  expect(code).toContain('}, ["rate"]);')
})
