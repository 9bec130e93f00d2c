import { runInNewContext } from 'node:vm'
import { describe, expect, test } from 'vitest'
import { abiOf } from '#support/abi/abis.ts'
import { load } from '#support/abi/modules.ts'
import { seeded } from '#support/abi/random.ts'
import { CLIENTS } from '#support/clients/clients.ts'

const PARTS = {
  aliases: { id: 'uint64', ids: 'id[]', rate: 'float64?' },
  variants: { choice: ['name', 'int128', 'bytes', 'float32'] },
  structs: { inner: { at: 'time_point?', n: 'id$' } },
}

function builderOf(type, options) {
  const abi = abiOf({ ...PARTS, structs: { ...PARTS.structs, go: { v: type } }, actions: { go: 'go' } })
  const module = load(abi, options)
  return (v) => module[options?.name ?? 'c'].go([], { v }).data
}

const throughJson = (data) => JSON.parse(JSON.stringify(data))

describe.each([{}, { client: true }, { name: 'Number' }])('with %o', (options) => {
  test.each([
    ['uint64', 7n, '7'],
    ['int128', -(2n ** 100n), '-1267650600228229401496703205376'],
    ['uint64', 7, 7],
    ['uint64', '7', '7'],
    ['uint64', 1e18, '1000000000000000000'],
    ['int128', -2.5e21, '-2500000000000000000000'],
    ['bytes', Uint8Array.of(1, 0xab), '01ab'],
    ['bytes', Buffer.from('0102', 'hex'), '0102'],
    ['bytes', runInNewContext('Uint8Array.of(3)'), '03'],
    ['time_point', '2023-11-14T22:13:20.000Z', '2023-11-14T22:13:20.000'],
    ['time_point_sec', '2023-11-14T22:13:20Z', '2023-11-14T22:13:20'],
    ['block_timestamp_type', '2023-11-14T22:13:20.500Z', '2023-11-14T22:13:20.500'],
    ['float128', `0x${'ab'.repeat(16)}`, 'ab'.repeat(16)],
    ['string', 'XYZ', 'XYZ'],
    ['ids?', [1n, 2], ['1', 2]],
    ['ids?', undefined, null],
    [
      'choice[]',
      [
        ['int128', 1n],
        ['bytes', Uint8Array.of(1)],
        ['name', 'a'],
      ],
      [
        ['int128', '1'],
        ['bytes', '01'],
        ['name', 'a'],
      ],
    ],
    ['inner', { at: '2024-01-01T00:00:00Z', n: 1n }, { at: '2024-01-01T00:00:00', n: '1' }],
    ['inner', {}, { at: null }],
  ])('%s %o goes out as %o, in a copy', (type, given, wanted) => {
    const before = structuredClone(given)
    expect(builderOf(type, options)(given)).toStrictEqual({ v: wanted })
    expect(structuredClone(given)).toStrictEqual(before)
  })
})

test.each([
  ['uint64', Number('1234567890123456789'), 'go.v'],
  ['uint64', Number('9007199254740993'), 'go.v'],
  ['uint128', 1e23, 'go.v'],
  ['int64', 1.5, 'go.v'],
  ['int64', Number.NaN, 'go.v'],
  ['ids', [1, 2 ** 60], 'go.v'],
  ['choice', ['int128', 2 ** 60], 'go.v'],
  ['inner', { n: 2 ** 60 }, 'inner.n'],
])('%s %o is a TypeError at %s', (type, given, field) => {
  const build = () => builderOf(type)(given)
  expect(build).toThrow(TypeError)
  expect(build).toThrow(`${field}: the number `)
})

test.each([
  ['float64', Number.NaN, 'NaN'],
  ['float32', -0, '-0'],
  ['float64', 1.5, 1.5],
  ['rate', Infinity, 'Infinity'],
  ['rate[]', [1, null, -Infinity], [1, null, '-Infinity']],
  ['choice', ['float32', Number.NaN], ['float32', 'NaN']],
])('%s %o stays a number, and is %o in JSON', (type, given, inJson) => {
  const data = builderOf(type)(given)
  expect(data).toStrictEqual({ v: given })
  expect(throughJson(data)).toStrictEqual({ v: inJson })
})

test('compat builders convert too', () => {
  expect(() => builderOf('id', { compat: true })(2 ** 60)).toThrow('go.v')
})

test.each([Uint8Array.of(1, 2), Buffer.from('0102', 'hex')])(
  'compat keeps %o as bytes, with hex as its JSON',
  (given) => {
    const data = builderOf('bytes[]', { compat: true })([given])
    expect(data).toStrictEqual({ v: [Uint8Array.of(1, 2)] })
    expect(throughJson(data)).toEqual({ v: ['0102'] })
    expect(Object.hasOwn(given, 'toJSON')).toBe(false)
    const abi = abiOf({ structs: { go: { v: 'bytes[]' } } })
    for (const client of Object.values(CLIENTS)) expect(client(abi).pack('go', data)).toBe('01020102')
  },
)

test.each([{}, { exact: true }])(
  'with %o, an unsafe number passes with at most 9 significant digits',
  (options) => {
    const build = builderOf('uint64', options)
    expect(build(1.23456789e18)).toEqual({ v: '1234567890000000000' })
    expect(() => build(1.234567891e18)).toThrow('go.v')
    const random = seeded(4)
    for (let i = 0; i < 300; i++) {
      const id = `9${random.int(1, 9)}${random.text('123456789', 10)}${random.text('01', 4)}`
      expect(() => build(JSON.parse(id)), id).toThrow('go.v')
    }
  },
)

describe.each([{}, { codecs: true }, { exact: true }])("with %o, a class's getters are fields", (options) => {
  /** An instance whose fields only its own getters can reach. */
  function instanceOf(fields) {
    class Holder {
      #fields = fields
      static {
        for (const name of Object.keys(fields)) {
          Object.defineProperty(Holder.prototype, name, {
            get() {
              return this.#fields[name]
            },
          })
        }
      }
    }
    return new Holder()
  }

  test.each([
    [{ id: 'uint64' }, { id: 1n }, { id: '1' }],
    [{ note: 'string?' }, {}, { note: null }],
    [{ rate: 'float64' }, { rate: 0.5 }, { rate: 0.5 }],
    [{ more: 'uint8?$' }, { more: 2 }, { more: 2 }],
    [{ toString: 'string?' }, {}, { toString: null }],
  ])('beside %o', (fields, given, wanted) => {
    const abi = abiOf({ structs: { go: { who: 'name', ...fields } }, actions: { go: 'go' } })
    const { c, c_actionParams, c_codecs } = load(abi, options)
    const data = instanceOf({ who: 'alice', ...given })
    expect(throughJson(c.go([], data).data)).toEqual({ who: 'alice', ...wanted })
    expect(c_actionParams(data, 'go')[0]).toBe('alice')
    if (c_codecs) expect(c_codecs.actions.go.decode(c_codecs.actions.go.encode(data)).who).toBe('alice')
  })
})

test('a field that untyped code left out gets no key, so that eosjs still misses it', () => {
  const abi = abiOf({ structs: { go: { id: 'uint64', memo: 'string' } }, actions: { go: 'go' } })
  expect(load(abi).c.go([], { id: 1, spare: 2 }).data).toStrictEqual({ id: 1, spare: 2 })
})
