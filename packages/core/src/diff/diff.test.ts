import { expect, test } from 'vitest'
import { abiOf, wildAbi } from '#support/abi/abis.ts'
import { corpusAbis } from '#support/abi/corpus.ts'
import { ringOf } from '#support/abi/lint-cases.ts'
import { seeded } from '#support/abi/random.ts'
import { sample } from '#support/abi/values.ts'
import { eosjs } from '#support/clients/clients.ts'
import { fixture, fixtureNames } from '#support/project/paths.ts'
import { diffAbi } from './diff.ts'

const BASE = {
  aliases: { id: 'uint64' },
  structs: {
    row: { id: 'id', items: 'item[]', head: 'head', tail: 'tail' },
    item: { a: 'uint8', b: 'uint8' },
    head: { h: 'uint8' },
    tail: { t: 'uint8', old: 'uint8$' },
    act: { pick: 'pick' },
  },
  variants: { pick: ['uint8', 'string'] },
  tables: { rows: 'row' },
  actions: { act: 'act' },
  results: { act: 'uint8' },
}

/** `BASE` with some entries replaced. `undefined` removes one. */
function patched(patch) {
  const merged = Object.keys({ ...BASE, ...patch }).map((key) => [key, { ...BASE[key], ...patch[key] }])
  return abiOf(JSON.parse(JSON.stringify(Object.fromEntries(merged))))
}

const line = (c) => `${c.level} ${c.path}: ${c.message}`
const lines = (before, after) => diffAbi(before, after).changes.map(line)
const item = (fields) => ({ structs: { item: fields } })

test.each(
  [
    [item({ a: 'uint8', b: 'uint8', c: 'bool' }), 'wire table rows.items[].c: field added without $ (bool)'],
    [
      item({ c: 'bool$', a: 'uint8', b: 'uint8' }),
      'wire table rows.items[].c: field inserted before existing ones (bool$)',
    ],
    [item({ b: 'uint8' }), 'wire table rows.items[].a: field removed (uint8)'],
    [item({ b: 'uint8', a: 'uint8' }), 'wire table rows.items[]: fields reordered, now b, a'],
    [item({ a: 'uint16', b: 'uint8' }), 'wire table rows.items[].a: type changed from uint8 to uint16'],
    [item({ a: 'uint8?', b: 'uint8' }), 'wire table rows.items[].a: type changed from uint8 to uint8?'],
    [
      item({ a: 'uint8', b: 'uint8', c: 'bool$' }),
      'wire table rows.items[].c: extension appended to a struct that is not at the end of the data (bool$)',
    ],
    [
      { structs: { head: { h: 'uint8', c: 'bool$' } } },
      'wire table rows.head.c: extension appended to a struct that is not at the end of the data (bool$)',
    ],
    [
      { structs: { tail: { t: 'uint8', old: 'uint8' } } },
      'wire table rows.tail.old: no longer an extension, so data that ends before it is cut short',
    ],
    [{ aliases: { id: 'uint32' } }, 'wire table rows.id: type changed from id (uint64) to id (uint32)'],
    [
      { variants: { pick: ['string', 'uint8'] } },
      'wire action act.pick: variant members changed position: uint8, string',
    ],
    [{ variants: { pick: ['uint8'] } }, 'wire action act.pick<string>: variant member removed'],
    [{ actions: { act: undefined } }, 'wire action act: removed'],
    [{ tables: { rows: undefined } }, 'wire table rows: removed'],
    [{ results: { act: 'string' } }, 'wire result act: type changed from uint8 to string'],
    [item({ z: 'uint8', b: 'uint8' }), 'source table rows.items[].a: field renamed to "z"'],
    [
      { structs: { act: undefined, deed: { pick: 'pick' } }, actions: { act: 'deed' } },
      'source action act: type "act" renamed to "deed"',
    ],
    [
      { structs: { row: { ...BASE.structs.row, id: 'uint64' } } },
      'source table rows.id: type "id" is no longer exported',
    ],
    [
      { structs: { item: { a: 'uint8', more: 'more' }, more: { b: 'uint8' } } },
      'source table rows.items[]: fields moved into or out of a nested struct; their bytes are the same',
    ],
    [
      { aliases: { text: 'string' }, variants: { pick: ['uint8', 'text'] } },
      'source action act.pick<string>: variant tag is now "text"',
    ],
    [
      { structs: { tail: { t: 'uint8$', old: 'uint8$' } } },
      'source table rows.tail.t: now an extension, so it may be absent',
    ],
    [
      { aliases: { same: 'row' }, tables: { rows: 'same' } },
      'source table rows: its row is no longer Tables<"row">',
    ],
    [{ results: { act: undefined } }, 'source result act: removed'],
    [
      { structs: { tail: { t: 'uint8', old: 'uint8$', c: 'bool$' } } },
      'safe table rows.tail.c: extension appended (bool$)',
    ],
    [
      { variants: { pick: ['uint8', 'string', 'bool'] } },
      'safe action act.pick<bool>: variant member appended',
    ],
    [{ actions: { more: 'act' } }, 'safe action more: added'],
    [{ tables: { more: 'row' } }, 'safe table more: added'],
    [{ structs: { spare: {} } }, 'safe unused type spare: added'],
  ].map(([patch, line]) => [line, patch]),
)('%s', (wanted, patch) => {
  const { changes, breaking } = diffAbi(abiOf(BASE), patched(patch))
  expect(changes.filter(({ kind }) => kind !== 'finding').map(line)).toEqual([wanted])
  expect(breaking).toBe(!wanted.startsWith('safe'))
})

