import { expect, test } from 'vitest'
import { lintAbi } from '../../packages/core/src/index.ts'
import { draftFor } from '../../playground/src/try/draft.ts'
import { compare } from '../../playground/src/worker/compare.ts'
import { generateModule } from '../../playground/src/worker/module.ts'
import { check, open, unpack } from '../../playground/src/worker/trial.ts'
import { evaluate, generate } from '../support/abi/modules.ts'
import { packAbi } from '../support/clients/clients.ts'
import { fixture, fixtureNames, fixtureText } from '../support/project/paths.ts'

const projectOf = (source, switches = {}) => ({ source, options: { account: 'abi', ...switches } })
const range = (length) => [...Array(length).keys()]

function struct(name, fields) {
  return { name, base: '', fields: fields.map(([name, type]) => ({ name, type })) }
}

/** Opens an action `go` with the given fields. */
function openAction(fields, rest = {}) {
  const structs = [struct('go', fields), ...(rest.structs ?? [])]
  const abi = { version: 'eosio::abi/1.2', ...rest, structs, actions: [{ name: 'go', type: 'go' }] }
  return open({ project: projectOf(JSON.stringify(abi)) }).form
}

test.each(
  fixtureNames
    .filter((name) => name !== 'faults')
    .flatMap((name) => [
      [name, false],
      [name, true],
    ]),
)('every example of %s is valid, and its call and its hex give it back (exact: %s)', (name, exact) => {
  const project = projectOf(fixtureText(name), { exact })
  const { abi, abi_pack } = evaluate(generate(project.source, { ...project.options, codecs: true }).code)
  const { actions = [], tables = [] } = fixture(name)
  const { targets } = open({ project })
  expect(targets).toHaveLength(actions.length + tables.length)
  for (const wanted of targets) {
    const { form } = open({ project, wanted })
    const packed = check(draftFor(form, form.root))
    expect(packed.faults, wanted.name).toBeUndefined()
    expect(packed.spans.map(({ start, end }) => packed.hex.slice(2 * start, 2 * end)).join('')).toBe(
      packed.hex,
    )
    if (packed.call) expect(abi_pack(new Function('abi', `return ${packed.call}`)(abi)).data).toBe(packed.hex)
    const { draft, isExact } = unpack(packed.hex)
    expect([isExact, check(draft)], wanted.name).toEqual([true, packed])
  }
})

test('fields keep their order and their own bytes', () => {
  const form = openAction([
    ['2', 'uint8'],
    ['1', 'extended_asset'],
    ['0', 'string?[]'],
  ])
  expect(form.controls.get('go').fields.map(([name]) => name)).toEqual(['2', '1', '0'])
  expect(check(draftFor(form, 'go')).spans).toEqual([
    { path: ['2'], start: 0, end: 1 },
    { path: ['1', 'quantity'], start: 1, end: 17 },
    { path: ['1', 'contract'], start: 17, end: 25 },
    { path: ['0'], start: 25, end: 26 },
    { path: ['0', 0], start: 26, end: 27 },
  ])
})

test.each([
  ['int64', '-9223372036854775807', '0100000000000080'],
  ['uint64', ' 9007199254740993 ', '0100000000002000'],
  ['uint128', `${2n ** 128n - 1n}`, 'ff'.repeat(16)],
  ['float64', '-0', '0000000000000080'],
  ['float32', '-Infinity', '000080ff'],
  ['uint64', '18446744073709551616', undefined],
  ['uint8', '', undefined],
  ['uint8', '0x10', undefined],
  ['uint8', '1.0000000000000000001', undefined],
  ['float64', '', undefined],
  ['float64', '1e999', undefined],
])('a %s typed as "%s" packs to %s', (type, text, hex) => {
  const draft = draftFor(openAction([['a', type]]), 'go')
  draft.fields.get('a').text = text
  const result = check(draft)
  expect([result.hex, result.faults?.[0].path]).toEqual([hex, hex ? undefined : ['a']])
  if (hex) expect(unpack(hex).draft.fields.get('a').text).toBe(text.trim())
})

