import { sValidator } from '@hono/standard-validator'
import { FieldApi, FormApi } from '@tanstack/form-core'
import Ajv7 from 'ajv'
import Ajv2020 from 'ajv/dist/2020.js'
import { Hono } from 'hono'
import { describe, expect, test } from 'vitest'
import { CodecError } from '../../src/runtime.ts'
import { abiOf, wildAbi } from '../support/abi/abis.ts'
import { corpusAbis, corpusDir } from '../support/abi/corpus.ts'
import { generate, load } from '../support/abi/modules.ts'
import { seeded } from '../support/abi/random.ts'
import { sample, spoil } from '../support/abi/values.ts'
import { fixture, fixtureNames } from '../support/project/paths.ts'
import { typeErrors } from '../support/project/tsc.ts'

// Strict mode refuses unknown keywords, and each schema is checked against its draft's own.
const AJV = {
  'draft-2020-12': new Ajv2020({ strict: true, ownProperties: true }),
  'draft-07': new Ajv7({ strict: true, ownProperties: true }),
  'openapi-3.0': new Ajv7({ strict: true, ownProperties: true, keywords: ['example'] }),
}

function encodes(codec, value) {
  try {
    return Boolean(codec.encode(value))
  } catch (error) {
    if (!(error instanceof CodecError)) throw error
    return false
  }
}

/** Returns how many of the values `encode` took, and how many it refused. */
function expectAgreement(source, abi, random, rounds, targets) {
  const { c_codecs, c_schemas } = load(source, { schemas: true })
  const counts = [0, 0]
  for (const { name, type } of abi.actions ?? []) {
    const { validate, jsonSchema } = c_schemas.actions[name]['~standard']
    const checks = targets.map((target) => AJV[target].compile(jsonSchema.input({ target })))
    for (let round = 0; round < rounds; round++) {
      const sound = sample(abi, type, random, { omit: true })
      for (const value of [sound, spoil(sound, random), spoil(spoil(sound, random), random)]) {
        const isSound = encodes(c_codecs.actions[name], value)
        const { issues } = validate(value)
        if (isSound === Boolean(issues)) expect.unreachable(`${name} ${JSON.stringify([value, issues])}`)
        counts[isSound ? 0 : 1]++
        if (!isSound || value === undefined) continue
        const json = JSON.parse(JSON.stringify(value))
        for (const check of checks)
          if (!check(json)) expect.unreachable(JSON.stringify([name, json, check.errors]))
      }
    }
  }
  return counts
}

test.each(['builtins', 'shop', 'recursive', 'nesting', 'extensions', 'eosio.token'])(
  'validate agrees with encode on %s, and Ajv takes what they take',
  (name) => {
    const counts = expectAgreement(fixture(name), fixture(name), seeded(1), 150, Object.keys(AJV))
    expect(Math.min(...counts)).toBeGreaterThan(100)
  },
)

test('they agree on ABIs full of faults and odd names too', () => {
  const random = seeded(2)
  const values = [{}, [], null, { a: 1, b: [], value: {} }, ['a', {}], ['bool', true], 'a', 1, [[]]]
  for (let i = 0; i < 150; i++) {
    const { c_codecs, c_schemas } = load(wildAbi(random), { schemas: true })
    for (const group of ['actions', 'types']) {
      expect(Object.keys(c_schemas[group])).toEqual(Object.keys(c_codecs[group]))
      for (const [name, { '~standard': schema }] of Object.entries(c_schemas[group])) {
        const verdicts = values.map((value) => encodes(c_codecs[group][name], value))
        expect(values.map((value) => !schema.validate(value).issues)).toEqual(verdicts)
        expect(AJV['draft-07'].validateSchema(schema.jsonSchema.input({ target: 'draft-07' }))).toBe(true)
      }
    }
  }
})

