import { isDeepStrictEqual } from 'node:util'
import { describe, expect, test } from 'vitest'
import { loadContract, packAbi } from '../../src/dynamic.ts'
import { abiOf, wildAbi } from '../support/abi/abis.ts'
import { corpusAbis, corpusDir, corpusFiles } from '../support/abi/corpus.ts'
import { load } from '../support/abi/modules.ts'
import { damage, seeded } from '../support/abi/random.ts'
import { richSpelling, sample, spoil } from '../support/abi/values.ts'
import { nameValue, serveChain } from '../support/node/chain.ts'
import { hyperion } from '../support/node/hyperion.ts'
import { failedCheck } from '../support/node/server.ts'
import { execute, flatReply, stateHistory } from '../support/node/traces.ts'
import { fixture, fixtureNames } from '../support/project/paths.ts'

const caught = (error) => ({ error: [error.name, error.message, error.path] })

function outcome(run) {
  try {
    return { value: run() }
  } catch (error) {
    return caught(error)
  }
}

/** Mostly zeros and ones, which most types read as something. */
const lowBytes = (random) =>
  Uint8Array.from({ length: random.pick([0, 3, 40, 200]) }, () => random.pick([0, 0, 0, 1, 1, 2, 97]))

/** A value for a codec, or `undefined` where its type is broken or has no end. */
function sampleOf(abi, group, name, random) {
  const entry = abi[group === 'results' ? 'action_results' : group]?.find((each) => each.name === name)
  let parts = 0
  const seen = {
    add() {
      if (++parts > 500) throw new RangeError('no end')
    },
  }
  const options = { omit: true, seen, ...(random.bool() && { spell: richSpelling }) }
  return outcome(() => sample(abi, entry?.type ?? entry?.result_type ?? name, random, options)).value
}

/** Gives every codec of both the same values and bytes, sound and damaged. Counts what they took and refused. */
function expectAgreement(label, abi, source, random, rounds, counts = { value: 0, error: 0 }) {
  const generated = load(abi, { codecs: true }).c_codecs
  const loaded = loadContract(source, 'c').codecs
  for (const [group, codecs] of Object.entries(generated)) {
    expect(Object.keys(loaded[group]), label).toEqual(Object.keys(codecs))
    for (const [name, codec] of Object.entries(codecs)) {
      const compare = (method, input) => {
        const [wanted, got] = [codec, loaded[group][name]].map((each) => outcome(() => each[method](input)))
        const where = `${label}: ${group}.${name}.${method}`
        if (!isDeepStrictEqual(got, wanted)) expect(got, where).toStrictEqual(wanted)
        if (wanted.error && wanted.error[0] !== 'CodecError') expect.unreachable(`${where}: ${wanted.error}`)
        counts[wanted.error ? 'error' : 'value']++
        return wanted.value
      }
      for (let round = 0; round < rounds; round++) {
        const read = compare('decode', lowBytes(random))
        const value = sampleOf(abi, group, name, random) ?? read
        const bytes = compare('encode', value)
        compare('encodeHex', spoil(value, random))
        compare('fromJson', value)
        compare('fromJson', spoil(value, random))
        if (!bytes) continue
        compare('decode', Buffer.from(bytes).toString('hex'))
        compare('decode', damage(bytes, random))
      }
    }
  }
  return counts
}

describe('codecs agree with the generated ones', () => {
  test('on the fixtures', () => {
    const counts = { value: 0, error: 0 }
    for (const name of fixtureNames)
      expectAgreement(name, fixture(name), fixture(name), seeded(1), 20, counts)
    expect(Math.min(counts.value, counts.error)).toBeGreaterThan(3000)
  })

  test('on ABIs full of faults and odd names', () => {
    const random = seeded(2)
    const counts = { value: 0, error: 0 }
    for (let i = 0; i < 120; i++) {
      const abi = wildAbi(random)
      expectAgreement(`ABI ${i}`, abi, abi, random, 3, counts)
    }
    expect(Math.min(counts.value, counts.error)).toBeGreaterThan(1000)
  })

  test('on names that look like suffixes', () => {
    const names = ['a[]', 'a?', 'a$', 'a[0000000002]', 'unknown']
    const structs = Object.fromEntries(names.map((name) => [name, { one: 'uint8' }]))
    const variants = { v: [...names, 'a[0002]', 'nowhere'] }
    const uses = Object.fromEntries(variants.v.map((type, i) => [`u${i}`, { field: type }]))
    const abi = abiOf({ structs: { ...structs, ...uses, a: { two: 'uint16' } }, variants })
    expect(expectAgreement('suffixes', abi, abi, seeded(3), 30).value).toBeGreaterThan(500)
  })

  test.skipIf(!corpusDir)('on every ABI of the corpus, parsed or packed', () => {
    const random = seeded(4)
    const counts = { value: 0, error: 0 }
    for (const { file, abi } of corpusAbis()) {
      const { value: packed = abi } = outcome(() => packAbi(abi))
      expectAgreement(file, abi, random.bool() ? abi : packed, random, 2, counts)
    }
    expect(Math.min(counts.value, counts.error)).toBeGreaterThan(10_000)
  })

  test.skipIf(!corpusDir)("on the corpus's odd and foreign documents, or both refuse alike", () => {
    const counts = { value: 0, error: 0 }
    for (const { file, bytes } of [...corpusFiles('odd'), ...corpusFiles('foreign')]) {
      const { value: json } = outcome(() => JSON.parse(bytes.toString()))
      if (!json) continue
      const { error } = outcome(() => load(json))
      if (error) expect(outcome(() => loadContract(json, 'c')).error, file).toEqual(error)
      else expectAgreement(file, json.abi ?? json, json, seeded(5), 2, counts)
    }
    expect(counts.value).toBeGreaterThan(100)
  })
})

