import { expect, test } from 'vitest'
import { abiOf } from '#support/abi/abis.ts'
import { aliasChainOf, chainOf, LINT_CASES } from '#support/abi/lint-cases.ts'
import { fixture, fixtureText } from '#support/project/paths.ts'
import { AbiError } from '../diagnostics.ts'
import { readDocument } from '../parse/document.ts'
import { resolveContract } from '../resolve/resolve.ts'
import { lintAbi } from './lint.ts'
import { RULES } from './rules.ts'
import { walletHazards } from './wallet-hazards.ts'

const findingsOf = (shorthand) => lintAbi(abiOf(shorthand)).findings
const hazardsOf = (abi) => walletHazards(resolveContract(readDocument(abi)).contract)

test.each(LINT_CASES)('$rule: $title', ({ abi, rule, refusedBy, mangledBy }) => {
  expect(lintAbi(abi).findings).toMatchObject([{ rule, refusedBy, mangledBy }])
  expect(hazardsOf(abi).has('go')).toBe(
    abi.actions.length > 0 && mangledBy.includes('wharfkit') && !RULES[rule].sparesBuilders,
  )
})

test('every rule has a case', () => {
  expect(new Set(LINT_CASES.map(({ rule }) => rule))).toEqual(new Set(Object.keys(RULES)))
})

test.each(
  Object.entries({
    'an empty action': { structs: { s: {} }, actions: { go: 's' } },
    'an empty base': { structs: { s: { a: 'name' }, b: {} }, bases: { s: 'b' }, tables: { t: 's' } },
    'an array extension in a row': { structs: { s: { a: 'name', b: 'name[]$' } }, tables: { t: 's' } },
    'nesting through aliases': {
      aliases: { l: 'name[]' },
      structs: { s: { a: 'l?' } },
      actions: { go: 's' },
    },
    'a defined account_name and uint256': {
      aliases: { account_name: 'name', uint256: 'checksum256' },
      structs: { s: { a: 'account_name', b: 'uint256' } },
      actions: { go: 's' },
    },
    'extended_asset spelled out': {
      structs: { extended_asset: { quantity: 'asset', contract: 'name' }, s: { a: 'extended_asset' } },
      actions: { go: 's' },
    },
    'an unused struct named like a builtin': { structs: { symbol: { value: 'uint64' } } },
    'a recursive type': {
      structs: { s: { next: 's?', all: 's[]' } },
      actions: { go: 's' },
      tables: { t: 's' },
    },
    'an unused chain of 30 aliases': { aliases: aliasChainOf(30) },
    'a chain of 29 aliases in a row': {
      aliases: aliasChainOf(29),
      structs: { s: { a: 't0' } },
      tables: { t: 's' },
    },
    'a name that holds []': {
      variants: { 'v_int8[]_name': ['int8[]', 'name'] },
      tables: { t: 'v_int8[]_name' },
    },
    '14 nested structs in a row': { structs: chainOf(14), tables: { t: 's0' } },
  }),
)('%s is no finding', (_, shorthand) => {
  expect(findingsOf(shorthand)).toEqual([])
})

test.each([
  ['uint8[3]?', false],
  ['uint8[3]?$', false],
  ['uint8[3]$?', false],
  ['uint8[3][]', true],
  ['uint8[3][2]', true],
  ['uint8?[3]', true],
  ['uint8[3]?[]', true],
])('nodes ignore what follows a last [N]: %s is refused: %s', (a, isRefused) => {
  const findings = findingsOf({ structs: { s: { a } }, tables: { t: 's' } })
  const { refusedBy, mangledBy } = findings.find(({ rule }) => rule === 'nested-suffix')
  expect([refusedBy.includes('nodes'), mangledBy.includes('nodes')]).toEqual([isRefused, !isRefused])
})

test('a sound contract has no findings and no hazards', () => {
  expect([lintAbi(fixture('eosio.token')).findings, hazardsOf(fixture('eosio.token')).size]).toEqual([[], 0])
})

test('a finding has its place, its readers and the way out', () => {
  const text = fixtureText('eosio.token').replace('"asset"', '"aset"')
  const lines = text.slice(0, text.indexOf('"aset"')).split('\n')
  expect(lintAbi(text, { file: 'token.abi' }).findings).toMatchObject([
    {
      file: 'token.abi',
      line: lines.length,
      column: lines.at(-1).length + 1,
      path: 'struct account.balance',
      message: expect.stringMatching(/^the type "aset" is not defined\. Nodes refuse .* cannot load the ABI/),
      remedy: expect.stringContaining('Did you mean "asset"?'),
    },
  ])
})

test.each([
  ['name[]$', ['action a', 'action b']],
  ['name[]?', ['table t', 'table u', 'action a', 'action b', 'result c']],
  ['name[2]', ['table t', 'action a', 'action b', 'action c', 'result c']],
])('%s affects %j', (type, affects) => {
  const findings = findingsOf({
    aliases: { same: 'heir' },
    structs: { bad: { x: type }, heir: {}, good: { x: 'name' } },
    bases: { heir: 'bad' },
    variants: { either: ['good', 'same'] },
    actions: { a: 'heir', b: 'either', c: 'good' },
    tables: { t: 'same', u: 'good' },
    results: { c: 'bad' },
  })
  expect(findings).toMatchObject([{ affects }])
})

test('a hazard is one sentence, and wrong bytes come before an error', () => {
  const structs = { a: { list: 'name[]$' }, b: { key: 'uint8[3]', list: 'name[]$' }, c: { x: 'name' } }
  expect(Object.fromEntries(hazardsOf(abiOf({ structs, actions: { a: 'a', b: 'b', c: 'c' } })))).toEqual({
    a: 'Wallet sessions throw when the extension is left out: in the field "list", "name[]$" is an extension of an array.',
    b: 'Wallet sessions throw or sign other bytes: in the field "key", "uint8[3]" is an array of fixed length.',
  })
})

test('findings are bounded, and the last of a rule affects all that the rest would', () => {
  const names = Array.from({ length: 625 }, (_, i) => `a${i.toString(5).replaceAll('0', '5')}`)
  const findings = findingsOf({
    structs: Object.fromEntries(names.map((name) => [name, { x: 'name[]$' }])),
    actions: Object.fromEntries(names.map((name) => [name, name])),
  })
  expect([findings.length, findings.at(-1).message]).toEqual([50, expect.stringContaining('575 more')])
  expect(findings.flatMap(({ affects }) => affects)).toEqual(names.map((name) => `action ${name}`))
})

test('a chain of types may be longer than the stack is deep', { tags: ['bulk'] }, () => {
  const findings = findingsOf({ structs: chainOf(12_000, 'uint256'), actions: { go: 's0' } })
  expect(findings.map(({ rule, affects }) => [rule, affects])).toEqual([
    ['unsupported-type', ['action go']],
    ['too-deep', ['action go']],
  ])
})

test('an ABI that cannot be read is an error', () => {
  expect(() => lintAbi('{"structs": 5', { file: 'a.abi' })).toThrow(AbiError)
})
