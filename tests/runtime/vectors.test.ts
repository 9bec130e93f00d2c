import { describe, expect, test } from 'vitest'
import { CodecError } from '../../src/runtime.ts'
import { corpusAbis, corpusDir, corpusJson } from '../support/abi/corpus.ts'
import { load } from '../support/abi/modules.ts'

describe.skipIf(!corpusDir)('recorded by others', () => {
  test("other serializers' vectors", () => {
    const { abis, cases } = corpusJson('vectors.json')
    const modules = Object.entries(abis).map(([name, abi]) => [
      name,
      load(abi, { codecs: true }).c_codecs.types,
    ])
    const codecs = Object.fromEntries(modules)
    expect(cases.length).toBeGreaterThan(400)
    for (const vector of cases) {
      const { abi, type, json, hex, refuse } = vector
      const { encodeHex, decode } = codecs[abi][type]
      const label = JSON.stringify(vector).slice(0, 300)
      if (refuse) expect(() => ('json' in vector ? encodeHex(json) : decode(hex)), label).toThrow(CodecError)
      else
        expect([encodeHex(json), encodeHex(decode(hex))], label).toEqual([
          hex.toLowerCase(),
          hex.toLowerCase(),
        ])
    }
  })

  test("nodes' JSON rows pass fromJson, and then encode", () => {
    const abis = new Map(corpusAbis().map(({ file, abi }) => [file, abi]))
    const modules = new Map()
    let count = 0
    for (const { abiFile, table, response } of corpusJson('responses/rows.json')) {
      if (!modules.has(abiFile)) modules.set(abiFile, load(abis.get(abiFile), { codecs: true }))
      const codec = modules.get(abiFile).c_codecs.tables[table]
      for (const row of response.rows) {
        const decoded = codec.fromJson('payer' in row && 'data' in row ? row.data : row)
        expect(codec.decode(codec.encode(decoded))).toStrictEqual(decoded)
        count++
      }
    }
    expect(count).toBe(42)
  })
})
