import { expect, test } from 'vitest'
import { abiOf } from '#support/abi/abis.ts'
import { load } from '#support/abi/modules.ts'
import { fixture } from '#support/project/paths.ts'

const schemasOf = (abi, options) => load(abi, { schemas: true, ...options }).c_schemas
const pathsOf = (schema, value) =>
  schema['~standard'].validate(value).issues?.map(({ path }) => path.join('.'))
const jsonOf = (schema, target = 'draft-2020-12') => schema['~standard'].jsonSchema.input({ target })
const shop = schemasOf(fixture('shop'), { tokens: { XPR: 4 } })
const place = shop.actions['order.place']
const order = { buyer: 'alice', lines: [{ item: 7n, count: 2 }], delivery: ['pickup', { store: 'north' }] }

test('a sound value comes back as it is', () => {
  expect(place['~standard']).toMatchObject({ version: 1, vendor: 'abi2ts' })
  expect(place['~standard'].validate(order).value).toBe(order)
})

test('every fault is reported, with its path', () => {
  const lines = [{ item: 'x', count: 70_000, note: 5 }, null, { item: 1, count: 1 }]
  const value = { buyer: 'ALICE', lines, delivery: ['parcel', { express: 1 }], tip: 'one' }
  expect(pathsOf(place, value)).toEqual([
    'buyer',
    'lines.0.item',
    'lines.0.count',
    'lines.0.note',
    'lines.1',
    'delivery.1.address',
    'delivery.1.express',
    'tip',
    'coupon',
  ])
  expect(place['~standard'].validate(value).issues[2]).toEqual({
    message: 'expected an integer from 0 to 65535, got 70000',
    path: ['lines', 0, 'count'],
  })
  expect(pathsOf(place, null)).toEqual([''])
  expect(pathsOf(shop.types.delivery, ['drone', {}])).toEqual([''])
  expect(
    pathsOf(shop.types.order, { ...order, id: 1, total: {}, paid: true, placed: '2024-01-01T00:00:00' }),
  ).toEqual(['total.quantity', 'total.contract'])
})

test("tokens hold an asset and a symbol to the token's decimals", () => {
  const tip = (tip) => place['~standard'].validate({ ...order, coupon: '', tip }).issues?.[0].message
  expect(['1 XPR', '1.0000 XPR', '1 OTHER'].map(tip)).toEqual([
    'expected XPR with 4 decimals, got "1 XPR"',
    undefined,
    undefined,
  ])
  const { close } = schemasOf(fixture('eosio.token'), { tokens: { XPR: 4 } }).actions
  expect(['8,XPR', '4,XPR'].map((symbol) => pathsOf(close, { owner: 'a', symbol }))).toEqual([
    ['symbol'],
    undefined,
  ])
})

test('a value that holds itself, or a flood of faults, ends the search', () => {
  const { tree } = schemasOf(fixture('recursive')).types
  const loop = { label: '', children: [] }
  loop.children.push(loop, loop)
  expect(tree['~standard'].validate(loop).issues).toMatchObject([
    { message: 'nested deeper than 256 levels' },
  ])
  expect(pathsOf(tree, { label: '', children: Array(5000).fill(1) })).toHaveLength(1000)
})

test('the JSON Schema has patterns, ranges and the summary, and refers only to recursive types', () => {
  const schema = jsonOf(place)
  expect(schema).toMatchObject({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    description: 'Place an order for `buyer`',
    required: ['buyer', 'lines', 'delivery'],
    properties: {
      buyer: { type: 'string', pattern: expect.any(String) },
      lines: {
        items: {
          properties: { count: { type: 'integer', minimum: 0, maximum: 65535 } },
          required: ['item', 'count'],
        },
      },
    },
  })
  expect(JSON.stringify(schema)).not.toContain('$ref')
  const { tree } = schemasOf(fixture('recursive')).types
  expect(jsonOf(tree).$defs.tree.properties.children.items).toEqual({ $ref: '#/$defs/tree' })
  expect(jsonOf(tree, 'draft-07').definitions.tree.properties.children.items).toEqual({
    $ref: '#/definitions/tree',
  })
})

test.each(['draft-2020-12', 'draft-07', 'openapi-3.0'])('every array has items in %s', (target) => {
  const arrays = []
  const schemas = [place, ...Object.values(schemasOf(fixture('nesting')).types)]
  JSON.stringify(
    schemas.map((schema) => jsonOf(schema, target)),
    (_key, part) => {
      if (part?.type === 'array') arrays.push(part)
      return part
    },
  )
  expect(arrays.filter(({ maxItems }) => maxItems === 2).length).toBeGreaterThan(1)
  expect(arrays.filter(({ items }) => typeof items !== 'object')).toEqual([])
})

test('OpenAPI 3.0 gets none of the keywords that it lacks, and another target is an error', () => {
  const text = JSON.stringify(jsonOf(place, 'openapi-3.0'))
  expect(text).not.toMatch(/"(\$schema|const|prefixItems|examples)"|"type":"null"|"items":\[/)
  expect(text).toContain('"note":{"type":"string","nullable":true}')
  expect(() => jsonOf(place, 'draft-04')).toThrow('got "draft-04"')
})

test('Ricardian text stays text', () => {
  const abi = abiOf({ structs: { go: {} }, actions: { go: 'go' } })
  const summary = '"); throw 1 // </script> */ \\'
  abi.actions[0].ricardian_contract = `summary: ${summary}`
  expect(jsonOf(schemasOf(abi).actions.go).description).toBe(summary)
})

test('types that double at each level give a schema of linear size', () => {
  const structs = Object.fromEntries(
    Array.from({ length: 200 }, (_, i) => [`s${i}`, { a: `s${i + 1}`, b: `s${i + 1}` }]),
  )
  const { s0 } = schemasOf(abiOf({ structs: { ...structs, s200: {} } })).types
  expect(JSON.stringify(jsonOf(s0)).length).toBeLessThan(500_000)
})

test('so does a wide struct of wide structs', () => {
  const wide = (type) => Object.fromEntries(Array.from({ length: 400 }, (_, i) => [`f${i}`, type]))
  const { outer } = schemasOf(abiOf({ structs: { outer: wide('inner'), inner: wide('bool') } })).types
  expect(JSON.stringify(jsonOf(outer)).length).toBeLessThan(500_000)
})
