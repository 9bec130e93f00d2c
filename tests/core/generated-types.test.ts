import { expect, test } from 'vitest'
import { abiOf, wildAbi } from '../support/abi/abis.ts'
import { generate, load } from '../support/abi/modules.ts'
import { seeded } from '../support/abi/random.ts'
import { fixture, fixtureNames } from '../support/project/paths.ts'
import { typeErrors } from '../support/project/tsc.ts'

const MODES = { plain: {}, compat: { compat: true }, client: { client: true, schemas: true } }

const moduleOf = (name, options) =>
  generate(fixture(name), { account: name.replace('-', ''), ...options }).code

const SAME = `
type Flat<T> = T extends object ? { [K in keyof T]: T[K] } : T
type Same<A, B> = (<T>() => T extends Flat<A> ? 1 : 2) extends <T>() => T extends Flat<B> ? 1 : 2 ? true : false
const same = <A, B>(proof: Same<A, B>) => proof
`

test.each([
  { version: '5.0' },
  { version: '7', isolatedDeclarations: true, declaration: true },
  { version: '5.0', module: 'nodenext', moduleResolution: 'nodenext' },
  { version: '7', module: 'nodenext', moduleResolution: 'nodenext' },
])('fixtures compile with %o', async (options) => {
  const files = {}
  for (const name of fixtureNames) {
    for (const [mode, flags] of Object.entries(MODES)) files[`${name}.${mode}.ts`] = moduleOf(name, flags)
  }
  expect(await typeErrors(files, options)).toEqual([])
})

test.each(Object.entries(MODES))('random ABIs give %s modules that compile and run', async (_mode, flags) => {
  const random = seeded(3)
  const files = {}
  for (let i = 0; i < 700; i++) {
    const abi = wildAbi(random)
    const name = random.pick([
      'c',
      'class',
      'Object',
      '1a',
      'data',
      'value',
      'rt',
      'prepareA',
      'valuesInOrder',
      'AInput',
      'Number',
      'BigInt',
      'Array',
      'exactInteger',
    ])
    files[`m${i}.ts`] = generate(abi, { account: 'c', name, ...flags }).code
    if (i < 100) expect(load(abi, { name, ...flags })).toBeDefined()
  }
  expect(await typeErrors(files)).toEqual([])
})

test('builtins map as documented', async () => {
  const rows = [
    ['bool', 'boolean', '0 | 1', 'boolean'],
    ['varuint32', 'number', 'number', 'number'],
    ['uint64', 'number | bigint | string', 'number | string', 'number'],
    ['int128', 'number | bigint | string', 'string', 'number'],
    ['float32', 'number', 'string', 'number'],
    ['float128', 'string', 'string', 'number'],
    ['bytes', 'Uint8Array | string', 'string', 'Uint8Array'],
    ['time_point', 'string', 'string', 'string'],
    [
      'extended_asset',
      '{ quantity: string; contract: string }',
      '{ quantity: string; contract: string }',
      'string',
    ],
  ]
  const checks = rows.flatMap(([type, input, json, compat]) => [
    `same<plain.Actions<'all'>['${type}'], ${input}>(true)`,
    `same<plain.Tables<'rows'>['${type}'], ${json}>(true)`,
    `same<compat.Actions<'all'>['${type}'], ${compat}>(true)`,
    `same<compat.Tables<'all'>['${type}'], ${compat}>(true)`,
  ])
  const use = `import type * as plain from './plain'\nimport type * as compat from './compat'\n${SAME}${checks.join('\n')}`
  const files = {
    'plain.ts': moduleOf('builtins'),
    'compat.ts': moduleOf('builtins', MODES.compat),
    'use.ts': use,
  }
  expect(await typeErrors(files)).toEqual([])
})

