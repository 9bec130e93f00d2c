import { describe, expect, test } from 'vitest'
import { generateImport } from '../../packages/core/src/generate.ts'
import { abiOf, wildAbi } from '../support/abi/abis.ts'
import { corpusAbis, corpusDir } from '../support/abi/corpus.ts'
import { LITERALS, TOKENS } from '../support/abi/exact-cases.ts'
import { generate, load } from '../support/abi/modules.ts'
import { seeded } from '../support/abi/random.ts'
import { sample } from '../support/abi/values.ts'
import { fixture, fixtureNames } from '../support/project/paths.ts'
import { typeErrors } from '../support/project/tsc.ts'

const EXACT = { exact: true, tokens: TOKENS }
const moduleOf = (abi, account = 'c', options = EXACT) => generate(abi, { account, ...options }).code

const types = Object.keys(LITERALS)
const literalsAbi = abiOf({
  structs: Object.fromEntries(types.map((type, i) => [`s${i}`, { before: 'name', value: type }])),
  actions: Object.fromEntries(types.map((_, i) => [`a${i}`, `s${i}`])),
})
const callWith = (type, literal) => `c.a${types.indexOf(type)}([], { before: 'a', »value: ${literal} })`
const literalCases = Object.entries(LITERALS).flatMap(([type, { right, wrong }]) => [
  ...right.map((literal) => [callWith(type, literal)]),
  ...Object.entries(wrong).flatMap(([rule, list]) => list.map((literal) => [callWith(type, literal), rule])),
])

const chain = (depth, end) => (depth === 0 ? end : `{ value: 1, next: ${chain(depth - 1, end)} }`)
const term = (depth, end) =>
  depth === 0 ? end : `['sum', { left: ['int32', 1], right: ${term(depth - 1, end)} }]`
const plant = (link, last) =>
  `recursive.plant([], { tree: { label: '', children: [] }, chain: ${link}, term: ${last} })`

/** Wrong calls. The one error must sit at `»`. */
const PLACES = [
  [
    "token.transfer(auth, { »from: 'ALICE', to: 'bob', quantity: '1.0000 XPR', memo: '' })",
    `Type '"ALICE"' is not assignable to type 'Expected<"a name: up to 12 of a-z, 1-5 and dots">'`,
  ],
  [
    "token.transfer([{ actor: 'a', permission: 'b' }, { »actor: 'A', permission: 'active' }], transfer)",
    'a name',
  ],
  ["token.transfer([{ actor: text, »permission: 'Active' }], transfer)", 'a name'],
  ["token.transfer(auth, { ...transfer, »quantity: '1 XPR' })", 'XPR with 4 decimals'],
  ["token.transfer(auth, { ...transfer, »to: flag ? 'bob' : 'BOB' })", 'a name'],
  ["token.transfer(auth, { ...transfer, from: anything, »to: 'BOB' })", 'a name'],
  ["token.transfer(auth, »{ ...transfer, ...({ to: 'BOB' } as const) })", 'a name'],
  ["void (<N extends string>(from: N) => token.transfer(auth, { ...transfer, from, »to: 'BOB' }))", 'a name'],
  ['token.transfer(auth, { ...transfer, »to: 7 })', "not assignable to type 'string |"],
  ["token.transfer(auth, »{ from: 'a', to: 'b', memo: '' })", "'quantity' is missing"],
  [
    "void (<N extends string>(from: N) => token.transfer(auth, »{ from, to: 'b', memo: '' }))",
    'not assignable',
  ],
  ["token_at(»'Token')", 'a name'],
  ["token_at(»'')", 'not empty'],
  ["token.transfer([{ »actor: '', permission: 'active' }], transfer)", 'not empty'],
  ["token.transfer([{ actor: text, »permission: '' }], transfer)", 'not empty'],
  ["shop.order_place(auth, { ...order, »buyer: 'A' })", 'a name'],
  ["shop.order_place(auth, { ...order, »tip: 'much' })", 'an asset'],
  ["shop.order_place(auth, { ...order, delivery: ['pickup', { »store: 'North' }] })", 'a name'],
  [
    'shop.order_place(auth, { ...order, lines: [{ item: 1, count: 1 }, { »item: -1, count: 1 }] })',
    'a uint64',
  ],
  ["shop.order_place(auth, { ...order, »cupon: 'x' })", "Did you mean to write 'coupon'"],
  [
    "shop.order_place(auth, { ...order, lines: [{ item: 1, count: 1, »notes: '' }] })",
    "Did you mean to write 'note'",
  ],
  ["builtins.all(auth, { ...all, extended_asset: { quantity: '1 A', »contract: 'A' } })", 'a name'],
  ["builtins.all(auth, { ...all, extended_asset: { »quantity: '1 XPR', contract: 'a' } })", 'XPR with 4'],
  ['nesting.nest(auth, { ...nest, grid: [[1], [2, »128]] })', 'to 127'],
  ['nesting.nest(auth, { ...nest, »id: 256 })', 'to 255'],
  ['nesting.maybe(auth, { ...nest, »twice: 128 })', 'to 127'],
  ["nesting.either(auth, ['name', »'A'])", 'a name'],
  ["nesting.either(auth, ['root?', { »id: 256 }])", 'to 255'],
  ['nesting.roots(auth, [{ id: 1 }, { »id: 256 }])', 'to 255'],
  [plant(chain(30, '{ »value: 256 }'), "['int32', 1]"), 'to 255'],
  [plant('{ value: 1 }', term(15, "['int32', »0.5]")), 'an integer'],
]