test.each([
  ['field-added', item({ a: 'uint8', b: 'uint8', c: 'bool' })],
  ['field-removed', item({ b: 'uint8' })],
  ['field-renamed', item({ z: 'uint8', b: 'uint8' })],
  ['fields-reordered', item({ b: 'uint8', a: 'uint8' })],
  ['type-changed', { aliases: { id: 'uint32' } }],
  ['type-dropped', { structs: { row: { ...BASE.structs.row, id: 'uint64' } } }],
  ['extension-changed', { structs: { tail: { t: 'uint8', old: 'uint8' } } }],
  ['member-added', { variants: { pick: ['uint8', 'string', 'bool'] } }],
  ['removed', { tables: { rows: undefined } }],
  ['added', { structs: { spare: {} } }],
])('a change has the kind %s', (kind, patch) => {
  expect(diffAbi(abiOf(BASE), patched(patch)).changes).toMatchObject([{ kind }])
})

test.each([
  [{ row: { a: 'name', more: 'more', e: 'bool$' }, more: { b: 'int8', c: 'int8' } }, 'fields-regrouped'],
  [{ row: { a: 'name', more: 'more' }, more: { b: 'int8', c: 'int8', e: 'bool$' } }, 'fields-regrouped'],
  [{ row: { a: 'name', z: 'byte', c: 'int8', e: 'bool$' } }, 'field-renamed'],
])('an appended extension makes no wire change of %j', (structs, kind) => {
  const abi = (structs) => abiOf({ aliases: { byte: 'int8' }, structs, tables: { t: 'row' } })
  expect(diffAbi(abi({ row: { a: 'name', b: 'int8', c: 'int8' } }), abi(structs)).changes).toMatchObject([
    { level: 'source', kind },
    { level: 'safe', kind: 'extension-appended' },
  ])
})

test('a struct that becomes an extension is no regrouping, though it holds a field of its own name', () => {
  const abi = (go) => abiOf({ structs: { go, key: { id: 'name' } }, actions: { go: 'go' } })
  expect(diffAbi(abi({ id: 'key' }), abi({ id: 'key$', more: 'bool$' })).breaking).toBe(false)
})

test('Ricardian text is safe', () => {
  const after = { ...abiOf(BASE), ricardian_clauses: [{ id: 'terms', body: 'x' }] }
  after.actions[0].ricardian_contract = 'new'
  expect(lines(abiOf(BASE), after)).toEqual([
    'safe action act: Ricardian text changed',
    'safe Ricardian clause terms: added',
  ])
})

test('a variant that rows hold cannot grow without breaking readers', () => {
  const abi = (members) => abiOf({ variants: { v: members }, tables: { t: 'v' } })
  expect(diffAbi(abi(['bool']), abi(['bool', 'name'])).changes).toMatchObject([{ level: 'source' }])
})

test('moving fields into a base, or spelling out extended_asset, changes nothing', () => {
  const before = abiOf({ structs: { s: { a: 'name', b: 'extended_asset' } }, actions: { s: 's' } })
  const structs = { s: { b: 'money' }, base: { a: 'name' }, money: { quantity: 'asset', contract: 'name' } }
  expect(lines(before, abiOf({ structs, bases: { s: 'base' }, actions: { s: 's' } }))).toEqual([])
})

test('ends on recursive, doubling and long types', { tags: ['bulk'] }, () => {
  const after = fixture('recursive')
  after.structs[0].fields[0].type = 'name'
  expect(lines(fixture('recursive'), after)).toEqual([
    'wire table trees.label: type changed from string to name',
  ])

  const chain = (leaf) => {
    const links = Array.from({ length: 5000 }, (_, i) => [`t${i}`, { a: `t${i + 1}`, b: `t${i + 1}` }])
    return abiOf({ structs: { ...Object.fromEntries(links), t5000: { leaf } }, actions: { go: 't0' } })
  }
  expect(diffAbi(chain('int8'), chain('bool')).changes).toMatchObject([
    { level: 'wire', affects: ['action go'] },
  ])
})

test('rings that are too long to compare count as changed, and hide no other change', {
  tags: ['bulk'],
}, () => {
  const abi = (length, id) =>
    abiOf({ structs: { ...ringOf(length), row: { id } }, tables: { ring: 's0', rows: 'row' } })
  expect(lines(abi(1500, 'name'), abi(1500, 'name'))).toEqual([])
  expect(lines(abi(100, 'name'), abi(101, 'name'))).toEqual([])
  expect(lines(abi(1500, 'name'), abi(1501, 'bool'))).toEqual([
    'wire table ring: taken as changed: comparing its types goes past the limit of 200000 repeats',
    'wire table rows.id: type changed from name to bool',
  ])
})

