import { expect, test } from 'vitest'
import { abiOf } from '#support/abi/abis.ts'
import { load } from '#support/abi/modules.ts'

const structs = { item: { id: 'uint8', extra: 'uint8$' } }
const codecOf = (type) => load(abiOf({ structs, actions: { v: type } }), { codecs: true }).c_codecs.actions.v

test.each([
  ['bool', 1, true],
  ['bool', 0, false],
  ['bool', 2, true],
  ['uint16', '65535', 65535],
  ['varint32', '-5', -5],
  ['float64', '1.50000000000000000', 1.5],
  ['float32', '0.10000000149011612', Math.fround(0.1)],
  ['float64', '-inf', -Infinity],
  ['float64', '-nan', Number.NaN],
  ['time_point', '-000001.500000', '1969-12-31T23:59:58.500'],
  ['time_point', '-480000', '1969-12-30T00:00:00.000'],
  ['time_point', '294247-01-10T04:00:54.775', '+294247-01-10T04:00:54.775'],
  ['item[]', [{ id: 1, extra: 2 }, { id: 3 }], [{ id: 1, extra: 2 }, { id: 3 }]],
])('%s %j is %o, though encode refuses it', (type, json, decoded) => {
  const codec = codecOf(type)
  expect(codec.fromJson(json)).toEqual(decoded)
  expect(() => codec.encode(json)).toThrow('expected')
})

test.each([
  ['uint64', 5, 5n],
  ['int64', '-9223372036854775808', -(2n ** 63n)],
  ['bool', true, true],
  ['bytes', 'AB', Uint8Array.of(0xab)],
  ['time_point_sec', '2024-01-02T03:04:05.000', '2024-01-02T03:04:05'],
  [
    'public_key',
    'EOS1111111111111111111111111111111114T1Anm',
    'PUB_K1_11111111111111111111111111111111149Mr2R',
  ],
  ['item', { id: 1, amount: 1.5 }, { id: 1 }],
])('%s %j is %o', (type, json, decoded) => {
  expect(codecOf(type).fromJson(json)).toStrictEqual(decoded)
})

test.each([
  ['int64', JSON.parse('-9007199254740993')],
  ['uint64', 1e18],
  ['uint8', '256'],
  ['uint8', '1.5'],
  ['uint8', ''],
  ['bool', 'yes'],
  ['float64', ''],
  ['float64', '0x10'],
  ['float32', '1e39'],
  ['asset', 1.5],
  ['item[]', [{ id: 3 }, { id: 1, extra: 2 }]],
])('%s %j is refused', (type, json) => {
  expect(() => codecOf(type).fromJson(json)).toThrow(/^v.*: expected/)
})