describe('as in a generated module', () => {
  const abi = { ...fixture('shop'), error_messages: [{ error_code: 7, error_msg: 'Sold out' }] }
  abi.tables.push({ ...abi.tables[0], name: 'prices', type: 'price' })
  const module = load(abi, { client: true })
  const generated = {
    pack: module.c_pack,
    events: module.c_events,
    row: module.c_row,
    client: module.c_client,
  }
  const both = [generated, loadContract(abi, 'c')]
  const random = seeded(6)

  function agreed(run) {
    const [wanted, got] = both.map((contract) => outcome(() => run(contract)))
    expect(got).toStrictEqual(wanted)
    return got
  }

  test('pack', () => {
    const action = module.c.price([{ actor: 'alice', permission: 'active' }], { id: 1 })
    expect(agreed(({ pack }) => pack(action)).value).toEqual({ ...action, data: '0100000000000000' })
    expect(agreed(({ pack }) => pack({ ...action, data: { id: -1 } })).error[2]).toBe('price.id')
    expect(agreed(({ pack }) => pack({ ...action, name: 'constructor' })).error[1]).toContain('no action')
  })

  test('events', () => {
    const place = { name: 'order.place', type: 'place_order', data: sample(abi, 'place_order', random) }
    const price = { name: 'price', data: { id: 1 }, returns: '01000000000000000458505200000000' }
    const actions = [{ ...place, notifies: ['bob'] }, price].map((action) => ({ ...action, account: 'c' }))
    const processed = execute({ c: abi }, actions)
    for (const source of [flatReply(processed), hyperion(processed), stateHistory(processed)]) {
      expect(agreed(({ events }) => events(source)).value).toHaveLength(2)
      expect(agreed(({ events }) => events(source, { receiver: 'bob' })).value).toHaveLength(1)
      expect(agreed(({ events }) => events(source, { account: 'other' })).value).toEqual([])
    }
    expect(agreed(({ events }) => events(processed)).value[1].result).toBe('0.0001 XPR')
    processed.action_traces[1].act.hex_data = '01'
    expect(agreed(({ events }) => events(processed)).error[0]).toBe('EventError')
  })

  test('row', () => {
    const delta = {
      code: 'c',
      scope: 'c',
      table: 'orders',
      primary_key: '5',
      payer: 'c',
      value: module.c_codecs.tables.orders.encodeHex(sample(abi, 'order', random)),
    }
    expect(agreed(({ row }) => row(delta)).value).toMatchObject({ table: 'orders', primaryKey: 5n })
    expect(agreed(({ row }) => row({ ...delta, code: 'other' }))).toEqual({ value: undefined })
    expect(agreed(({ row }) => row({ ...delta, value: '00' })).error[0]).toBe('CodecError')
  })

  test('client', async () => {
    const rows = [11n, 12n, 13n].map((id) => ({
      table: 'prices',
      scope: nameValue('c'),
      primary: id,
      hex: module.c_codecs.tables.prices.encodeHex({ id }),
    }))
    const { url } = await serveChain(rows, { abi, onRead: () => failedCheck(7n) })
    const [wanted, got] = await Promise.all(
      both.map(async ({ client }) => [
        await client({ url }).table('prices').all({ reverse: true }),
        await client({ url }).table('prices').get('12'),
        await client({ url }).read('price', { id: 1 }).catch(caught),
        outcome(() => client({ url }).table('constructor')),
      ]),
    )
    expect(got).toStrictEqual(wanted)
    expect(got).toMatchObject([
      [{ id: 13n }, { id: 12n }, { id: 11n }],
      { id: 12n },
      { error: ['RpcError', expect.stringContaining('Sold out'), undefined] },
      { error: ['Abi2tsError', 'the ABI has no table "constructor"', undefined] },
    ])
  })
})