const PRELUDE = `
import { builtins, type Actions as Builtins } from './builtins'
import { c } from './c'
import { nesting, type NestInput } from './nesting'
import { recursive, type PlantDecoded, type PlantInput } from './recursive'
import { shop, shop_codecs, shop_pack, type PlaceOrderInput, type shop_Builders, type XPRAction } from './shop'
import { token, token_at, type Actions, type Authorization, type TransferInput } from './token'
declare const text: string, count: number, big: bigint, flag: boolean, anything: any
declare const transfer: TransferInput, order: PlaceOrderInput, nest: NestInput, all: Builtins<'all'>
const auth = [{ actor: 'alice', permission: 'active' }]
`

/** Compiles with and without `exact`. */
const RIGHT_PROGRAM = `${PRELUDE}
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
const same = <A, B>(proof: Same<A, B>) => proof
declare const either: 'alice' | 'bob', branded: string & { brand: 1 }, lower: Lowercase<string>
declare const plant: PlantInput, decoded: PlantDecoded, levels: Authorization[], maybe: TransferInput | undefined
declare enum Who { Alice = 'alice' }
declare enum Few { One = 1, Two = 2 }
declare const who: Who, few: Few, price: number & { brand: 1 }

void c
token.transfer(levels, { from: text, to: either, quantity: \`\${count} XPR\`, memo: text })
token.transfer(auth, { from: \`\${text}.x\`, to: branded, quantity: \`1.\${text} \${text}\`, memo: '' })
token.transfer(auth, { from: lower, to: who, quantity: anything, memo: \`\${big}\` })
token.transfer(anything, anything)
token.transfer([...levels, { actor: text, permission: flag ? 'owner' : 'active' }], maybe ?? transfer)
token.transfer(auth, flag ? { ...transfer, to: 'a' } : { ...transfer, from: 'b' })
shop.order_place(auth, { ...order, lines: [{ item: big, count }, { item: text, count: few }, ...order.lines] })
shop.order_place(auth, { ...order, lines: [{ item: price, count: price }], tip: undefined })
shop.order_place(auth, { ...order, lines: [1, 2].map((item) => ({ item, count: 1 })) })
shop.order_place(auth, { ...order, delivery: flag ? ['pickup', { store: 'a' }] : ['parcel', { address: 'A', express: flag }] })
shop.order_place(auth, shop_codecs.actions['order.place'].decode(''))
shop.order_place(auth, { ...shop_codecs.tables.orders.decode(''), delivery: order.delivery })
shop.order_place(auth, { ...order, delivery: ((): PlaceOrderInput['delivery'] => order.delivery)() })
declare const pick: <T>(make: () => T) => T
shop.order_place(auth, { ...order, delivery: pick(() => ['pickup', { store: 'a' }]) })
recursive.plant(auth, plant)
recursive.plant(auth, decoded)
${plant(chain(40, 'null'), term(20, "['int32', 1]"))}
builtins.all(auth, all)
nesting.nest(auth, nest)
nesting.maybe(auth, null)
nesting.maybe(auth, undefined)
nesting.nothing(auth, {})
nesting.text(auth, 'ANY')
const frozen = { buyer: 'alice', lines: [{ item: 1n, count: 2 }], delivery: ['pickup', { store: 'north' }], extra: 1 } as const
const action = shop.order_place(auth, frozen)

export const whole = <T extends TransferInput>(data: T) => token.transfer(auth, data)
export const spread = <T extends TransferInput>(data: T) => token.transfer(auth, { ...data, to: 'bob' })
export const field = <N extends string>(to: N) => token.transfer([{ actor: to, permission: 'active' }], { ...transfer, to })
export const hole = <N extends number>(n: N) => token.transfer(auth, { ...transfer, quantity: \`\${n} A\` })
export const signed = <A extends Authorization[]>(by: A) => token.transfer(by, transfer)
export const listed = <L extends PlaceOrderInput['lines']>(lines: L) => shop.order_place(auth, { ...order, lines })
export const grown = <T extends PlantInput>(data: T) => recursive.plant(auth, data)
export const deployed = <A extends string>(account: A): A => token_at(account).transfer(auth, transfer).account
export const passed = (...args: Parameters<typeof token.transfer>) => token.transfer(...args)
export const chosen = token[flag ? 'open' : 'close'](auth, { owner: 'a', symbol: '4,XPR', ram_payer: 'a' })
export const plain: (by: Authorization[], data: Actions<'transfer'>) => unknown = token.transfer
export const bound = token.transfer.bind(null, auth)(transfer)
export const many = ['a', text].map(token_at)
export const wide: shop_Builders<string> = shop
export const mock: shop_Builders = {
  ...shop,
  price: (authorization, data) => ({ account: 'shop', name: 'price', authorization, data: { id: data.id } }),
}
export const actions: XPRAction[] = [action, shop.price(auth, { id: 1 })]
export const packed: string = shop_pack(shop.price(auth, { id: 1 })).data
const elsewhere = token_at('other').transfer(auth, transfer)
same<typeof elsewhere.account, 'other'>(true)
same<typeof action, XPRAction<'order.place'>>(true)
same<ReturnType<typeof shop.price>, XPRAction<'price'>>(true)
same<Parameters<typeof token.transfer>[0], Authorization[]>(true)
same<Parameters<typeof token.transfer>[1], TransferInput>(true)
same<Parameters<typeof nesting.maybe>[1], NestInput | null | undefined>(true)
same<Parameters<typeof token_at>[0], string>(true)
`

