import { expect, test } from 'vitest'
import { abiOf } from '#support/abi/abis.ts'
import { fixture, fixtureText } from '#support/project/paths.ts'
import { formatDiagnostic } from '../diagnostics.ts'
import { generate } from '../generate.ts'
import { readDocument } from '../parse/document.ts'
import { TypeRegistry } from './registry.ts'
import { resolveContract } from './resolve.ts'

const resolve = (abi, file) => resolveContract(readDocument(abi, file))
const range = (length, entry) => Object.fromEntries(Array.from({ length }, (_, i) => entry(i)))
const sizeOf = (parts) => generate(abiOf(parts), { account: 'c' }).code.length

test('each fault is a warning with its place', () => {
  expect(resolve(fixtureText('faults'), 'f.abi').diagnostics.map(formatDiagnostic)).toEqual([
    'f.abi:4:40 warning: alias "ping": "ping" → "pong" → "ping" is an alias cycle, so its types are unknown.',
    'f.abi:10:15 warning: struct "hen": "hen" → "egg" → "hen" is a base cycle, so its types are unknown.',
    'f.abi:30:15 warning: struct "twin": defined twice in different ways, so its type is unknown.',
    'f.abi:38:15 warning: struct "odd_base": its base is not a struct, so its type is unknown.',
    'f.abi:48:19 warning: struct "echo", field "x": an earlier field is also named "x", so its type is unknown.',
    'f.abi:55:36 warning: struct "order", field "price": unknown type "aset". Did you mean "asset"?',
    'f.abi:68:36 warning: struct "lenient", field "price": unknown type "aset". Did you mean "asset"?',
    'f.abi:75:31 warning: action "lost": unknown type "nowhere".',
  ])
})

test.each(['eosio.token', 'shop', 'builtins', 'recursive', 'extensions', 'empty'])(
  '%s has no warnings',
  (name) => {
    expect(resolve(fixture(name)).diagnostics).toEqual([])
  },
)

test('base fields come first, also through aliases', () => {
  const { type } = resolve(fixture('nesting')).contract.actions[0]
  expect(type.fields.map((field) => field.name).slice(0, 2)).toEqual(['id', 'grid'])
})

test('a clash goes to the builtin, then the alias, then the variant', () => {
  const abi = abiOf({
    aliases: { name: 'uint8', a: 'uint8' },
    variants: { a: ['int8'], v: ['int8'] },
    structs: { a: {}, v: {}, s: { n: 'name', a: 'a', v: 'v' } },
    actions: { s: 's' },
  })
  const registry = new TypeRegistry(abi)
  expect(['name', 'a', 'v', 's', 'no'].map((name) => registry.get(name)?.kind)).toEqual([
    'builtin',
    'alias',
    'variant',
    'struct',
    undefined,
  ])
  const { contract, diagnostics } = resolve(abi)
  expect(contract.actions[0].type.fields.map((field) => field.type.kind)).toEqual([
    'builtin',
    'alias',
    'variant',
  ])
  expect(diagnostics.map(({ code }) => code)).toEqual(Array(4).fill('duplicate'))
})

test("types that nodes lack get a warning, unless the ABI defines them; old name aliases don't", () => {
  const messages = (parts) => resolve(abiOf(parts)).diagnostics.map(({ message }) => message)
  const structs = { s: { a: 'uint256', b: 'account_name' } }
  expect(messages({ structs })).toEqual([expect.stringContaining('nodes do not know "uint256"')])
  expect(messages({ structs, aliases: { uint256: 'checksum256' } })).toEqual([])
  expect(messages({ structs: { s: { a: 'int8[][]', b: 'int8[]$' } } })).toEqual([
    expect.stringContaining('nodes refuse "int8[][]"'),
  ])
})

test.each([
  [{ structs: { s: { a: 'uint8[3]?' } } }, 'nodes misread "uint8[3]?"'],
  [
    { aliases: { name: 'uint64' } },
    'the builtin of the same name is used instead. Nodes refuse such an alias.',
  ],
  [
    { aliases: { s: 'bool' }, structs: { s: {} } },
    'the alias of the same name is used instead. Nodes refuse',
  ],
  [{ structs: { name: {} } }, 'the builtin of the same name is used instead, as on nodes.'],
  [{ variants: { s: [] }, structs: { s: {} } }, 'the variant of the same name is used instead, as on nodes.'],
])('a warning says what nodes do with %j', (parts, message) => {
  expect(resolve(abiOf(parts)).diagnostics).toMatchObject([{ message: expect.stringContaining(message) }])
})

test('an action listed with two types is unknown', () => {
  const actions = ['int8', 'string'].map((type) => ({ name: 'a', type }))
  expect(resolve({ actions }).contract.actions).toMatchObject([{ name: 'a', type: { kind: 'unknown' } }])
})

test.each([
  [
    'structs that each hold the next twice',
    60,
    (n) => ({ structs: range(n, (i) => [`t${i}`, { a: `t${i + 1}?`, b: `t${i + 1}` }]) }),
  ],
  ['chained aliases', 10_000, (n) => ({ aliases: range(n, (i) => [`t${i}`, `t${i + 1}`]) })],
  ['chained optional aliases', 10_000, (n) => ({ aliases: range(n, (i) => [`t${i}`, `t${i + 1}?`]) })],
  ['chained structs', 10_000, (n) => ({ structs: range(n, (i) => [`t${i}`, { next: `t${i + 1}` }]) })],
  ['an alias cycle', 10_000, (n) => ({ aliases: range(n, (i) => [`t${i}`, `t${(i + 1) % n}`]) })],
])('output grows linearly with %s', { tags: ['bulk'] }, (_name, count, make) => {
  const size = (n) => sizeOf({ ...make(n), actions: { go: 't0' } })
  expect(size(2 * count)).toBeLessThan(2.2 * size(count))
})

test('limits are named', () => {
  const structs = range(200, (i) => [`t${i}`, { [`f${i}`]: 'int8' }])
  expect(() => sizeOf({ structs, bases: range(199, (i) => [`t${i}`, `t${i + 1}`]) })).toThrow(
    'bases nest deeper',
  )
  expect(() => sizeOf({ actions: { a: `int8${'[]'.repeat(101)}` } })).toThrow('type nests deeper')
  const wide = range(2000, (i) => [`f${i}`, 'int8'])
  expect(() => sizeOf({ structs: { wide }, actions: range(600, (i) => [`a${i}`, 'wide']) })).toThrow(
    'expands to more',
  )
})
