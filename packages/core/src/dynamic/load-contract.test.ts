import { Reader } from '@abi2ts/runtime/codec'
import { expect, onTestFinished, test, vi } from 'vitest'
import { abiOf } from '#support/abi/abis.ts'
import { generate } from '#support/abi/modules.ts'
import { damage, seeded } from '#support/abi/random.ts'
import { fixture, fixtureText } from '#support/project/paths.ts'
import { loadContract, packAbi } from './index.ts'

const token = fixture('eosio.token')
const packed = Buffer.from(packAbi(token))
const typesOf = (parts) => loadContract(abiOf(parts), 'c').codecs.types
const range = (length, entry) => Object.fromEntries(Array.from({ length }, (_, i) => entry(i)))

function thrown(run) {
  try {
    run()
  } catch (error) {
    return error
  }
  return expect.unreachable()
}

test.each(
  Object.entries({
    'a parsed ABI': [token, 'c'],
    bytes: [packed, 'c'],
    'an ArrayBuffer': [packAbi(token).buffer, 'c'],
    hex: [packed.toString('hex').toUpperCase(), 'c'],
    'a get_abi reply': [{ account_name: 'c', abi: token }],
    'a get_raw_abi reply': [{ account_name: 'c', abi: packed.toString('base64') }],
    'the reply for another account': [{ account_name: 'other', abi: token }, 'c'],
  }),
)('a contract loads from %s', (_form, args) => {
  const value = '10270000000000000458505200000000'
  const delta = { code: 'c', scope: 'a', table: 'accounts', primary_key: 1, payer: 'a', value }
  expect(loadContract(...args).row(delta).row).toEqual({ balance: '1.0000 XPR' })
})

test.each(
  [
    ['empty', '', 'the ABI is empty'],
    ['empty', new Uint8Array(4), 'the ABI is empty'],
    ['no-contract', { account_name: 'c' }, 'account "c" has no contract'],
    ['packed', fixtureText('shop'), 'Parse JSON text first'],
    ['packed', Buffer.from(fixtureText('shop')), 'Parse JSON text first'],
    ['packed', packed.toString('base64'), 'turn base64 into bytes'],
    ['packed', packed.subarray(0, 60), 'damaged at abi.structs[1]'],
    ['packed', `${packed.toString('hex')}zz`, 'expected a Uint8Array or hex text'],
    ['limit', new Uint8Array(2 ** 24 + 1), 'larger than the limit of 16 MiB'],
    ['not-an-abi', undefined, 'expected a JSON object, got undefined'],
    ['shape', { structs: [{ name: 'a', fields: [{ name: 'b' }] }] }, 'structs[0].fields[0].type: expected'],
  ].map(([code, source, message]) => ({ code, source, message })),
)('$code: $message', ({ code, source, message }) => {
  expect(thrown(() => loadContract(source, 'c'))).toMatchObject({
    name: 'AbiError',
    code,
    message: expect.stringContaining(message),
  })
})

test('an account is needed, and must be a name', () => {
  expect(() => loadContract(token)).toThrow('account: expected an account name, got undefined')
  expect(() => loadContract(token, 'Token')).toThrow('account: expected an account name, got "Token"')
})

test.each(
  Object.entries({
    'a long name': { structs: { ['a'.repeat(2049)]: {} } },
    suffixes: { structs: { a: { b: `bool${'[]'.repeat(101)}` } } },
    bases: { structs: range(102, (i) => [`s${i}`, {}]), bases: range(101, (i) => [`s${i}`, `s${i + 1}`]) },
    'inherited fields': {
      structs: { wide: range(1000, (i) => [`f${i}`, 'bool']), ...range(1000, (i) => [`s${i}`, {}]) },
      bases: range(1000, (i) => [`s${i}`, 'wide']),
    },
  }),
)("the generator's limit holds for %s", (_what, parts) => {
  const abi = abiOf(parts)
  const { message } = thrown(() => generate(abi, { account: 'c' }))
  expect(thrown(() => loadContract(abi, 'c'))).toMatchObject({ code: 'limit', message })
})

