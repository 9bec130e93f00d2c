import { describe, expect, test } from 'vitest'
import { abiOf } from '#support/abi/abis.ts'
import { load } from '#support/abi/modules.ts'
import { damage, seeded } from '#support/abi/random.ts'
import { sample } from '#support/abi/values.ts'
import { keyText } from '#support/clients/clients.ts'
import { fixture } from '#support/project/paths.ts'
import { CodecError } from '../errors/index.ts'

const hex = (bytes) => Buffer.from(bytes).toString('hex')
const codecsOf = (abi) => load(abi, { codecs: true }).c_codecs
const codecOf = (type, parts) => codecsOf(abiOf({ ...parts, actions: { v: type } })).actions.v

const ZERO_KEY = 'PUB_K1_11111111111111111111111111111111149Mr2R'
const WA_KEY = `02${'11'.repeat(32)}01036f7267`
const WA_SIGNATURE = `${'22'.repeat(65)}02aabb027b7d`

test.each([
  ['bitset', '', '00'],
  ['bitset', '110001011', '098b01'],
  ['bitset', '00000001', '0801'],
  ['uint8[3]', [1, 2, 3], '010203'],
  ['uint256', 2n ** 255n + 1n, `01${'00'.repeat(30)}80`],
  ['int512', -2n, `fe${'ff'.repeat(63)}`],
  ['int64', -(2n ** 63n), '0000000000000080'],
  ['varint32', -(2 ** 31), 'ffffffff0f'],
  ['float64', Number.NaN, '000000000000f87f'],
  ['float32', -Infinity, '000080ff'],
  ['float256', 'ab'.repeat(32), 'ab'.repeat(32)],
  ['name', '', '0000000000000000'],
  ['name', 'zzzzzzzzzzzzj', 'ffffffffffffffff'],
  ['string', '\uFEFFa', '04efbbbf61'],
  ['symbol_code', '', '0000000000000000'],
  ['symbol', '0,', '0000000000000000'],
  ['asset', '0 ', '00'.repeat(16)],
  ['asset', '-0.0001 XPR', 'ffffffffffffffff0458505200000000'],
  ['asset', '4.611686018427387903 A', 'ffffffffffffff3f1241000000000000'],
  ['time_point', '+294247-01-10T04:00:54.775807', 'ffffffffffffff7f'],
  ['time_point', '-290308-12-21T19:59:05.224192', '0000000000000080'],
  ['time_point', '1969-12-31T23:59:59.999999', 'ffffffffffffffff'],
  ['time_point', '1970-01-01T00:00:00.001', 'e803000000000000'],
  ['time_point_sec', '2106-02-07T06:28:15', 'ffffffff'],
  ['block_timestamp_type', '2000-01-01T00:00:00.500', '01000000'],
  ['public_key', ZERO_KEY, '00'.repeat(34)],
  ['public_key', keyText('publicKeyToString', 2, WA_KEY), `02${WA_KEY}`],
  ['signature', keyText('signatureToString', 2, WA_SIGNATURE), `02${WA_SIGNATURE}`],
  ['int8[]?[]', [null, [1]], '0200010101'],
])('%s %o is %s', (type, value, bytes) => {
  const codec = codecOf(type)
  expect(hex(codec.encode(value))).toBe(bytes)
  expect(codec.decode(bytes.toUpperCase())).toEqual(value)
})

test.each([
  ['uint64', 5, 5n],
  ['int64', -(2 ** 53) + 1, -(2n ** 53n) + 1n],
  ['uint128', '5', 5n],
  ['bytes', 'AbCd', Uint8Array.of(0xab, 0xcd)],
  ['float128', `0x${'AB'.repeat(16)}`, 'ab'.repeat(16)],
  ['time_point', '2024-02-29T03:04:05Z', '2024-02-29T03:04:05.000'],
  ['time_point_sec', '2024-01-02T03:04:05.000Z', '2024-01-02T03:04:05'],
  ['public_key', 'EOS1111111111111111111111111111111114T1Anm', ZERO_KEY],
  ['string?', undefined, null],
])('%s %o is also accepted', (type, value, decoded) => {
  const codec = codecOf(type)
  expect(codec.decode(codec.encode(value))).toEqual(decoded)
})

