import { loadContract } from 'abi2ts/dynamic'
import { describe, expect, test } from 'vitest'
import { load } from '#support/abi/modules.ts'
import { seeded } from '#support/abi/random.ts'
import { sample } from '#support/abi/values.ts'
import { disagreement } from '#support/nodeos/agreement.ts'
import { by, chain, orCode } from '#support/nodeos/chain.ts'
import { le, nameHex, textHex } from '#support/nodeos/packing.ts'
import {
  damagedCases,
  EDGE_CASES,
  ODD_TWOS,
  readable,
  rowAnswer,
  sendCases,
  storeCases,
} from '#support/nodeos/scenarios/values.ts'
import { deployShop, shopAbi } from '#support/nodeos/shop.ts'

describe.each([
  ['edge values', 'edges', readable(EDGE_CASES)],
  ['randomly damaged values', 'broken', readable(damagedCases(1000, 2))],
])('%s', async (_, account, given) => {
  const { abi, cases } = await storeCases(chain, account, given)
  const generated = load(abi, { account, client: true })
  const loaded = loadContract(abi, account)

  test('are read from rows as the node reads them', async () => {
    const complaints = []
    for (const item of cases) {
      const answer = await rowAnswer(chain, account, item)
      for (const codecs of [generated[`${account}_codecs`], loaded.codecs])
        complaints.push(disagreement(codecs.tables[item.name], item, answer))
    }
    expect([...new Set(complaints)].filter(Boolean)).toEqual([])
  })

  test('reach the client as they reach the codec', async () => {
    const client = generated[`${account}_client`]({ url: chain.url })
    const outcome = (read) =>
      Promise.resolve()
        .then(read)
        .catch((error) => error.name)
    for (const { name, scope, data } of cases.slice(0, 400)) {
      const row = await outcome(() => client.table(name, scope).first())
      expect(row, data).toEqual(await outcome(() => loaded.codecs.tables[name].decode(data)))
    }
  })

  test('give an event wherever the node can spell the action', async () => {
    const traces = await sendCases(chain, account, cases)
    // A node stops reading a varuint32 after five bytes and a contract reads on, so data with a longer one is left out.
    const hasLongVaruint = (hex) => /^(..)*([89a-f].){5}/.test(hex)
    const spelled = traces.filter(({ act }) => act.data !== act.hex_data && !hasLongVaruint(act.hex_data))
    expect(spelled.length).toBeGreaterThan(cases.length / 4)
    for (const trace of spelled) {
      const value = loaded.codecs.tables[trace.act.name].decode(trace.act.hex_data)
      expect(generated[`${account}_events`](trace), trace.act.hex_data).toMatchObject([
        { data: value, result: value },
      ])
    }
  })
})

test('the node packs seeded values of every type into the bytes that the codecs give', async () => {
  const types = [...new Set(readable(EDGE_CASES).map(({ type }) => type))].filter(
    (type) => !/^(empty|deep|open|tree|float128)/.test(type),
  )
  const { abi, cases } = await storeCases(
    chain,
    'sound',
    types.map((type) => ({ type, hex: '' })),
  )
  const { actions: codecs } = load(abi, { account: 'sound', codecs: true }).sound_codecs
  const random = seeded(3)
  for (let round = 0; round < 10; round++) {
    const actions = cases.map(({ name }) => ({
      account: 'sound',
      name,
      authorization: by('sound'),
      data: sample(abi, name, random),
    }))
    // Given a transaction as JSON, a node packs its actions by their ABI.
    const { last_irreversible_block_id: id, head_block_time } = await chain.call('get_info')
    const header = {
      expiration: new Date(Date.parse(`${head_block_time}Z`) + 600_000).toISOString().slice(0, 19),
      ref_block_num: Buffer.from(id, 'hex').readUInt16BE(2),
      ref_block_prefix: Buffer.from(id, 'hex').readUInt32LE(8),
    }
    const transaction = { signatures: [], compression: 'none', transaction: { ...header, actions } }
    const { processed } = await chain.call('compute_transaction', { transaction })
    expect(processed.action_traces.map(({ act }) => act.hex_data)).toEqual(
      actions.map(({ name, data }) => codecs[name].encodeHex(data)),
    )
  }
})

describe('action data is read as the contract read it', async () => {
  await deployShop(chain, 'parrot', ['hugo', 'ines'])
  const { parrot_client, parrot_events } = load(shopAbi, { account: 'parrot', client: true })
  const token = loadContract(await chain.call('get_raw_abi', { account_name: 'eosio.token' }))
  const send = (account, name, data) => chain.transact([{ account, name, authorization: by('hugo'), data }])

  /** All but one of these spell 2. `808080808001` spells 8, because a contract takes each shift modulo 32. */
  const LENGTHS = ['02', ...ODD_TWOS, '808080808001', `82${'80'.repeat(9)}00`]
  const TEXT = textHex('abcdefghij')

  test.each(LENGTHS)('a string of length %s, which an AssemblyScript contract returns', async (length) => {
    const [{ data, result }] = parrot_events(await send('parrot', 'echo', length + TEXT))
    expect(result).toMatch(/^ab(cdefgh)?$/)
    expect(data.text).toBe(result)
  })

  test.each([...LENGTHS.entries()])('array %i, with the count %s, which it stores', async (id, count) => {
    const price = `${le(1, 8)}04${textHex('XPR').padEnd(14, '0')}`
    const tags = '0161'.repeat(count === '808080808001' ? 8 : 2)
    const [{ data }] = parrot_events(
      await send('parrot', 'addnote', `${nameHex('hugo')}${count}${tags}${le(id, 8)}01${price}`),
    )
    await chain.settle()
    expect(await parrot_client({ url: chain.url }).table('notes', 'hugo').get(id)).toEqual(data)
  })

  // The C++ token shows how long it found a memo to be only by refusing more than 256 bytes.
  test.each([
    ['8002', 256],
    ['8102', 257],
    ['8082808070', 256],
    ['8182808070', 257],
    ['808080808020', 256],
    ['818080808020', 257],
  ])('a memo of length %s, which the token takes for %i', async (length, size) => {
    const quantity = `${le(1, 8)}04${textHex('XPR').padEnd(14, '0')}`
    const data = nameHex('hugo') + nameHex('ines') + quantity + length + '61'.repeat(300)
    const reply = await orCode(send('eosio.token', 'transfer', data))
    if (size > 256) expect(reply).toEqual({ error: 3050003 })
    else
      expect(token.events(reply, { receiver: 'ines' })).toMatchObject([{ data: { memo: 'a'.repeat(size) } }])
    expect(token.codecs.actions.transfer.decode(data).memo).toHaveLength(size)
  })
})
