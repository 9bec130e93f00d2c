import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Api as ProtonApi } from '@proton/js'
import { Api } from 'eosjs'
import { describe, expect, test } from 'vitest'
import { lintAbi, parseAbi, readDocument } from '../../packages/core/src/index.ts'
import { RULES } from '../../packages/core/src/lint/rules.ts'
import { walletHazards } from '../../packages/core/src/lint/wallet-hazards.ts'
import { resolveContract } from '../../packages/core/src/resolve/resolve.ts'
import { abiOf, wildAbi } from '../support/abi/abis.ts'
import { corpusAbis, corpusDir, corpusFiles } from '../support/abi/corpus.ts'
import { aliasChainOf, LINT_CASES } from '../support/abi/lint-cases.ts'
import { load } from '../support/abi/modules.ts'
import { seeded } from '../support/abi/random.ts'
import { sample } from '../support/abi/values.ts'
import { packed, protonRequest, SIGNER, wharfkitSession } from '../support/clients/wallets.ts'
import { abiFault } from '../support/node/node-abi.ts'
import { root } from '../support/project/paths.ts'

const actionOf = (name, data) => ({ account: 'c', name, authorization: [SIGNER], data })
const orThrown = (promise) => promise.catch(() => 'thrown')

const apiOf = (Class, abi) =>
  new Class({
    rpc: {},
    abiProvider: { getRawAbi: async (accountName) => ({ accountName, abi: packed(abi) }) },
  })
const loads = async (Class, abi) => (await orThrown(apiOf(Class, abi).getContract('c'))) !== 'thrown'
const eosjsFamily = (Class) => async (abi, action) =>
  String((await apiOf(Class, abi).serializeActions([action]))[0].data).toLowerCase()

const CLIENTS = [
  ['eosjs', 'eosjs', eosjsFamily(Api)],
  ['@proton/js', 'eosjs', eosjsFamily(ProtonApi)],
  ['@wharfkit/session', 'wharfkit', wharfkitSession],
  ['@proton/signing-request', 'wharfkit', protonRequest],
]

test.each(LINT_CASES.filter(({ samples }) => samples.length > 0))(
  '$rule, $title: a client goes wrong exactly if lint names it',
  async ({ abi, samples }) => {
    const [{ refusedBy, mangledBy }] = lintAbi(abi).findings
    for (const [name, reader, sign] of CLIENTS) {
      const results = await Promise.all(samples.map(([data]) => orThrown(sign(abi, actionOf('go', data)))))
      const isRight = results.every((bytes, index) => bytes === samples[index][1])
      expect(isRight, `${name} gave ${results}`).toBe(![...refusedBy, ...mangledBy].includes(reader))
    }
  },
)

test('a session signs other bytes for packed data with a fixed array', async () => {
  const { abi } = LINT_CASES.find(({ rule }) => rule === 'fixed-array')
  expect(await wharfkitSession(abi, actionOf('go', '01020309'))).toBe('0203')
})

test("WharfKit takes a name that holds [N] for an array's", async () => {
  const { abi } = LINT_CASES.find(({ title }) => title === 'a name that holds [N]')
  await expect(wharfkitSession(abi, actionOf('go', { a: { a: 1 } }))).rejects.toThrow()
})

async function expectLoadingAsLintSays(abis) {
  const outcomes = new Set()
  for (const abi of abis) {
    const wanted = !lintAbi(abi).findings.some(({ refusedBy }) => refusedBy.includes('eosjs'))
    expect([await loads(Api, abi), await loads(ProtonApi, abi)], JSON.stringify(abi).slice(0, 2000)).toEqual([
      wanted,
      wanted,
    ])
    outcomes.add(wanted)
  }
  expect(outcomes.size).toBe(2)
}

/** A wild ABI of one action, thinned out so that many have few faults or none. */
function tameAbi(random) {
  const abi = wildAbi(random)
  const names = [...abi.structs, ...abi.variants]
    .map(({ name }) => name)
    .concat(abi.types.map((t) => t.new_type_name))
  const text = JSON.stringify({
    ...abi,
    actions: [
      {
        name: 'go',
        type: random.pick([...abi.structs.map(({ name }) => name), random.pick([...names, 'name'])]),
      },
    ],
    // Each has a first member that ends, so that a sample can be drawn.
    variants: abi.variants.map(({ name, types }) => ({ name, types: ['int8', ...types] })),
    tables: [],
    action_results: [],
  })
  return JSON.parse(
    // The sampler takes `uint256` for a number even where it names a variant.
    text
      .replaceAll('uint256', 'wide')
      .replace(/\[\d\]|nowhere/g, (fault) =>
        random.int(0, 5) ? fault.replace(/\d/, '').replace('nowhere', 'name') : fault,
      ),
  )
}