test('a broken type fails only the values that reach it', () => {
  const { order } = typesOf({
    aliases: { loop: 'loop' },
    structs: { order: { id: 'uint8', odd: 'nowhere?', loops: 'loop[]' } },
  })
  expect(order.decode('070000')).toEqual({ id: 7, odd: null, loops: [] })
  expect(order.encodeHex({ id: 7, loops: [] })).toBe('070000')
  expect(() => order.decode('070100')).toThrow('order.odd: its type is unknown')
  expect(() => order.encode({ id: 7, loops: [1] })).toThrow('order.loops[0]: its type is unknown')
})

test('__proto__ and constructor are only names', () => {
  const names = ['__proto__', 'constructor']
  const abi = abiOf({
    structs: Object.fromEntries([
      ['__proto__', { polluted: 'bool' }],
      ['constructor', Object.fromEntries(names.map((name) => [name, '__proto__?']))],
    ]),
    actions: Object.fromEntries(names.map((name) => [name, 'constructor'])),
  })
  const { actions, tables } = loadContract(abi, 'c').codecs
  expect(Object.keys(actions)).toEqual(names)
  expect([actions.toString, tables.constructor]).toEqual([undefined, undefined])
  const value = actions.constructor.decode('010100')
  expect(JSON.stringify(value)).toBe('{"__proto__":{"polluted":true},"constructor":null}')
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype)
  expect([value, {}].map(actions.constructor.encodeHex)).toEqual(['010100', '0000'])
})

test('chains of types longer than the stack load, and fail at the depth limit', () => {
  const length = 20_000
  const { a0, l0, s0 } = typesOf({
    aliases: {
      ...range(length, (i) => [`a${i}`, i + 1 < length ? `a${i + 1}` : 'uint8']),
      ...range(length, (i) => [`l${i}`, `l${i + 1}[]`]),
    },
    structs: range(length, (i) => [`s${i}`, { next: `s${i + 1}` }]),
  })
  expect([a0.decode('07'), l0.decode('010100')]).toEqual([7, [[[]]]])
  expect(() => s0.decode('')).toThrow('nested deeper than 256 levels')
})

test('types that double at each level cannot make a huge value out of nothing', () => {
  const structs = range(100, (i) => [`s${i}`, { a: `s${i + 1}`, b: `s${i + 1}` }])
  const { s0, fixed } = typesOf({
    structs: { ...structs, s100: {} },
    aliases: { fixed: 's100[60000][60000]' },
  })
  for (const codec of [s0, fixed]) expect(() => codec.decode('')).toThrow('more than 65536 empty values')
})

test('extensions past the end of the data are not visited one by one', () => {
  const { list } = typesOf({
    aliases: { list: 'wide[]' },
    structs: { wide: { ...range(20_000, (i) => [`f${i}`, 'bool$']), last: 'empty' }, empty: {} },
  })
  const remaining = vi.spyOn(Reader.prototype, 'remaining', 'get')
  onTestFinished(() => remaining.mockRestore())
  expect(list.decode('03')).toEqual(Array(3).fill({ last: {} }))
  expect(remaining.mock.calls.length).toBeLessThan(10)
})

test('a contract keeps nothing of the object that it was loaded from', () => {
  const abi = abiOf({ structs: { a: { b: 'v' } }, variants: { v: ['uint8'] } })
  const { a } = loadContract(abi, 'c').codecs.types
  abi.structs[0].fields[0].name = abi.variants[0].types[0] = 'changed'
  expect(a.decode('0007')).toEqual({ b: ['uint8', 7] })
})

test('damaged ABIs, and data under them, only ever raise our own errors', () => {
  const random = seeded(7)
  const shop = packAbi(fixture('shop'))
  const seen = new Set()
  const attempt = (run) => {
    try {
      run()
      seen.add('value')
    } catch (error) {
      seen.add(error.name)
    }
  }
  for (let i = 0; i < 1000; i++) {
    attempt(() => {
      for (const codec of Object.values(loadContract(damage(shop, random), 'c').codecs.types))
        attempt(() => codec.encode(codec.decode(damage(new Uint8Array(100), random))))
    })
  }
  expect([...seen].sort()).toEqual(['AbiError', 'CodecError', 'value'])
})