test('the exports accept right uses and refuse wrong ones', async () => {
  const use = `
import { shop, shop_at, shop_actionParams } from './shop'
import type { ActionName, Actions, LineJson, Results, TableName, Tables, XPRAction } from './shop'
import type { Actions as Faulty } from './faults'
import * as old from './old'
${SAME}
same<ActionName, 'order.place' | 'price'>(true)
same<TableName, 'orders' | 'archive' | 'settings'>(true)
same<Tables<'orders'>, Tables<'order'>>(true)
same<Results<'price'>, string>(true)
same<LineJson, { item: number | string; count: number; note: string | null }>(true)
same<Faulty<'order'>['price'], unknown>(true)
same<keyof old.shop_Tables, 'order' | 'settings'>(true)
same<old.LineInput, { item: number; count: number; note: string | undefined }>(true)
same<old.DeliveryInput, old.PickupInput | old.ParcelInput>(true)

const order = { buyer: 'alice', lines: [{ item: 1n, count: 2 }], delivery: ['pickup', { store: 'north' }] } as const
const action = shop.order_place([{ actor: 'alice', permission: 'custom' }], order)
same<typeof action.account, 'shop'>(true)
same<typeof action.name, 'order.place'>(true)
export const elsewhere: XPRAction<'price', 'shop2'> = shop_at('shop2').price([], { id: 1 })
export const loose: Record<string, unknown> = action.data
export const params: (object | number | string)[] = old.shop_actionParams<'price'>({ id: 1 })
export const generic = <A extends ActionName>(name: A, data: Actions<A>): XPRAction<A> =>
  ({ account: 'shop', name, authorization: [], data })

// @ts-expect-error a field of the base is missing
shop.order_place([], { lines: [], delivery: order.delivery })
// @ts-expect-error a variant needs its tag
shop.order_place([], { ...order, delivery: { store: 'north' } })
// @ts-expect-error the tag and the value do not match
shop.order_place([], { ...order, delivery: ['parcel', { store: 'north' }] })
// @ts-expect-error an extension is not nullable
shop.order_place([], { ...order, coupon: null })
// @ts-expect-error a misspelt key
shop.order_place([], { ...order, cupon: 'x' })
// @ts-expect-error data of another action
export const mixed: XPRAction = { account: 'shop', name: 'price', authorization: [], data: order }
// @ts-expect-error data of another action
shop_actionParams(order, 'price')
`
  const files = {
    'shop.ts': moduleOf('shop'),
    'old.ts': moduleOf('shop', MODES.compat),
    'faults.ts': moduleOf('faults'),
  }
  expect(await typeErrors({ ...files, 'use.ts': use })).toEqual([])
})

test("an action goes into each client's transact with no cast", async () => {
  const use = `
import type { Api as ProtonApi } from '@proton/js'
import { Action } from '@wharfkit/antelope'
import type { Session } from '@wharfkit/session'
import type { Api } from 'eosjs'
import { shop } from './shop'
declare const eosjs: Api, proton: ProtonApi, session: Session
const action = shop.order_place([], { buyer: 'a', lines: [], delivery: ['pickup', { store: 'b' }] })
eosjs.transact({ actions: [action] })
proton.transact({ actions: [action] })
session.transact({ action })
session.transact({ actions: [action, shop.price([], { id: 1n })] })
Action.from(action)
`
  expect(await typeErrors({ 'shop.ts': moduleOf('shop'), 'use.ts': use }, { skipLibCheck: true })).toEqual([])
})

test('a dotted type has a readable name, and keeps the one that 1.0 gave it', async () => {
  const abi = abiOf({
    structs: { 'acc.trustify': { who: 'name' } },
    actions: { 'acc.trustify': 'acc.trustify' },
  })
  const { code } = generate(abi, { account: 'c' })
  expect(code).toContain('/** @deprecated Use `Acc_TrustifyInput`. */\nexport type acc$2e$trustify_Input =')
  const use = `import type * as c from './c'${SAME}same<c.acc$2e$trustify_Input, c.Acc_TrustifyInput>(true)`
  expect(await typeErrors({ 'c.ts': code, 'use.ts': use })).toEqual([])
})

test.each(['5.0', '7'])('returned bytes go into a Blob on TypeScript %s', async (version) => {
  const use = `import { builtins_codecs } from './builtins'
const { all } = builtins_codecs.actions
export const blob = new Blob([all.encode(all.decode('')), all.decode('').bytes])`
  expect(
    await typeErrors({ 'builtins.ts': moduleOf('builtins', MODES.client), 'use.ts': use }, { version }),
  ).toEqual([])
})