test("each builtin's JSON Schema refuses a wrong value, and its example is a right one", () => {
  const fields = [
    ...fixture('builtins').structs[0].fields.map(({ type }) => type),
    'bitset',
    'uint256',
    'float256',
    'uint8[2]',
  ]
  const { c_schemas } = load(abiOf({ actions: Object.fromEntries(fields.map((type) => [type, type])) }), {
    schemas: true,
  })
  const WRONG = {
    string: 1,
    uint8: 256,
    int8: -129,
    uint32: 0.5,
    uint64: '-1',
    int64: 2 ** 53,
    float32: 1e39,
    'uint8[2]': [1],
  }
  for (const type of fields) {
    const { validate, jsonSchema } = c_schemas.actions[type]['~standard']
    const schema = jsonSchema.input({ target: 'draft-2020-12' })
    expect(AJV['draft-2020-12'].validate(schema, WRONG[type] ?? 'Not it'), type).toBe(false)
    for (const example of schema.examples ?? []) expect(validate(example), type).toEqual({ value: example })
  }
})

describe('with no adapter', () => {
  const { transfer } = load(fixture('eosio.token'), { schemas: true, tokens: { XPR: 4 } }).c_schemas.actions
  const sound = { from: 'alice', to: 'bob', quantity: '1.0000 XPR', memo: '' }

  test('TanStack Form shows a fault at its field, and submits once it is mended', async () => {
    const submitted = []
    const form = new FormApi({
      defaultValues: sound,
      validators: { onChange: transfer },
      onSubmit: ({ value }) => submitted.push(value),
    })
    const field = new FieldApi({ form, name: 'quantity' })
    form.mount()
    field.mount()
    field.handleChange('2 XPR')
    await form.handleSubmit()
    expect(field.state.meta.errors).toMatchObject([{ message: 'expected XPR with 4 decimals, got "2 XPR"' }])
    field.handleChange('2.0000 XPR')
    await form.handleSubmit()
    expect(submitted).toEqual([{ ...sound, quantity: '2.0000 XPR' }])
  })

  test("Hono's validator answers 400 with every fault", async () => {
    const app = new Hono().post('/', sValidator('json', transfer), (c) => c.json(c.req.valid('json')))
    const post = (body) =>
      app.request('/', {
        method: 'POST',
        body: JSON.stringify(body),
        headers: { 'content-type': 'application/json' },
      })
    expect(await (await post(sound)).json()).toEqual(sound)
    const refusal = await post({ ...sound, from: 'ALICE', memo: 1 })
    expect([refusal.status, (await refusal.json()).error.map(({ path }) => path)]).toEqual([
      400,
      [['from'], ['memo']],
    ])
  })
})

test.each(['5.0', '7'])(
  'schemas compile, and libraries infer their input, on TypeScript %s',
  async (version) => {
    const use = `
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import { shop, shop_schemas } from './shop'
const schema = shop_schemas.actions.price
export const standard: StandardSchemaV1 & StandardJSONSchemaV1 = schema
const { issues } = schema['~standard'].validate({})
export const paths = issues?.map((issue) => issue.path)
const result = schema['~standard'].validate({})
if (!result.issues) shop.price([], result.value)
export const right: StandardSchemaV1.InferInput<typeof schema> = { id: 1n }
// @ts-expect-error not an id
export const wrong: StandardSchemaV1.InferOutput<typeof schema> = { id: true }`
    const modules = fixtureNames.map((name) => [
      `${name}.ts`,
      generate(fixture(name), { account: name, schemas: true }).code,
    ])
    expect(await typeErrors({ ...Object.fromEntries(modules), 'use.ts': use }, { version })).toEqual([])
  },
)

describe.skipIf(!corpusDir)('corpus', () => {
  test('validate agrees with encode on every action, and Ajv on those of every fifth ABI', () => {
    const random = seeded(3)
    const counts = corpusAbis().map(({ bytes, abi }, i) =>
      expectAgreement(bytes, abi, random, 2, i % 5 ? [] : ['draft-2020-12']),
    )
    expect(counts.reduce((sum, [sound]) => sum + sound, 0)).toBeGreaterThan(3000)
  })
})
