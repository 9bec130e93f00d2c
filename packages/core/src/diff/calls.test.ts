import { expect, test } from 'vitest'
import { abiOf } from '#support/abi/abis.ts'
import { loadContract, packAbi } from '../dynamic/index.ts'
import { parseAbi } from '../parse/document.ts'
import { diffAbi } from './diff.ts'

const SUM = { name: 'sum', type: 'args', id: '9007199254740993', result_type: 'uint32' }
const withCalls = (calls, args = { a: 'uint32' }) => ({ ...abiOf({ structs: { args } }), calls })
const before = withCalls([SUM])
const changes = (old, after) =>
  diffAbi(old, after).changes.map(({ level, path, message }) => `${level} ${path}: ${message}`)

test.each([
  ['goes', withCalls([]), ['wire call sum: removed', 'wire call result sum: removed']],
  [
    'takes another type',
    withCalls([SUM], { a: 'uint64' }),
    ['wire call sum.a: type changed from uint32 to uint64'],
  ],
  [
    'takes one more argument',
    withCalls([SUM], { a: 'uint32', b: 'bool' }),
    ['wire call sum.b: field added without $ (bool)'],
  ],
  [
    'returns another type',
    withCalls([{ ...SUM, result_type: 'name' }]),
    ['wire call result sum: type changed from uint32 to name'],
  ],
  ['returns nothing', withCalls([{ ...SUM, result_type: '' }]), ['wire call result sum: removed']],
  [
    'has another id',
    withCalls([{ ...SUM, id: '9007199254740992' }]),
    ['wire call sum: id changed from 9007199254740993 to 9007199254740992'],
  ],
  ['has its id as a number', withCalls([{ ...SUM, id: Number(SUM.id) }]), []],
  ['gains a neighbour', withCalls([SUM, { name: 'ping', type: 'args' }]), ['safe call ping: added']],
  ['stands among entries of the wrong shape', withCalls([null, 5, { name: {} }, SUM]), []],
])('a call that %s', (_what, after, wanted) => {
  expect(changes(before, after)).toEqual(wanted)
  expect(changes(parseAbi(JSON.stringify(before)), parseAbi({ account_name: 'c', abi: after }))).toEqual(
    wanted,
  )
})

test('the calls of a packed ABI count, and other trailing bytes do not', () => {
  const fields = { name: 'string', type: 'string', id: 'uint64', result_type: 'string' }
  const { types } = loadContract(
    abiOf({ structs: { call: fields }, aliases: { calls: 'call[]' } }),
    'c',
  ).codecs
  const packed = (tail) => Buffer.concat([packAbi(before), tail])
  const bytes = packed(types.calls.encode([SUM]))
  expect(changes(before, bytes)).toEqual([])
  const reply = { account_name: 'c', abi: bytes.toString('base64') }
  expect(diffAbi(reply, withCalls([])).breaking).toBe(true)
  expect(changes(packed(Buffer.from([1, 200, 7])), withCalls([]))).toEqual([])
})

test('parseAbi gives the keys that it always gave', () => {
  expect(parseAbi(before)).not.toHaveProperty('calls')
})