test('eosjs loads a case or a random ABI exactly when lint says so', async () => {
  const random = seeded(21)
  await expectLoadingAsLintSays([
    ...LINT_CASES.map(({ abi }) => abi),
    ...Array.from({ length: 600 }, () => tameAbi(random)),
  ])
})

/** A small ABI whose names and types are made of the same pieces, so that a suffix may be part of a name. */
function bracketAbi(random) {
  const tail = () =>
    random.pick(['', '', '', '', '', '[]', '?', '$', '[3]', '[3]', '[3]x', '][', '[0123456789]'])
  const names = ['a', 'b', 'c', 'd'].map((name) =>
    random.int(0, 3) ? name : random.pick(['a', 'b', 'int8', 'bitset']) + tail().replace('$', ''),
  )
  const type = () => random.pick([...names, 'int8', 'int8']) + tail() + (random.int(0, 3) ? '' : tail())
  const [first, second, struct, variant] = names
  const chain = random.int(0, 5) ? {} : aliasChainOf(random.int(29, 32))
  return abiOf({
    aliases: { [first]: chain.t0 ? 't0' : type(), [second]: type(), ...chain },
    structs: { [struct]: { x: type() }, heir: {} },
    bases: random.int(0, 2) ? {} : { [random.pick([struct, 'heir'])]: random.pick(names) },
    variants: { [variant]: [type()] },
  })
}

test("the mock node's own validation refuses an ABI exactly when lint says so", () => {
  const random = seeded(23)
  const abis = [
    ...LINT_CASES.map(({ abi }) => abi),
    ...corpusAbis().map(({ abi }) => abi),
    ...Array.from({ length: 2000 }, () => tameAbi(random)),
    ...Array.from({ length: 3000 }, () => bracketAbi(random)),
  ]
  let loaded = 0
  for (const abi of abis) {
    // The mock takes the ABI as JSON, so it sees no names that cannot be packed.
    const isRefused = lintAbi(abi).findings.some(
      ({ rule, refusedBy }) => refusedBy.includes('nodes') && rule !== 'bad-name',
    )
    expect(isRefused, JSON.stringify(abi).slice(0, 2000)).toBe(abiFault(abi) !== undefined)
    if (!isRefused) loaded++
  }
  expect(loaded).toBeGreaterThan(500)
})

/** Returns how many actions were free of hazards. */
async function expectSignedUnlessHazard(abi, random) {
  const hazards = walletHazards(resolveContract(readDocument(abi)).contract)
  const affected = new Set(lintAbi(abi).findings.flatMap(({ affects }) => affects))
  for (const name of hazards.keys()) expect(affected).toContain(`action ${name}`)
  const sound = (abi.actions ?? []).filter(({ name }) => !hazards.has(name))
  if (sound.length === 0) return 0
  const { c, c_pack } = load(abi, { codecs: true })
  for (const { name, type } of sound) {
    const action = c[name.replaceAll('.', '_')]([SIGNER], sample(abi, type, random, { omit: true }))
    for (const sign of [wharfkitSession, protonRequest]) {
      const signed = await sign(abi, JSON.parse(JSON.stringify(action))).catch(String)
      expect(signed, `${name} in ${JSON.stringify(abi).slice(0, 2000)}`).toBe(c_pack(action).data)
    }
  }
  return sound.length
}

test("sessions sign a random ABI's action as our codec packs it, unless it has a hazard", async () => {
  const random = seeded(22)
  let signed = 0
  for (let round = 0; round < 600; round++) signed += await expectSignedUnlessHazard(tameAbi(random), random)
  expect(signed).toBeGreaterThan(40)
})

describe.skipIf(!corpusDir)('corpus', () => {
  test('eosjs loads an ABI exactly when lint says so', async () => {
    const odd = corpusFiles('odd').flatMap(({ bytes }) => {
      try {
        return [parseAbi(bytes)]
      } catch {
        return []
      }
    })
    await expectLoadingAsLintSays([...corpusAbis().map(({ abi }) => abi), ...odd])
  })

  test('the token, system and NFT contracts have no findings', () => {
    const named = corpusFiles('named')
    expect(named.map(({ bytes }) => lintAbi(bytes).findings)).toEqual([[], [], []])
  })
})

test('values that sessions change under a sound ABI', async () => {
  const abi = abiOf({ structs: { go: { text: 'string', who: 'name' } }, actions: { go: 'go' } })
  const signed = (text, who) => wharfkitSession(abi, actionOf('go', { text, who }))
  expect(lintAbi(abi).findings).toEqual([])
  expect(await signed('\uFEFFa', '............1')).toBe(await signed('a', 'alice'))
})

test('the docs list every rule', () => {
  const page = readFileSync(join(root, 'docs/reference/lint.md'), 'utf8')
  for (const rule of Object.keys(RULES)) expect(page).toContain(`\n| \`${rule}\` |`)
})