function modules(options = EXACT) {
  const files = fixtureNames.map((name) => [`${name}.ts`, moduleOf(fixture(name), name, options)])
  return {
    ...Object.fromEntries(files),
    'token.ts': moduleOf(fixture('eosio.token'), 'token', options),
    'c.ts': moduleOf(literalsAbi, 'c', options),
  }
}

/** Calls of every action with sample values. */
function sampleCalls(abi, file, random, rounds = 1) {
  const calls = (abi.actions ?? []).flatMap(({ name, type }) =>
    Array.from({ length: rounds }, () => {
      const data = JSON.stringify(sample(abi, type, random, { omit: true }))
      return `c[${JSON.stringify(name.replaceAll('.', '_'))}]([], ${data})`
    }),
  )
  return [`import { c } from './${file}'`, 'void c', ...calls].join('\n')
}

/** The message with which a call of the builders `c` throws, if it does. */
function problemOf(c, code) {
  try {
    new Function('c', code)(c)
  } catch (error) {
    return error.message
  }
}

/** The errors of one file as `line:column message`, and those of the others as they are. */
function faultsOf(output, file) {
  return output
    .join('\n')
    .split(/\n(?! )/)
    .filter(Boolean)
    .map((error) => error.replace(new RegExp(`^${file}\\((\\d+),(\\d+)\\): error TS\\d+:`), '$1:$2'))
}

test.concurrent.for(['5.0', '5.9', '7'])(
  'TypeScript %s refuses each wrong literal in its place, and nothing else',
  async (version, { expect }) => {
    const cases = [...literalCases, ...PLACES]
    const firstLine = PRELUDE.split('\n').length
    const output = await typeErrors(
      {
        ...modules(),
        'right.ts': RIGHT_PROGRAM,
        'table.ts': `${PRELUDE}${cases.map(([code]) => code.replace('»', '')).join('\n')}
export type Used = [PlantInput, PlantDecoded, shop_Builders, XPRAction, Actions<'open'>, Authorization]
void [shop_codecs, shop_pack, count, big]`,
      },
      { version, skipDefaultLibCheck: true },
    )
    const faults = faultsOf(output, 'table.ts')
    const problems = cases.flatMap(([code, rule], index) => {
      if (!rule) return []
      const place = `${firstLine + index}:${code.indexOf('»') + 1} `
      const at = faults.findIndex((fault) => fault.startsWith(place) && fault.includes(rule))
      if (at === -1) return [`${place}lacks "${rule}": ${code.slice(0, 200)}`]
      faults.splice(at, 1)
      return []
    })
    expect([...problems, ...faults]).toEqual([])
  },
)

test('the builders agree with the table when run', () => {
  const { c } = load(literalsAbi, EXACT)
  for (const [code, rule] of literalCases) {
    const run = () => new Function('c', code.replace('»', ''))(c)
    if (rule) expect(run, code).toThrow(/^a\d+\.value: expected/)
    else expect(run, code).not.toThrow()
  }
})

test('the program that compiles with exact also compiles without', async () => {
  expect(await typeErrors({ ...modules({ codecs: true }), 'right.ts': RIGHT_PROGRAM })).toEqual([])
})

