import { describe, expect, test } from 'vitest'
import { parseAbi } from '../../packages/core/src/index.ts'
import { corpusAbis, corpusDir, corpusFiles, corpusJson, replyBody } from '../support/abi/corpus.ts'
import { generate, load } from '../support/abi/modules.ts'
import { seeded } from '../support/abi/random.ts'
import { sample } from '../support/abi/values.ts'
import { CLIENTS } from '../support/clients/clients.ts'
import { typeErrors } from '../support/project/tsc.ts'

const moduleOf = (abi, options) => generate(abi, { account: 'c', ...options }).code
const keyOf = (action) => action.name.replaceAll('.', '_')

describe.skipIf(!corpusDir)('corpus', () => {
  const abis = corpusAbis()

  test.each([{}, { compat: true }, { client: true, schemas: true }])(
    'every module compiles with %o',
    async (options) => {
      const files = Object.fromEntries(
        abis.map(({ file, bytes }) => [`${file}.ts`, moduleOf(bytes, options)]),
      )
      expect(abis.length).toBeGreaterThan(0)
      expect(await typeErrors(files)).toEqual([])
    },
  )

  test('sample values of every action type-check, and wrong ones do not', async () => {
    const random = seeded(1)
    const files = {}
    for (const [index, { abi }] of abis.entries()) {
      const lines = (abi.actions ?? []).flatMap((action) => {
        const seen = new Set()
        const value = sample(abi, action.type, random, { omit: true, seen })
        const call = (data) => `c[${JSON.stringify(keyOf(action))}]([], ${JSON.stringify(data)})`
        if (seen.has('ambiguous')) return [call(value)]
        const [first] = typeof value === 'object' ? Object.keys(value) : []
        const wrong = first === undefined ? [] : [{ ...value, [first]: [[[[[[[{ no: 1 }]]]]]]] }]
        return [call(value), ...[...wrong, 7].flatMap((data) => ['// @ts-expect-error', call(data)])]
      })
      files[`m${index}.ts`] = moduleOf(abi)
      files[`use${index}.ts`] = [`import { c } from './m${index}'`, 'void c', ...lines].join('\n')
    }
    expect(await typeErrors(files)).toEqual([])
  })

  test("every builder's output packs to the same bytes in all clients", () => {
    const random = seeded(2)
    const packed = Object.fromEntries(Object.keys(CLIENTS).map((name) => [name, 0]))
    let total = 0
    for (const { file, abi } of abis) {
      const { c } = load(abi)
      const clients = Object.entries(CLIENTS).map(([name, open]) => [name, open(abi)])
      for (const action of [...(abi.actions ?? []), ...(abi.actions ?? [])]) {
        const seen = new Set()
        const { name, data } = c[keyOf(action)]([], sample(abi, action.type, random, { omit: true, seen }))
        const able = clients.filter(([, client]) => client?.handles(seen))
        const results = new Set(able.map(([, client]) => client.pack(action.type, data)))
        expect([name, results.size <= 1], `${file} ${action.name}`).toEqual([action.name, true])
        for (const [client] of able) packed[client]++
        total++
      }
    }
    for (const count of Object.values(packed)) expect(count / total).toBeGreaterThan(0.95)
  })

  test('recorded rows satisfy Tables', async () => {
    const files = {}
    for (const [index, { abiFile, table, response }] of corpusJson('responses/rows.json').entries()) {
      const rows = response.rows.map((row) => (row.payer && row.data ? row.data : row))
      files[`${abiFile}.ts`] ??= moduleOf(corpusJson(`abis/${abiFile}`))
      files[`rows${index}.ts`] = [
        `import type { Tables } from './${abiFile}.js'`,
        `export const rows: Tables<'${table}'>[] = ${JSON.stringify(rows)}`,
      ].join('\n')
    }
    expect(await typeErrors(files)).toEqual([])
  })

  test('odd files give a module that compiles, or one clear error', async () => {
    const files = {}
    for (const { file, bytes } of corpusFiles('odd')) {
      try {
        files[`${file}.ts`] = moduleOf(bytes, { file })
      } catch (error) {
        expect(error.name).toBe('AbiError')
        expect(error.message).toMatch(/^\S+:\d+:\d+: broken JSON: .+$|^\S+: .* before EOSIO 1\.0.+$/)
      }
    }
    expect(Object.keys(files).length).toBeGreaterThan(15)
    expect(await typeErrors(files)).toEqual([])
  })

  test('Ethereum ABIs are named as such', () => {
    for (const { bytes } of corpusFiles('foreign')) expect(() => parseAbi(bytes)).toThrow(/an Ethereum ABI/)
  })

  test('recorded replies are read', () => {
    for (const { file, bytes } of [
      ...corpusFiles('responses/get_abi'),
      ...corpusFiles('responses/get_raw_abi'),
    ]) {
      const reply = replyBody(bytes)
      if (reply.abi) expect(generate(reply).account, file).toBe(reply.account_name)
      else expect(() => generate(reply), file).toThrow(/has no contract/)
    }
  })
})
