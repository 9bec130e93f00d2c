// Holds abi2ts/vert and the generated codecs to the answers that real nodes gave. `npm run test:node` makes the
// recordings, and those in tests/node/recordings are from Leap 5.0.3.
import { expect, test } from 'vitest'
import { corpusDir, corpusJson } from '../support/abi/corpus.ts'
import { load } from '../support/abi/modules.ts'
import { disagreement } from '../support/nodeos/agreement.ts'
import { emulatedChain } from '../support/nodeos/emulated-chain.ts'
import { differences, recorded, SCENARIOS } from '../support/nodeos/scenarios/index.ts'
import { EDGE_CASES, readable, rowAnswer, storeCases } from '../support/nodeos/scenarios/values.ts'

test.each(Object.keys(SCENARIOS))('the scenario "%s" has the recorded answers', async (name) => {
  const answers = await SCENARIOS[name](await emulatedChain())
  expect(differences(recorded(name), answers)).toEqual([])
})

test('generated codecs read each edge value as the node did', async () => {
  const { abi, cases } = await storeCases(await emulatedChain(), 'edges', readable(EDGE_CASES))
  const { tables } = load(abi, { codecs: true }).c_codecs
  const answers = recorded('values')
  const complaints = cases.flatMap((item) => {
    const { action: _, result: __, ...row } = answers[`${item.type} ${item.hex}`]
    return disagreement(tables[item.name], item, { pad: 9, ...row }) ?? []
  })
  expect(complaints).toEqual([])
})

test.skipIf(!corpusDir)("each of the corpus's values has the node's JSON or error", async () => {
  const corpus = corpusJson('node/values.json')
  const chain = await emulatedChain()
  const { cases } = await storeCases(chain, 'values', corpus.cases, corpus.abi)
  expect(cases.length).toBeGreaterThan(0)
  for (const item of cases) {
    const { pad: _, ...answer } = await rowAnswer(chain, 'values', item)
    const wanted = item.error ? { error: item.error } : item.absent ? {} : { v: item.json }
    expect.soft(answer, `${item.type} ${item.hex}`).toEqual(wanted)
  }
})
