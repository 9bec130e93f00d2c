import { lintAbi } from 'abi2ts'
import { packAbi, unpackAbi } from 'abi2ts/dynamic'
import { describe, expect, test } from 'vitest'
import { chain } from '#support/nodeos/chain.ts'
import { numbered } from '#support/nodeos/packing.ts'
import { abiAnswers, EDGE_ABIS, randomAbis } from '#support/nodeos/scenarios/abis.ts'

const isRefused = (abi) => lintAbi(abi).findings.some(({ refusedBy }) => refusedBy.includes('nodes'))

describe.each([
  ['ABIs with one fault', 'one.', EDGE_ABIS],
  ['seeded random ABIs', 'random.', randomAbis(400)],
])('%s', (_, prefix, abis) => {
  test('lint says that nodes refuse exactly those that the node refuses', async () => {
    const answers = Object.entries(await abiAnswers(chain, prefix, abis))
    const wrong = answers.filter(([title, answer]) => isRefused(abis[title]) === (answer === 'accepted'))
    expect(wrong.map(([title, answer]) => [title, answer, JSON.stringify(abis[title])])).toEqual([])

    const accepted = answers.filter(([, answer]) => answer === 'accepted').length
    expect(Math.min(accepted, answers.length - accepted)).toBeGreaterThan(answers.length / 10)
  })

  test('the node unpacks from packAbi what unpackAbi does', async () => {
    for (const [i, [title, abi]] of Object.entries(abis).entries()) {
      const reply = await chain.call('get_abi', { account_name: numbered(prefix, i) })
      expect(reply.abi, title).toEqual(unpackAbi(packAbi(abi)))
    }
  })
})
