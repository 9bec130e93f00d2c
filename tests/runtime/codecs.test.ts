import { Api as ProtonApi } from '@proton/js'
import { Action } from '@wharfkit/antelope'
import { Api } from 'eosjs'
import { describe, expect, test } from 'vitest'
import { corpusAbis, corpusDir, corpusJson } from '../support/abi/corpus.ts'
import { load } from '../support/abi/modules.ts'
import { seeded } from '../support/abi/random.ts'
import { sample } from '../support/abi/values.ts'
import { CLIENTS, offlineApi, served } from '../support/clients/clients.ts'
import { fixture } from '../support/project/paths.ts'

const hex = (bytes) => Buffer.from(bytes).toString('hex')

/** Compares random values of each action, table and result with the clients, and counts the comparisons. */
function compareWithClients(file, abi, rounds, counts) {
  const random = seeded(14)
  const codecs = load(abi, { codecs: true }).c_codecs
  const clients = ['eosjs', '@wharfkit/antelope'].map((name) => [name, CLIENTS[name](abi)])
  for (const [group, entries] of [
    ['actions', abi.actions],
    ['tables', abi.tables],
    ['results', abi.action_results],
  ]) {
    for (const { name, result_type, type = result_type } of entries ?? []) {
      for (let round = 0; round < rounds; round++) {
        const seen = new Set()
        const value = sample(abi, type, random, { seen })
        if (seen.has('ambiguous')) continue
        const codec = codecs[group][name]
        const bytes = hex(codec.encode(value))
        const where = `${file} ${group}.${name}`
        const decoded = codec.decode(bytes)
        expect(hex(codec.encode(decoded)), where).toBe(bytes)
        expect(plain(decoded), where).toEqual(plain(value))
        counts.all = (counts.all ?? 0) + 1
        for (const [client, library] of clients.filter(([, library]) => library?.handles(seen))) {
          expect(bytes, `${where} in ${client}`).toBe(library.pack(type, value))
          counts[client] = (counts[client] ?? 0) + 1
        }
      }
    }
  }
  return counts
}

/** Decoded values in the spelling of the samples. */
function plain(value) {
  const spell = (_key, part) =>
    typeof part === 'bigint' ? String(part) : part instanceof Uint8Array ? hex(part) : part
  return JSON.parse(JSON.stringify(value, spell))
}

test.each(['builtins', 'shop', 'recursive', 'extensions'])('%s packs as the clients pack it', (name) => {
  const counts = compareWithClients(name, fixture(name), 150, {})
  expect(counts).toEqual({ all: counts.all, eosjs: counts.all, '@wharfkit/antelope': counts.all })
})

describe.skipIf(!corpusDir)('corpus', () => {
  test('every action, table and result packs as the clients pack it', () => {
    const counts = {}
    for (const { file, abi } of corpusAbis()) compareWithClients(file, abi, 4, counts)
    expect(Math.min(counts.eosjs, counts['@wharfkit/antelope']) / counts.all).toBeGreaterThan(0.95)
  })

  test('recorded rows decode and encode to the same bytes', () => {
    const recordings = corpusJson('responses/rows-hex.json')
    expect(recordings.length).toBeGreaterThan(0)
    for (const { abiFile, table, response } of recordings) {
      const codec = load(corpusJson(`abis/${abiFile}`), { codecs: true }).c_codecs.tables[table]
      for (const row of response.rows.map((row) => row.data ?? row)) {
        expect(hex(codec.encode(codec.decode(row))), table).toBe(row)
      }
    }
  })
})

test('a packed action passes through every client unchanged', async () => {
  const abi = fixture('shop')
  abi.structs.push({ name: 'ping', base: '', fields: [] })
  abi.actions.push({ name: 'ping', type: 'ping' })
  const { c, c_pack } = load(abi, { codecs: true })
  const auth = [{ actor: 'alice', permission: 'active' }]
  const order = c.order_place(auth, sample(abi, 'place_order', seeded(15)))
  const actions = [order, c.ping(auth, {})].map(c_pack)
  expect(actions[0]).toEqual({ ...order, data: CLIENTS.eosjs(abi).pack('place_order', order.data) })
  for (const library of [Api, ProtonApi])
    expect(await offlineApi(library, abi).serializeActions(actions)).toEqual(actions)
  expect(actions.map((action) => JSON.parse(JSON.stringify(Action.from(action, served(abi)))))).toEqual(
    actions,
  )
})
