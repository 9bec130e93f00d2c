// The same requests and transactions on the node and in abi2ts/vert.
import { expect, test } from 'vitest'
import { chain } from '#support/nodeos/chain.ts'
import { emulatedChain } from '#support/nodeos/emulated-chain.ts'
import { hostAnswers } from '#support/nodeos/scenarios/host-calls.ts'
import { differences, recordingPath, recordingText, SCENARIOS } from '#support/nodeos/scenarios/index.ts'
import { damagedCases, valueAnswers } from '#support/nodeos/scenarios/values.ts'

async function compared(scenario) {
  const answers = await scenario(chain)
  expect.soft(differences(answers, await scenario(await emulatedChain()))).toEqual([])
  return answers
}

// After a change to a scenario, `npm run test:node -- --update` records it again.
test.each(Object.keys(SCENARIOS))('the scenario "%s", which is also recorded', async (name) => {
  await expect(recordingText(await compared(SCENARIOS[name]))).toMatchFileSnapshot(recordingPath(name))
})

test('randomly damaged values', async () => {
  const answers = await compared((on) => valueAnswers(on, 'damaged', damagedCases(1000, 1)))
  expect(Object.values(answers).filter(({ error }) => !error).length).toBeGreaterThan(300)
})

test('host functions on more random arguments', async () => {
  expect(Object.keys(await compared((on) => hostAnswers(on, 5, 1))).length).toBeGreaterThan(200)
})
