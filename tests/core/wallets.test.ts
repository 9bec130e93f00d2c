import { describe, expect, test } from 'vitest'
import { lintAbi } from '../../packages/core/src/index.ts'
import { abiOf } from '../support/abi/abis.ts'
import { corpusAbis, corpusDir } from '../support/abi/corpus.ts'
import { load } from '../support/abi/modules.ts'
import { seeded } from '../support/abi/random.ts'
import { richSpelling, sample } from '../support/abi/values.ts'
import { protonRequest, SIGNER, wharfkitSession } from '../support/clients/wallets.ts'
import { fixture } from '../support/project/paths.ts'

/** As the WebAuth browser wallet gets it. */
const throughJson = (action) => JSON.parse(JSON.stringify(action))

/** Resolves to how many actions were signed, and how many lint excused. */
async function signEveryAction(source, abi, random) {
  const { c, c_codecs } = load(source, { codecs: true })
  const excused = lintAbi(source).findings.flatMap(({ affects }) => affects)
  const actions = (abi.actions ?? []).filter(({ name }) => !excused.includes(`action ${name}`))
  const wanted = []
  const built = actions.map(({ name, type }) => {
    const data = sample(abi, type, random, { omit: true, spell: richSpelling })
    wanted.push(c_codecs.actions[name].encodeHex(data))
    return (c[name] ?? c[name.replaceAll('.', '_')])([SIGNER], data)
  })
  for (const sign of built.length > 0 ? [wharfkitSession, protonRequest] : [])
    expect((await sign(abi, throughJson(built))).split(' ')).toEqual(wanted)
  return [actions.length, (abi.actions ?? []).length - actions.length]
}

test.each(['builtins', 'shop', 'recursive'])("wallets sign the codec's bytes for %s", async (name) => {
  const random = seeded(1)
  const abi = fixture(name)
  for (let i = 0; i < 5; i++) expect(await signEveryAction(abi, abi, random)).toEqual([abi.actions.length, 0])
})

test('and for floats that JSON cannot hold, and round numbers', async () => {
  const abi = abiOf({ structs: { go: { a: 'float64', b: 'float32[]', n: 'uint64' } }, actions: { go: 'go' } })
  const { c, c_pack } = load(abi, { codecs: true })
  const action = c.go([SIGNER], { a: -Infinity, b: [-0, Number.NaN], n: 1e18 })
  const hex = '000000000000f0ff02000000800000c07f000064a7b3b6e00d'
  expect(c_pack(action).data).toBe(hex)
  expect(await wharfkitSession(abi, throughJson(action))).toBe(hex)
  // This one takes no such float in any spelling, but it says so.
  await expect(protonRequest(abi, throughJson(action))).rejects.toThrow('Invalid number')
})

describe.skipIf(!corpusDir)('corpus', () => {
  test("wallets sign the codec's bytes for every action that lint does not name", async () => {
    const random = seeded(2)
    let [signed, excused] = [0, 0]
    for (const { bytes, abi } of corpusAbis()) {
      const counts = await signEveryAction(bytes, abi, random)
      signed += counts[0]
      excused += counts[1]
    }
    expect(signed).toBeGreaterThan(excused * 10)
  })
})
