// abi2ts/vert against what real nodes answered.
import { expect, test } from 'vitest'
import { corpusDir, corpusJson } from '../support/abi/corpus.ts'
import { emulatedChain } from '../support/nodeos/emulated-chain.ts'
import { rowAnswer, storeCases } from '../support/nodeos/scenarios/values.ts'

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