test.each([
  ['01 zz', 'Not hex: "z" at byte 1.'],
  ['010', 'Not whole bytes: byte 1 has one digit of two.'],
  ['01 07', 'Stops fitting at go.v, byte 1: the variant has no member 7.'],
  ['01 00 02 0161 0561', 'Stops fitting at go.v[1], byte 5: data ends early'],
  ['02 00 00', 'These values pack to other bytes, from byte 0.'],
  ['"010000ab"', '1 byte left over, from byte 3.'],
  [`01 00 b0ea01 ${'00'.repeat(30_000)}`, 'a form holds at most 20,000 values'],
])('hex %# is answered', (hex, message) => {
  openAction(
    [
      ['flag', 'bool'],
      ['v', 'v'],
    ],
    { variants: [{ name: 'v', types: ['string[]'] }] },
  )
  expect(unpack(hex).message).toContain(message)
})

test('example names suit their fields, and stay while the form is made again', () => {
  const names = {
    from: 'alice',
    to: 'bob',
    permission: 'active',
    parent: 'owner',
    tokenContract: 'eosio.token',
    collection_name: 'mycollection',
    account_name: 'carol',
  }
  const fields = Object.keys(names).map((name) => [name, 'name'])
  const textsOf = ({ fields }) => Object.fromEntries([...fields].map(([name, { text }]) => [name, text]))
  const draft = draftFor(openAction(fields), 'go')
  expect(textsOf(draft)).toEqual(names)
  const edited = openAction(fields.toReversed().with(-1, ['from', 'asset']))
  expect(textsOf(draftFor(edited, 'go', draft))).toEqual({ ...names, from: '1.0000 XPR' })
  expect(draftFor(edited, 'name', undefined, ['permissions', 1]).text).toBe('active')
})

test('an example takes the way out of a recursive or unknown type', () => {
  const form = openAction(
    [
      ['v', 'v'],
      ['lost', 'nowhere[]'],
      ['next', 'go$'],
    ],
    {
      variants: [{ name: 'v', types: ['go', 'nowhere', 'v', 'uint8'] }],
    },
  )
  expect(check(draftFor(form, 'go')).hex).toBe('030100')
})

test('a chain of types deeper than codecs go is cut off', () => {
  const structs = range(300).map((at) => struct(`s${at}`, [['a', at ? `s${at - 1}` : 'bool']]))
  const form = openAction([['a', 's299']], { structs })
  expect(check(draftFor(form, 'go')).faults).toHaveLength(1)
})

test('wide structs within a wide struct get a form whose first value stays small', () => {
  const wide = (type) => range(600).map((at) => [`f${at}`, type])
  const form = openAction(wide('inner?'), { structs: [struct('inner', wide('uint8'))] })
  expect(check(draftFor(form, 'go')).hex.length / 2).toBeLessThan(21_000)
})

test.each([
  ['JSON', fixtureText('faults'), false],
  ['JSON under strict', fixtureText('faults'), true],
  ['packed hex', Buffer.from(packAbi(fixture('faults'))).toString('hex'), false],
])('a fault that is both a warning and a finding is listed once, in %s', (_, source, strict) => {
  const problems = generateModule(projectOf(source, { strict })).problems.slice(strict ? 1 : 0)
  const summary = ({ severity = 'warning', rule, line, remedy }) => [severity, rule, line, remedy].join()
  expect(problems.map(summary).sort()).toEqual(lintAbi(source).findings.map(summary).sort())
})

test('a comparison counts the changes that it leaves out', () => {
  const actions = range(300).map((at) => ({ name: `a${at}`, type: 'uint8' }))
  const { levels } = compare({ old: JSON.stringify({ actions }), new: fixtureText('empty') })
  expect([levels[0].level, levels[0].changes.first.length, levels[0].changes.count]).toEqual([
    'wire',
    200,
    300,
  ])
})

test('a change lists what it affects besides the start of its path', () => {
  const abi = (type, tags = []) =>
    JSON.stringify({
      version: 'eosio::abi/1.2',
      structs: [struct('s', [['a', type], ...tags])],
      actions: ['go', 'go.on'].map((name) => ({ name, type: 's' })).reverse(),
    })
  const { levels } = compare({ old: abi('int8'), new: abi('bool', [['tags', 'name[]$']]) })
  expect(levels.slice(0, 2).map(({ changes }) => changes.first[0])).toMatchObject([
    { path: 'action go.on.a', namesOne: true, affects: { first: ['action go'] } },
    { path: 'struct s.tags', namesOne: false, affects: { first: ['action go.on', 'action go'] } },
  ])
})
