import { runInNewContext } from 'node:vm'
import { Asset, Bytes, Name, PermissionLevel, UInt64 } from '@wharfkit/antelope'
import { expect, test } from 'vitest'
import { toJson } from '../../src/values.ts'
import { abiOf } from '../support/abi/abis.ts'
import { generate, load } from '../support/abi/modules.ts'
import { seeded } from '../support/abi/random.ts'
import { sample } from '../support/abi/values.ts'
import { installedProject } from '../support/project/installed.ts'
import { fixture } from '../support/project/paths.ts'
import { runTsc, tsconfig } from '../support/project/tsc.ts'

const overTheWire = (value) => JSON.parse(JSON.stringify(toJson(value)))
const codecOf = (type, structs) =>
  load(abiOf({ structs, actions: { v: type } }), { codecs: true }).c_codecs.actions.v

test.each(['builtins', 'extensions', 'nesting', 'recursive', 'shop'])(
  'fromJson reverses it on %s',
  (name) => {
    const abi = fixture(name)
    const { actions } = load(abi, { codecs: true }).c_codecs
    const random = seeded(20)
    for (let i = 0; i < 200; i++) {
      const action = random.pick(abi.actions.filter((entry) => entry.name !== 'rare'))
      const codec = actions[action.name]
      const decoded = codec.decode(codec.encode(sample(abi, action.type, random, { omit: true })))
      expect(overTheWire(decoded)).toStrictEqual(toJson(decoded))
      expect(codec.fromJson(overTheWire(decoded))).toStrictEqual(decoded)
    }
  },
)

test.each(
  'float32 float64 float128 int64 uint128 int256 time_point time_point_sec block_timestamp_type name'.split(
    ' ',
  ),
)('fromJson reverses it on any bytes of a %s', (type) => {
  const codec = codecOf(type)
  const random = seeded(21)
  for (let i = 0; i < 2000; i++) {
    const decoded = codec.decode(
      random.bytes(32).map((byte) => random.pick([byte, byte, 0, 0x7f, 0x80, 0xff])),
    )
    expect(codec.fromJson(overTheWire(decoded))).toStrictEqual(decoded)
  }
})

test.each([
  [Number.NaN, 'NaN'],
  [Infinity, 'Infinity'],
  [-Infinity, '-Infinity'],
  [-0, '-0'],
  [0, 0],
])('the float %o is %j, and comes back', (float, json) => {
  expect(overTheWire(float)).toBe(json)
  for (const type of ['float32', 'float64']) expect(codecOf(type).fromJson(json)).toBe(float)
})

test('fields keep their names, whatever those are', () => {
  const codec = codecOf('odd', { odd: { ['__proto__']: 'uint64', toJSON: 'bytes', constructor: 'bool' } })
  const decoded = codec.decode('070000000000000001ab01')
  expect(JSON.stringify(toJson(decoded))).toBe('{"__proto__":"7","toJSON":"ab","constructor":true}')
  expect(codec.encodeHex(codec.fromJson(overTheWire(decoded)))).toBe('070000000000000001ab01')
})

test('it copies, leaves out what is undefined, and takes bytes of any origin', () => {
  const bytes = [
    Buffer.from('xaby').subarray(1, 3),
    runInNewContext('Uint8Array.of(1, 255)'),
    new Uint8Array(),
  ]
  const event = Object.freeze({
    globalSequence: 5n,
    time: undefined,
    data: Object.freeze({ bytes, no: null }),
  })
  expect(toJson([event])).toStrictEqual([
    { globalSequence: '5', data: { bytes: ['6162', '01ff', ''], no: null } },
  ])
  expect(toJson(undefined)).toBeUndefined()
})

test("a wallet library's values, and dates, become their own JSON", () => {
  const level = PermissionLevel.from('alice@active')
  const values = [
    Name.from('bob'),
    UInt64.from('18446744073709551615'),
    Asset.from('1.0 A'),
    Bytes.from('ab'),
  ]
  expect(toJson({ level, values, at: new Date(0) })).toStrictEqual({
    level: { actor: 'alice', permission: 'active' },
    values: ['bob', '18446744073709551615', '1.0 A', 'ab'],
    at: '1970-01-01T00:00:00.000Z',
  })
})

test.each([
  ['Promise', Promise.resolve([])],
  ['AsyncGenerator', (async function* () {})()],
  ['Map', new Map([[1, 2]])],
  ['Uint16Array', Uint16Array.of(1)],
  ['Function', () => 1],
])('a %s is refused, since JSON would lose it', (kind, rows) => {
  expect(() => toJson({ rows })).toThrow(`expected data that JSON can hold, got "${kind}"`)
})

test('a value that holds itself is refused, and the deepest decoded one is not', () => {
  const ring = {}
  ring.next = [ring]
  expect(() => toJson(ring)).toThrow('expected data that does not hold itself')
  const codec = codecOf('link', { link: { next: 'link?' } })
  const deepest = codec.decode(`${'01'.repeat(127)}00`)
  expect(toJson({ events: [{ data: deepest }] }).events[0].data).toEqual(deepest)
})

const typed = abiOf({
  structs: {
    row: {
      id: 'uint64',
      code: 'bytes',
      rate: 'float64',
      owner: 'name?',
      tree: 'tree',
      kids: 'row[]',
      late: 'int128$',
    },
  },
  variants: { tree: ['uint64', 'tree[]', 'bool'] },
  actions: { put: 'row' },
  tables: { rows: 'row' },
})

const USE = `
import { type Json, toJson } from 'abi2ts/values'
import { c_codecs, c_events } from './module'

type Tree = ['uint64', string] | ['tree[]', Tree[]] | ['bool', boolean]
interface Row {
  id: string
  code: string
  rate: number | 'NaN' | 'Infinity' | '-Infinity' | '-0'
  owner: string | null
  tree: Tree
  kids: Row[]
  late?: string
}
const row = c_codecs.tables.rows.decode('')
export const read: Row = toJson(row)
export const made: Json<typeof row> = read
export const list: Row[] = toJson([row] as readonly (typeof row)[])
export const maybe: Row | undefined = toJson([row][0])
export const events: { name: 'put'; data: Row; globalSequence: string | undefined }[] = toJson([...c_events([])])
export const tuple: [string, 1, 'a'] = toJson([1n, 1, 'a'] as const)
export const own: { at: string } = toJson({ at: new Date() })
// @ts-expect-error
export const float: number = toJson(row).rate
// @ts-expect-error
toJson(row as unknown).id
`

test.each(['5.0', '5.9', '7'])('its result is typed on TypeScript %s', async (version) => {
  const dir = installedProject({
    'module.ts': generate(typed, { account: 'c', codecs: true }).code,
    'use.ts': USE,
    'tsconfig.json': tsconfig({}, version),
  })
  expect(await runTsc(dir, version)).toEqual([])
})
