import { expect, test } from 'vitest'
import { abiOf } from '#support/abi/abis.ts'
import { diffAbi } from './diff.ts'

const contract = (structs, { actions = {}, ...rest } = {}) =>
  abiOf({
    structs: { row: { id: 'uint64' }, buy: { id: 'uint64' }, ...structs },
    tables: { rows: 'row' },
    actions: { buy: 'buy', ...actions },
    ...rest,
  })
const sell = (fields) => contract({ sell: fields }, { actions: { sell: 'sell' } })

const found = (before, after) =>
  diffAbi(before, after)
    .changes.filter(({ kind }) => kind === 'finding')
    .map(({ level, rule, path }) => `${level} ${rule} ${path}`)

test.each([
  ['wire unsupported-type struct sell.n', sell({ n: 'uint256' })],
  ['source fixed-array struct sell.n', sell({ n: 'uint8[4]' })],
  [
    'wire fixed-array struct more.n',
    contract({ more: { n: 'uint8[4]' } }, { tables: { rows: 'row', more: 'more' } }),
  ],
  ['source wrapped-extension struct buy.tags', contract({ buy: { id: 'uint64', tags: 'string[]$' } })],
  ['wire unknown-type struct spare.n', contract({ spare: { n: 'nowhere' } })],
  ['wire version version', { ...contract({}), version: 'eosio::abi/2.0' }],
])('%s', (wanted, after) => {
  expect(found(contract({}), after)).toEqual([wanted])
  expect(diffAbi(contract({}), after).breaking).toBe(true)
  expect([found(after, after), found(after, contract({}))]).toEqual([[], []])
})

test('a new action with an optional T[N] leaves the tables readable', () => {
  expect(found(contract({}), sell({ n: 'uint8[3]?' }))).toEqual([
    'source fixed-array struct sell.n',
    'source nested-suffix struct sell.n',
  ])
})

test('an array extension on a row is safe, since no client packs rows', () => {
  expect(diffAbi(contract({}), contract({ row: { id: 'uint64', tags: 'string[]$' } })).breaking).toBe(false)
})

test.each([
  ['its line moves', JSON.stringify(sell({ n: 'uint256' }), null, 2)],
  ['its field is renamed', sell({ m: 'uint256' })],
  ['its struct is renamed', contract({ deal: { n: 'uint256' } }, { actions: { sell: 'deal' } })],
  [
    'it moves into a base',
    contract({ sell: {}, top: { n: 'uint256' } }, { actions: { sell: 'sell' }, bases: { sell: 'top' } }),
  ],
  [
    'a new action shares it',
    contract({ sell: { n: 'uint256' } }, { actions: { sell: 'sell', ask: 'sell' } }),
  ],
])('a finding on both sides is no change when %s', (_, after) => {
  expect(found(JSON.stringify(sell({ n: 'uint256' })), after)).toEqual([])
})

test('an old finding does not excuse a new one of its rule', () => {
  expect(found(sell({ n: 'uint256' }), sell({ m: 'uint256', n: 'uint256' }))).toEqual([
    'wire unsupported-type struct sell.m',
  ])
  const moved = contract({ buy: { id: 'uint64', tags: 'name[]$' }, sell: {} }, { actions: { sell: 'sell' } })
  expect(found(sell({ tags: 'name[]$' }), moved)).toEqual(['source wrapped-extension struct buy.tags'])
})

test('an old finding that now stops another reader is a change', () => {
  const aliases = { big: 'uint256' }
  const after = contract({ buy: { id: 'uint64' }, spare: { n: 'big' } }, { aliases })
  expect(found(contract({}, { aliases }), after)).toEqual(['source unsupported-type alias big'])
})

test('one new finding shows among thousands of old ones', () => {
  const fields = Object.fromEntries(Array.from({ length: 3000 }, (_, i) => [`f${i}`, 'uint256']))
  expect(found(sell(fields), sell({ ...fields, last: 'uint256' }))).toEqual([
    'wire unsupported-type struct sell.last',
  ])
})