test.each([
  // Inputs that eosjs or WharfKit corrupt in silence.
  ['uint64', Number('1234567890123456789')],
  ...['uint32', 'uint64', 'int128'].flatMap((type) => ['', 1.5, '1.5', '0x10'].map((value) => [type, value])),
  ['varuint32', 2 ** 32],
  ['float64', 'abc'],
  ['float32', 'inf'],
  ...['Alice', 'a_b', 'abcdefghijklmn'].map((value) => ['name', value]),
  ...['1,000.0 XPR', '1e-7 XPR', '1.0 ABCDEFGH'].map((value) => ['asset', value]),
  ['symbol', '4,ABCDEFGH'],
  ['symbol_code', 'ABCDEFGH'],
  ['uint8[]', 'abc'],
  ['string[]', 'abc'],
  ['bytes', '1z'],
  ['time_point_sec', '1969-12-31T23:59:59'],
  ['time_point_sec', '2106-02-07T06:28:16'],
  ['bool', 1],
  // The other checks.
  ['uint8', 256],
  ['int16', -32769],
  ['uint64', -1],
  ['uint64', 2n ** 64n],
  ['int64', '9223372036854775808'],
  ['uint64', ' 1'],
  ['float32', 1e39],
  ...['alice.', 'abcdefghijklk', 'alice\n', 5].map((value) => ['name', value]),
  ...['1.0  XPR', '1. XPR', '1.0 xpr', '1.0 ', '4611686018427387904 A', `0.${'0'.repeat(19)} A`].map(
    (value) => ['asset', value],
  ),
  ['symbol', '19,XPR'],
  ['extended_asset', '1.0 XPR@eosio.token'],
  ['string', '\ud800'],
  ['string', null],
  ['string$', null],
  ['bytes', '0x00'],
  ['bytes', [1]],
  ['checksum256', 'ab'],
  ['bitset', '012'],
  ['uint8[2]', [1]],
  ...[
    '2023-02-29T00:00:00',
    '2024-13-01T00:00:00',
    '2024-01-01T24:00:00',
    '2024-01-01',
    '2024-01-01T00:00:00+01:00',
    '+294248-01-01T00:00:00',
    new Date(0),
  ].map((value) => ['time_point', value]),
  ['time_point_sec', '2024-01-02T03:04:05.500'],
  ['block_timestamp_type', '2024-01-02T03:04:05.250'],
  ['public_key', ZERO_KEY.replace(/R$/, 'S')],
  ['public_key', ZERO_KEY.replace('K1', 'R1')],
  ['public_key', keyText('publicKeyToString', 2, `${WA_KEY}00`)],
  ['signature', ZERO_KEY],
  ['pick', 'alice'],
  ['pick', ['string', 'alice']],
  ['pick', [0, 'alice']],
  ['uint8', undefined],
])('%s refuses %o', (type, value) => {
  const encode = () =>
    codecOf('s', { structs: { s: { field: type } }, variants: { pick: ['name'] } }).encode({ field: value })
  expect(encode).toThrow(expect.objectContaining({ name: 'CodecError', path: 'v.field' }))
  expect(encode).toThrow(/^v\.field: expected .+, got .+$/)
})

test('an error gives the path, what was expected and what came', () => {
  const parts = {
    structs: { s: { data: 'pair[]' }, pair: { value: 'attr?' } },
    variants: { attr: ['uint8'] },
  }
  const data = [1, 2, 300].map((n) => ({ value: ['uint8', n] }))
  expect(() => codecOf('s', parts).encode({ data })).toThrow(
    'v.data[2].value: expected an integer from 0 to 255, got 300',
  )
})

test.each(['PVT_K1_secret', '5secret'])(
  '%s, which may be a private key, stays out of the message',
  (text) => {
    expect(() => codecOf('public_key').encode(text)).toThrow(/got other text$/)
  },
)

describe('extensions', () => {
  const { actions } = codecsOf(fixture('extensions'))

  test.each([
    ['grow', { id: 1, who: null }, '0100'],
    ['grow', { id: 1, who: null, first: '', second: null, third: { id: 2 } }, '0100000002'],
    ['atend', { inner: { id: 1 } }, '0101'],
  ])('%s %j may end early', (action, value, bytes) => {
    expect(hex(actions[action].encode(value))).toBe(bytes)
    expect(actions[action].decode(bytes)).toStrictEqual(value)
  })

  test.each([
    ['grow', { id: 1, second: 2 }, 'grow.first'],
    ['inarray', { items: [{ id: 1 }] }, 'inarray.items[0].extra'],
    ['inmiddle', { inner: { id: 1 }, after: 2 }, 'inmiddle.inner.extra'],
    ['atend', { inner: { id: 1 }, more: 2 }, 'atend.inner.extra'],
    ['heir', { id: 1, after: 2 }, 'heir.extra'],
  ])('%s %j may not', (action, value, path) => {
    expect(() => actions[action].encode(value)).toThrow(expect.objectContaining({ path }))
    expect(hex(actions.grow.encode({ id: 1 }))).toBe('0100')
  })
})

test.each([
  ['string', '02c328', '\uFFFD('],
  ['bool', '02', true],
  ['uint8', '01ffff', 1],
  ['asset', `${'ff'.repeat(7)}7f00${hex(Buffer.from('abc'))}00000000`, '9223372036854775807 abc'],
])('decodes the odd %s %s', (type, bytes, value) => {
  expect(codecOf(type).decode(bytes)).toBe(value)
})

const doubling = Object.fromEntries(
  Array.from({ length: 60 }, (_, i) => [`t${i}`, { a: `t${i + 1}`, b: `t${i + 1}` }]),
)