test('a long list ends in one change of each level and kind for the rest', { tags: ['bulk'] }, () => {
  const each = (make) => Object.fromEntries(Array.from({ length: 1000 }, (_, i) => make(i)))
  const abi = (type, lone) =>
    abiOf({
      structs: {
        shared: each((i) => [`f${i}`, type]),
        holder: { all: 'shared' },
        outer: { lone: 'lone[]' },
        lone,
      },
      actions: { ...each((i) => [`a${i.toString(5).replaceAll('0', '5')}`, 'holder']), last: 'outer' },
    })
  const { changes } = diffAbi(abi('int8', { a: 'int8', b: 'bool' }), abi('bool', { z: 'int8', b: 'name' }))
  const retyped = changes.filter(({ kind }) => kind === 'type-changed')
  const { more, message, affects } = retyped.at(-1)
  expect(JSON.stringify(changes).length).toBeLessThan(1_500_000)
  expect([retyped.length + more, affects.length, affects.at(-1)]).toEqual([1001, 1001, 'action last'])
  expect(message).toBe(`type changed from int8 to bool (and ${more} more of this kind)`)
  expect(changes.at(-1)).toMatchObject({ kind: 'field-renamed', affects: ['action last'] })
})

test('changes all along a chain of types do not each spell out their path', { tags: ['bulk'] }, () => {
  const chain = (type) => {
    const links = Array.from({ length: 4000 }, (_, i) => [`t${i}`, { v: type, next: `t${i + 1}` }])
    return abiOf({ structs: { ...Object.fromEntries(links), t4000: {} }, actions: { go: 't0' } })
  }
  expect(JSON.stringify(diffAbi(chain('int8'), chain('bool'))).length).toBeLessThan(1_500_000)
})

test('an ABI does not differ from itself, nor from itself in another order', { tags: ['bulk'] }, () => {
  const reordered = (abi) =>
    Object.fromEntries(
      Object.entries(abi)
        .map(([key, value]) => [key, Array.isArray(value) ? value.toReversed() : value])
        .reverse(),
    )
  for (const abi of [...fixtureNames.map(fixture), ...corpusAbis().map(({ abi }) => abi)]) {
    expect([lines(abi, abi), lines(abi, reordered(abi))]).toEqual([[], []])
  }
  const random = seeded(9)
  for (const abi of Array.from({ length: 200 }, () => wildAbi(random))) expect(lines(abi, abi)).toEqual([])
})

test('with no wire break, old bytes unpack to the same data', { tags: ['bulk'] }, () => {
  const random = seeded(10)
  const TYPES = ['uint8', 'uint16', 'int16', 'string', 'name', 'head', 'item', 'pick', 'id']
  const type = () => random.pick(TYPES) + random.pick(['', '', '[]', '?', '$', '$', '$'])
  const EDITS = [
    (fields, _at, n) => fields.push({ name: `n${n}`, type: type() }),
    (fields, _at, n) => fields.push({ name: `n${n}`, type: 'uint8$' }),
    (fields, at, n) => fields.splice(at, 0, { name: `n${n}`, type: type() }),
    (fields, at) => fields.splice(at, 1),
    (fields) => fields.reverse(),
    (fields, at, n) => Object.assign(fields[at] ?? {}, { name: `n${n}` }),
    (fields, at) => Object.assign(fields[at] ?? {}, { type: type() }),
    (fields, at) =>
      Object.assign(fields[at] ?? {}, { type: fields[at]?.type.replace(/\$?$/, (had) => (had ? '' : '$')) }),
    (_fields, at, _n, abi) =>
      abi.variants[0].types.splice(at + 1, random.int(0, 1), random.pick(['bool', 'name'])),
  ]
  // A rename is no wire break, so data is compared by position. No variant member is renamed above.
  const positional = (value) =>
    value && typeof value === 'object' ? Object.values(value).map(positional) : value
  const before = abiOf(BASE)
  const old = eosjs(before)
  let compatible = 0
  for (let round = 0; round < 2000; round++) {
    const after = abiOf(BASE)
    for (let n = random.int(1, 2); n > 0; n--) {
      const { fields } = random.pick(after.structs)
      random.pick(EDITS)(fields, random.int(0, Math.max(fields.length - 1, 0)), n, after)
    }
    if (diffAbi(before, after).changes.some(({ level }) => level === 'wire')) continue
    compatible++
    const current = eosjs(after)
    for (const root of ['row', 'act', 'row', 'act', 'row']) {
      const value = sample(before, root, random)
      if (root === 'row' && random.bool()) delete value.tail.old
      const bytes = old.pack(root, value)
      expect(positional(current.unpack(root, bytes)), JSON.stringify(after)).toEqual(
        positional(old.unpack(root, bytes)),
      )
    }
  }
  expect(compatible).toBeGreaterThan(200)
})