test('damaged literals fail to compile only if the builder would throw', async () => {
  const random = seeded(11)
  const { c } = load(literalsAbi, EXACT)
  const textual = types.filter(
    (type) => /^\w+$/.test(type) && !/^(u?int(8|16|32|512)|var.*|float(32|64|256)|bitset)$/.test(type),
  )
  const cases = Array.from({ length: 2500 }, () => {
    const type = random.pick(textual)
    const characters = [...sample(literalsAbi, type, random)]
    for (let edits = random.int(0, 2); edits > 0; edits--) {
      characters.splice(
        random.int(0, characters.length),
        random.int(0, 1),
        ...random.text('0159afjzAZ.,-: ', random.int(0, 1)),
      )
    }
    return callWith(type, JSON.stringify(characters.join(''))).replace('»', '')
  })
  const output = await typeErrors({
    'c.ts': moduleOf(literalsAbi),
    'use.ts': `${cases.join('\n')}\nimport { c } from './c'`,
  })
  const refused = new Set(faultsOf(output, 'use.ts').map((fault) => cases[Number.parseInt(fault, 10) - 1]))
  expect(refused.size).toBeGreaterThan(500)
  expect([...refused].filter((code) => !code || !problemOf(c, code))).toEqual([])
  const missed = cases
    .filter((code) => !refused.has(code))
    .map((code) => problemOf(c, code))
    .filter(Boolean)
  expect(missed.filter((problem) => !/base58|second from|a uint256|-02-29T/.test(problem))).toEqual([])
})

test('fixtures compile under isolatedDeclarations, also as declarations, and take sample values', async () => {
  const random = seeded(5)
  const files = {}
  for (const name of fixtureNames) {
    files[`${name}.ts`] = moduleOf(fixture(name), 'c', { exact: true, client: true })
    files[`${name}-import.d.ts`] = generateImport(fixture(name), { account: 'c', ...EXACT }).dts
  }
  for (const name of ['builtins', 'shop', 'nesting', 'recursive', 'extensions']) {
    files[`use-${name}.ts`] = sampleCalls(fixture(name), `${name}-import`, random, 10)
  }
  files['wrong.ts'] = "import { c } from './shop-import'\n// @ts-expect-error\nc.price([], { id: -1 })"
  expect(await typeErrors(files, { isolatedDeclarations: true, declaration: true })).toEqual([])
})

test('random ABIs give modules that compile and run', async () => {
  const random = seeded(3)
  const names =
    'c class Object 1a data account authorization rt exactRules action withFields writeA AInput Record Account Library'.split(
      ' ',
    )
  const files = {}
  for (let i = 0; i < 200; i++) {
    const abi = wildAbi(random)
    const options = { exact: true, name: random.pick(names), tokens: random.pick([undefined, TOKENS]) }
    const { code, name } = generate(abi, { account: 'c', ...options })
    const calls = Object.keys(load(abi, options)[name]).map((key) => {
      const builder = `m.${name}[${JSON.stringify(key)}]`
      return `void ((data: Parameters<typeof ${builder}>[1]) => ${builder}([], data))`
    })
    files[`m${i}.ts`] = code
    files[`use${i}.ts`] = [`import * as m from './m${i}'`, 'void m', ...calls].join('\n')
  }
  expect(await typeErrors(files)).toEqual([])
})

test("an action goes into each client's transact with no cast", async () => {
  const use = `
import type { Api as ProtonApi } from '@proton/js'
import type { Session } from '@wharfkit/session'
import type { Api } from 'eosjs'
import { shop } from './shop'
declare const eosjs: Api, proton: ProtonApi, session: Session
eosjs.transact({ actions: [shop.price([], { id: 1n })] })
proton.transact({ actions: [shop.price([], { id: 1n })] })
session.transact({ action: shop.price([], { id: 1n }) })
// @ts-expect-error
session.transact({ actions: [shop.price([], { id: -1n })] })
`
  const files = { 'shop.ts': moduleOf(fixture('shop'), 'shop'), 'use.ts': use }
  expect(await typeErrors(files, { skipLibCheck: true })).toEqual([])
})

describe.skipIf(!corpusDir)('corpus', () => {
  test('every module compiles, and sample values of every action pass when compiled and when run', async () => {
    const random = seeded(1)
    const files = {}
    const problems = []
    for (const [index, { abi }] of corpusAbis().entries()) {
      const calls = sampleCalls(abi, `m${index}`, random)
      files[`m${index}.ts`] = moduleOf(abi, 'c', { exact: true })
      files[`use${index}.ts`] = calls
      const { c } = load(abi, { exact: true })
      problems.push(
        ...calls
          .split('\n')
          .slice(2)
          .map((code) => problemOf(c, code)),
      )
    }
    expect(problems.length).toBeGreaterThan(0)
    // A field whose type the ABI does not define cannot be checked, so its builder throws.
    expect(problems.filter((problem) => problem && !problem.includes('type is unknown'))).toEqual([])
    expect(await typeErrors(files)).toEqual([])
  })
})