test.each(
  [
    ['uint32', '0102', 'v: data ends early: 4 bytes needed at byte 0, 2 left'],
    ['string', 'ffffffff0f', 'data ends early'],
    ['bitset', 'ffffffff0f', 'data ends early'],
    ['uint8[]', 'ffffffff0f', 'data ends early: 4294967295 items in 0 bytes'],
    ['t60[]', 'ffffffff0f', 'data ends early'],
    ['t60[][]', `7f${'ffff03'.repeat(127)}`, 'empty values'],
    ['uint8[0][60000][60000]', '', 'empty values'],
    ['t0', '', 'empty values'],
    ['link', '01'.repeat(100_000), 'nested deeper than 256 levels'],
    ['varuint32', 'ffffffffff', 'data ends early'],
    ['pick', '01', 'v: the variant has no member 1'],
    ['public_key', '03', 'unknown key type 3'],
    ['uint8', '0g', 'expected a Uint8Array or hex text'],
  ].map(([type, bytes, message]) => ({ type, bytes, message })),
)('$type refuses bytes: $message', ({ type, bytes, message }) => {
  const parts = { structs: { ...doubling, t60: {}, link: { next: 'link?' } }, variants: { pick: ['name'] } }
  expect(() => codecOf(type, parts).decode(bytes)).toThrow(message)
})

test('a value that holds itself is refused', () => {
  const link = { value: 1 }
  link.next = link
  expect(() => codecsOf(fixture('recursive')).types.link.encode(link)).toThrow('nested deeper')
})

test('variants reach past member 127', () => {
  const members = Array.from({ length: 200 }, (_, i) => `uint8[${i}]`).reverse()
  const codec = codecOf('wide', { variants: { wide: members } })
  expect([hex(codec.encode(['uint8[1]', [7]])), codec.decode('c60107')]).toEqual([
    'c60107',
    ['uint8[1]', [7]],
  ])
})

test('no result shares memory with an input or a later call', () => {
  const codec = codecOf('bytes')
  const [first, big] = [codec.encode('0102'), codec.encode(new Uint8Array(100_000).fill(9))]
  const input = Buffer.from('020102', 'hex')
  const decoded = codec.decode(input)
  codec.encode('ffff')
  input.fill(0)
  expect([hex(first), hex(decoded), big.length, big.at(-1)]).toEqual(['020102', '0102', 100_003, 9])
})

test('a getter may encode while its object is being encoded', () => {
  const codec = codecOf('s', { structs: { s: { a: 'uint8', b: 'uint8' } } })
  const value = {
    a: 1,
    get b() {
      return codec.encode({ a: 7, b: 2 })[1]
    },
  }
  expect(hex(codec.encode(value))).toBe('0102')
})

test('an unknown type fails only when it is used', () => {
  const { lenient } = codecsOf(fixture('faults')).actions
  expect(lenient.decode(lenient.encode({ id: 1 }))).toEqual({ id: 1, price: null })
  expect(() => lenient.encode({ id: 1, price: 5 })).toThrow('lenient.price: its type is unknown')
  expect(() => lenient.decode('0101')).toThrow('lenient.price: its type is unknown')
})

test('fields named like inherited members are ordinary fields', () => {
  const { evil } = codecsOf(fixture('hostile-text')).actions
  const value = sample(fixture('hostile-text'), fixture('hostile-text').actions[0].type, seeded(1))
  for (const key of ['constructor', 'valueOf']) delete value[key]
  expect(Object.entries(evil.decode(evil.encode(value))).sort()).toEqual(
    [...Object.entries(value), ['constructor', null]].sort(),
  )
})

test.each(['builtins', 'shop', 'recursive', 'extensions', 'nesting'])(
  'damaged %s bytes only ever raise our own error',
  { tags: ['bulk'] },
  (name) => {
    const abi = fixture(name)
    const { actions } = codecsOf(abi)
    const random = seeded(12)
    let refused = 0
    for (let i = 0; i < 1500; i++) {
      const action = random.pick(abi.actions)
      const codec = actions[action.name]
      const bytes =
        i % 4
          ? damage(codec.encode(sample(abi, action.type, random)), random)
          : random.bytes(random.int(0, 99))
      try {
        codec.decode(bytes)
      } catch (error) {
        if (!(error instanceof CodecError)) throw error
        refused++
      }
    }
    expect(refused).toBeGreaterThan(100)
  },
)

test.each(['name', 'time_point', 'time_point_sec', 'block_timestamp_type', 'int64', 'int128'])(
  'any bytes of a %s survive decode and encode',
  (type) => {
    const codec = codecOf(type)
    const random = seeded(13)
    for (let i = 0; i < 3000; i++) {
      const bytes = random.bytes(16)
      const again = codec.encode(codec.decode(bytes))
      expect(hex(again)).toBe(hex(bytes.subarray(0, Math.max(again.length, 4))))
    }
  },
)
